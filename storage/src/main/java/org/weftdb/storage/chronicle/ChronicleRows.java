package org.weftdb.storage.chronicle;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.HeapRows;
import org.weftdb.storage.row.RowCodec;
import org.weftdb.storage.row.RowStore;
import org.weftdb.storage.row.Shelf;

/** A row store that grows without being sized. Where Chronicle cannot run, it uses the heap. */
public final class ChronicleRows implements RowStore {
  private static final long FIRST_MAP_BYTES = 16L << 20;
  private static final long LARGEST_MAP_BYTES = 256L << 20;

  private final long firstMapBytes;
  private final List<MapShelf> maps = new ArrayList<>();
  private final RowStore fallback = new HeapRows();
  private boolean closed;

  /** Makes an empty store, which costs nothing until its first row. */
  public ChronicleRows() {
    this(FIRST_MAP_BYTES);
  }

  ChronicleRows(long firstMapBytes) {
    this.firstMapBytes = firstMapBytes;
  }

  /** Logs, once in a JVM, if this runtime lacks what Chronicle needs. Loads none of Chronicle. */
  public static void warnIfUnavailable() {
    boolean unused = Modules.PRESENT;
  }

  @Override
  public synchronized void prepare() {
    if (maps.isEmpty() && !closed && isUsable()) {
      addMap(0);
    }
  }

  @Override
  public synchronized Shelf put(int keyspace, byte[] key, @Nullable Object[] row) {
    if (closed) {
      throw new IllegalStateException("the row store is closed");
    }
    if (!isUsable()) {
      return fallback.put(keyspace, key, row);
    }
    ByteSink sink = new ByteSink(256);
    RowCodec.writeRow(sink, row);
    byte[] bytes = sink.toArray();
    for (MapShelf map : maps) {
      if (map.offer(keyspace, key, bytes)) {
        return map;
      }
    }
    MapShelf added = addMap(bytes.length);
    if (!added.offer(keyspace, key, bytes)) {
      throw new IllegalStateException("a new map refused a row of " + bytes.length + " bytes");
    }
    return added;
  }

  @Override
  public synchronized void close() {
    closed = true;
    maps.forEach(MapShelf::close);
    maps.clear();
  }

  synchronized int mapCount() {
    return maps.size();
  }

  private MapShelf addMap(int rowBytes) {
    long planned = Math.min(firstMapBytes << Math.min(maps.size(), 16), LARGEST_MAP_BYTES);
    MapShelf map = new MapShelf(Math.max(planned, 2L * rowBytes));
    maps.add(map);
    return map;
  }

  private static boolean isUsable() {
    return Modules.PRESENT && Loaded.WORKS;
  }

  private static void warn(String reason, @Nullable Throwable cause) {
    System.getLogger("org.weftdb")
        .log(Level.WARNING, "Weft keeps rows on the heap (store=heap): " + reason, cause);
  }

  private static final class Modules {
    static final boolean PRESENT = has("jdk.compiler") && has("jdk.unsupported");

    private static boolean has(String module) {
      boolean present = ModuleLayer.boot().findModule(module).isPresent();
      if (!present) {
        warn("Chronicle Map needs the module " + module + ", which this runtime lacks", null);
      }
      return present;
    }
  }

  private static final class Loaded {
    static final boolean WORKS = load();

    private static boolean load() {
      // Chronicle's start-up reads files through channels, which an interrupt would close.
      boolean interrupted = Thread.interrupted();
      try {
        ChronicleSetup.run();
        new MapShelf(MapShelf.SMALLEST_BYTES).close();
        return true;
      } catch (Throwable e) {
        warn("Chronicle Map does not start on this runtime", e);
        return false;
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}

package org.weftdb.storage.chronicle;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.thread.Background;

/** As many maps as the data takes. For one thread at a time. */
final class ChronicleMaps {
  private static final long LARGEST_MAP_BYTES = 64L << 20;

  private final long firstMapBytes;
  private final List<ByteMap> maps = new ArrayList<>();

  ChronicleMaps(long firstMapBytes) {
    this.firstMapBytes = firstMapBytes;
  }

  /** Whether this runtime has what Chronicle needs. If not, that is logged once. */
  static boolean hasModules() {
    return Modules.PRESENT;
  }

  /** Whether Chronicle works here. The first call loads it, which is slow. */
  static boolean work() {
    return Modules.PRESENT && Loading.succeeds();
  }

  int count() {
    return maps.size();
  }

  /** Stores a string under a number that is not in use, and returns the map that has it. */
  ByteMap put(long number, byte[] bytes) {
    for (ByteMap map : maps) {
      if (map.offer(number, bytes)) {
        return map;
      }
    }
    long planned = Math.min(firstMapBytes << Math.min(maps.size(), 16), LARGEST_MAP_BYTES);
    ByteMap added = new ByteMap(Math.max(planned, 2L * bytes.length));
    maps.add(added);
    if (!added.offer(number, bytes)) {
      throw new IllegalStateException("a new map refused " + bytes.length + " bytes");
    }
    return added;
  }

  void close() {
    maps.forEach(ByteMap::close);
    maps.clear();
  }

  private static void warn(String reason, @Nullable Throwable cause) {
    Background.warn("Weft keeps rows on the heap (store=heap): " + reason, cause);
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

  /** A failure may be a passing shortage, so it is tried again, each time after twice as long. */
  private static final class Loading {
    private static final long FIRST_PAUSE_NANOS = 100_000_000;

    private static volatile boolean done;

    @GuardedBy("Loading.class")
    private static long pauseNanos;

    @GuardedBy("Loading.class")
    private static long failedAtNanos;

    static boolean succeeds() {
      return done || attempt();
    }

    private static synchronized boolean attempt() {
      if (!done && (pauseNanos == 0 || System.nanoTime() - failedAtNanos > pauseNanos)) {
        done = load();
        failedAtNanos = System.nanoTime();
        pauseNanos = Math.max(FIRST_PAUSE_NANOS, 2 * pauseNanos);
      }
      return done;
    }

    @GuardedBy("Loading.class")
    private static boolean load() {
      // Chronicle's start-up reads files through channels, which an interrupt would close.
      boolean interrupted = Thread.interrupted();
      try {
        ChronicleSetup.run();
        return true;
      } catch (Throwable e) {
        if (pauseNanos == 0) {
          warn("Chronicle Map does not start, and will be tried again", e);
        }
        return false;
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}

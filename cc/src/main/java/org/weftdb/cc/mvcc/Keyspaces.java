package org.weftdb.cc.mvcc;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.table.TableStore;

/** A store's keyspaces, by id. */
public final class Keyspaces {
  private static final int DIRECTORY_ID = 0;
  private static final int ROOT_ID = 1;

  /**
   * Has a key for each keyspace that a transaction made. So making and dropping keyspaces is
   * versioned, copied and logged like any write.
   */
  public final StoredKeyspace directory;

  public final StoredKeyspace root;
  public final MovedCounters movedCounters = new MovedCounters();

  private final Map<Integer, StoredKeyspace> byId = new ConcurrentHashMap<>();
  private final TableStore tables;

  public Keyspaces(TableStore tables) {
    this.tables = tables;
    this.directory = add(DIRECTORY_ID, true);
    this.root = add(ROOT_ID, false);
    directory.counter.restore(ROOT_ID);
  }

  public static byte[] directoryKey(int id) {
    return new KeyWriter().writeLong(id).toKey();
  }

  public static int idOf(byte[] directoryKey) {
    return (int) new KeyReader(directoryKey).readLong();
  }

  public @Nullable StoredKeyspace get(int id) {
    return byId.get(id);
  }

  public StoredKeyspace create(boolean keysOnly) {
    StoredKeyspace keyspace = add(Math.toIntExact(directory.counter.next()), keysOnly);
    // The log learns of a keyspace from any change to it, and this one may get no row.
    movedCounters.add(keyspace.counter);
    return keyspace;
  }

  /**
   * Returns the keyspace with a {@link StoredKeyspace#tag}, making it if need be. For filling a
   * store.
   */
  public StoredKeyspace restore(long tag) {
    int id = Math.toIntExact(tag / 2);
    StoredKeyspace keyspace = byId.get(id);
    return keyspace != null ? keyspace : add(id, tag % 2 == 1);
  }

  public List<StoredKeyspace> all() {
    return List.copyOf(byId.values());
  }

  public long keyCount() {
    return byId.values().stream().mapToLong(StoredKeyspace::estimatedSize).sum();
  }

  private StoredKeyspace add(int id, boolean keysOnly) {
    StoredKeyspace keyspace = new StoredKeyspace(id, keysOnly, tables, movedCounters);
    byId.put(id, keyspace);

    return keyspace;
  }

  public void discard(StoredKeyspace keyspace) {
    if (byId.remove(keyspace.id(), keyspace)) {
      movedCounters.forget(keyspace.counter);
      keyspace.table.drop();
    }
  }

  public void close() {
    byId.clear();
    tables.close();
  }
}

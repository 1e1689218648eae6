package org.weftdb.cc.store;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;

/** A store's keyspaces, by id. */
final class Keyspaces {
  private static final int DIRECTORY_ID = 0;
  private static final int ROOT_ID = 1;

  /**
   * Has a key for each keyspace that a transaction made. So making and dropping keyspaces is
   * versioned, copied and logged like any write.
   */
  final StoredKeyspace directory;

  final StoredKeyspace root;
  final MovedCounters movedCounters = new MovedCounters();

  private final Map<Integer, StoredKeyspace> byId = new ConcurrentHashMap<>();
  private final RowCache cache;

  Keyspaces(RowCache cache) {
    this.cache = cache;
    this.directory = add(DIRECTORY_ID, true);
    this.root = add(ROOT_ID, false);
    directory.counter.restore(ROOT_ID);
  }

  static byte[] directoryKey(int id) {
    return new KeyWriter().writeLong(id).toKey();
  }

  static int idOf(byte[] directoryKey) {
    return (int) new KeyReader(directoryKey).readLong();
  }

  @Nullable StoredKeyspace get(int id) {
    return byId.get(id);
  }

  StoredKeyspace create(boolean keysOnly) {
    StoredKeyspace keyspace = add(Math.toIntExact(directory.counter.next()), keysOnly);
    // The log learns of a keyspace from any change to it, and this one may get no row.
    movedCounters.add(keyspace.counter);
    return keyspace;
  }

  /**
   * Returns the keyspace with a {@link StoredKeyspace#tag}, making it if need be. For filling a
   * store.
   */
  StoredKeyspace restore(long tag) {
    int id = Math.toIntExact(tag / 2);
    StoredKeyspace keyspace = byId.get(id);
    return keyspace != null ? keyspace : add(id, tag % 2 == 1);
  }

  List<StoredKeyspace> all() {
    return List.copyOf(byId.values());
  }

  long keyCount() {
    return byId.values().stream().mapToLong(StoredKeyspace::estimatedSize).sum();
  }

  private StoredKeyspace add(int id, boolean keysOnly) {
    StoredKeyspace keyspace = new StoredKeyspace(id, keysOnly, cache, movedCounters);
    byId.put(id, keyspace);
    cache.watch(keyspace);
    return keyspace;
  }

  void discard(StoredKeyspace keyspace) {
    if (byId.remove(keyspace.id(), keyspace)) {
      keyspace.dropped = true;
      movedCounters.forget(keyspace.counter);
      cache.discard(keyspace);
    }
  }

  void close() {
    for (StoredKeyspace keyspace : byId.values()) {
      keyspace.dropped = true;
      keyspace.clear();
    }
    byId.clear();
  }
}

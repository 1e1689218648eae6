package org.weftdb.cc.store;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;

/** A store's keyspaces, by id. */
final class Spaces {
  private static final int DIRECTORY_ID = 0;
  private static final int ROOT_ID = 1;

  /**
   * Has a key for each keyspace that a transaction made. So making and dropping keyspaces is
   * versioned, copied and logged like any write.
   */
  final Space directory;

  final Space root;
  final MovedCounters movedCounters = new MovedCounters();

  private final Map<Integer, Space> byId = new ConcurrentHashMap<>();
  private final RowCache cache;

  Spaces(RowCache cache) {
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

  @Nullable Space get(int id) {
    return byId.get(id);
  }

  Space create(boolean keysOnly) {
    Space space = add(Math.toIntExact(directory.counter.next()), keysOnly);
    // The log learns of a keyspace from any change to it, and this one may get no row.
    movedCounters.add(space.counter);
    return space;
  }

  /** Returns the keyspace with a {@link Space#tag}, making it if need be. For filling a store. */
  Space restore(long tag) {
    int id = Math.toIntExact(tag / 2);
    Space space = byId.get(id);
    return space != null ? space : add(id, tag % 2 == 1);
  }

  List<Space> all() {
    return List.copyOf(byId.values());
  }

  long keyCount() {
    return byId.values().stream().mapToLong(Space::estimatedSize).sum();
  }

  private Space add(int id, boolean keysOnly) {
    Space space = new Space(id, keysOnly, cache, movedCounters);
    byId.put(id, space);
    cache.watch(space);
    return space;
  }

  void discard(Space space) {
    if (byId.remove(space.id(), space)) {
      space.dropped = true;
      movedCounters.forget(space.counter);
      cache.discard(space);
    }
  }

  void close() {
    for (Space space : byId.values()) {
      space.dropped = true;
      space.clear();
    }
    byId.clear();
  }
}

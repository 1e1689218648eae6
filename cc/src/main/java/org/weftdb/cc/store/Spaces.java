package org.weftdb.cc.store;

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
   * Has a row for each keyspace that a transaction made, which says whether it is keys only. So
   * making and dropping keyspaces is versioned, copied and logged like any write.
   */
  final Space directory;

  final Space root;

  private final Map<Integer, Space> byId = new ConcurrentHashMap<>();
  private final RowCache cache;

  Spaces(RowCache cache) {
    this.cache = cache;
    this.directory = add(DIRECTORY_ID, false);
    this.root = add(ROOT_ID, false);
    directory.counter.restore(ROOT_ID);
  }

  static byte[] directoryKey(int id) {
    return new KeyWriter().writeLong(id).toKey();
  }

  static int idOf(byte[] directoryKey) {
    return (int) new KeyReader(directoryKey).readLong();
  }

  static Object[] directoryRow(Space space) {
    return new Object[] {space.keysOnly};
  }

  static boolean isKeysOnly(@Nullable Object[] directoryRow) {
    return directoryRow[0] instanceof Boolean keysOnly && keysOnly;
  }

  @Nullable Space get(int id) {
    return byId.get(id);
  }

  Space create(boolean keysOnly) {
    return add(Math.toIntExact(directory.counter.next()), keysOnly);
  }

  Space add(int id, boolean keysOnly) {
    Space space = new Space(id, keysOnly, cache);
    byId.put(id, space);
    cache.watch(space);
    return space;
  }

  void discard(Space space) {
    if (byId.remove(space.id(), space)) {
      space.dropped = true;
      cache.discard(space);
    }
  }

  void close() {
    for (Space space : byId.values()) {
      space.dropped = true;
      space.index.clear();
    }
    byId.clear();
  }
}

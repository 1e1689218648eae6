package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.storage.log.Changes;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.Footprint;
import org.weftdb.storage.row.RowCodec;

/** Fills a store that nobody uses yet with what its files hold. */
final class Restorer implements Changes {
  private final LocalStore store;
  private Space last;

  Restorer(LocalStore store) {
    this.store = store;
    this.last = store.spaces.root;
  }

  @Override
  public void put(long tag, byte[] key, ByteSource row) {
    Space space = space(tag);
    if (space.keysOnly || store.cache.hasRoom()) {
      @Nullable Object[] values = RowCodec.readRow(row);
      if (!space.load(key, values)) {
        change(space, key, Columns.ALL, values);
      }
      return;
    }
    // Past the cache's budget a row goes to the row store as it is, without being decoded.
    delete(tag, key);
    space.index.putIfAbsent(key, store.cache.rows.putEncoded(space.id(), key, row));
  }

  @Override
  public void update(long tag, byte[] key, long columns, ByteSource values) {
    change(space(tag), key, columns, RowCodec.readRow(values));
  }

  @Override
  public void delete(long tag, byte[] key) {
    Space space = space(tag);
    if (space.index.get(key) != null) {
      change(space, key, Columns.ALL, null);
    }
  }

  @Override
  public void count(long tag, long value) {
    space(tag).counter.restore(value);
  }

  /** Drops the keyspaces whose creation did not commit, or whose drop did. */
  void finish() {
    Spaces spaces = store.spaces;
    for (Space space : spaces.all()) {
      spaces.directory.counter.restore(Math.max(spaces.directory.counter.get(), space.id()));
      if (space != spaces.root
          && space != spaces.directory
          && spaces.directory.index.get(Spaces.directoryKey(space.id())) == null) {
        spaces.discard(space);
      }
    }
  }

  private void change(Space space, byte[] key, long columns, @Nullable Object @Nullable [] values) {
    boolean done = false;
    while (!done) {
      Cell cell = space.cellInIndex(key, false);
      synchronized (cell) {
        done = !cell.dead;
        if (done) {
          cell.overwrite(Rows.apply(cell.newest, columns, values));
          cell.endCommit();
          store.cache.grow(store.cache.resize(cell, Footprint.ofRow(cell.newest)));
        }
      }
    }
    store.cache.trim();
  }

  private Space space(long tag) {
    if (last.tag() != tag) {
      last = store.spaces.restore(tag);
    }
    return last;
  }
}

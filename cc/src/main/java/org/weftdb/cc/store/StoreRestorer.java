package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.HeapSize;
import org.weftdb.storage.row.RowCodec;

/** Fills a store that nobody uses yet with what its files hold. */
final class StoreRestorer implements ChangeSink {
  private final LocalStore store;
  private StoredKeyspace last;

  StoreRestorer(LocalStore store) {
    this.store = store;
    this.last = store.keyspaces.root;
  }

  @Override
  public void put(long tag, byte[] key, ByteSource row) {
    StoredKeyspace keyspace = keyspace(tag);
    if (keyspace.keysOnly || store.cache.hasRoom()) {
      @Nullable Object[] values = RowCodec.readRow(row);
      if (!keyspace.load(key, values)) {
        change(keyspace, key, Columns.ALL, values);
      }
      return;
    }
    // Past the cache's budget a row goes to the row store as it is, without being decoded.
    delete(tag, key);
    keyspace.index.putIfAbsent(key, store.cache.rows.putEncoded(keyspace.id(), key, row));
  }

  @Override
  public void update(long tag, byte[] key, long columns, ByteSource values) {
    change(keyspace(tag), key, columns, RowCodec.readRow(values));
  }

  @Override
  public void delete(long tag, byte[] key) {
    StoredKeyspace keyspace = keyspace(tag);
    if (keyspace.index.get(key) != null) {
      change(keyspace, key, Columns.ALL, null);
    }
  }

  @Override
  public void setCounter(long tag, long value) {
    keyspace(tag).counter.restore(value);
  }

  /** Drops the keyspaces whose creation did not commit, or whose drop did. */
  void finish() {
    Keyspaces keyspaces = store.keyspaces;
    for (StoredKeyspace keyspace : keyspaces.all()) {
      keyspaces.directory.counter.restore(
          Math.max(keyspaces.directory.counter.get(), keyspace.id()));
      if (keyspace != keyspaces.root
          && keyspace != keyspaces.directory
          && keyspaces.directory.index.get(Keyspaces.directoryKey(keyspace.id())) == null) {
        keyspaces.discard(keyspace);
      }
    }
  }

  private void change(
      StoredKeyspace keyspace, byte[] key, long columns, @Nullable Object @Nullable [] values) {
    boolean done = false;
    while (!done) {
      KeyState state = keyspace.cellInIndex(key, false);
      synchronized (state) {
        done = !state.dead;
        if (done) {
          state.overwrite(RowWrites.apply(state.newest, columns, values));
          state.endCommit();
          store.cache.grow(store.cache.resize(state, HeapSize.ofRow(state.newest)));
        }
      }
    }
    store.cache.trim();
  }

  private StoredKeyspace keyspace(long tag) {
    if (last.tag() != tag) {
      last = store.keyspaces.restore(tag);
    }
    return last;
  }
}

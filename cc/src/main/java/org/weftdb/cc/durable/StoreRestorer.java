package org.weftdb.cc.durable;

import java.util.Objects;
import org.weftdb.cc.mvcc.Keyspaces;
import org.weftdb.cc.mvcc.RowWrites;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;
import org.weftdb.storage.table.TableStore;
import org.weftdb.storage.table.WriteBatch;

/** Fills a store that nobody uses yet with what its files hold. */
final class StoreRestorer implements ChangeSink {
  /** A frame can hold a million changes, and each waits in the batch as an object. */
  private static final int BATCH_CHANGES = 256;

  private final TableStore tables;
  private final Keyspaces keyspaces;
  private final WriteBatch batch = new WriteBatch();
  private StoredKeyspace last;

  StoreRestorer(TableStore tables, Keyspaces keyspaces) {
    this.tables = tables;
    this.keyspaces = keyspaces;
    this.last = keyspaces.root;
  }

  @Override
  public void put(long tag, byte[] key, ByteSource row) {
    batch.put(keyspace(tag).table, key, row);
    applyIfFull();
  }

  @Override
  public void update(long tag, byte[] key, long columns, ByteSource values) {
    batch.update(
        keyspace(tag).table,
        key,
        row -> Objects.requireNonNull(RowWrites.apply(row, columns, RowCodec.readRow(values))));
    applyIfFull();
  }

  @Override
  public void delete(long tag, byte[] key) {
    batch.delete(keyspace(tag).table, key);
    applyIfFull();
  }

  @Override
  public void setCounter(long tag, long value) {
    keyspace(tag).counter.restore(value);
  }

  @Override
  public void endFrame() {
    tables.apply(batch);
  }

  /** Drops the keyspaces whose creation did not commit, or whose drop did. */
  void finish() {
    StoredKeyspace directory = keyspaces.directory;
    for (StoredKeyspace keyspace : keyspaces.all()) {
      directory.counter.restore(Math.max(directory.counter.get(), keyspace.id()));
      if (keyspace != keyspaces.root
          && keyspace != directory
          && directory.table.get(Keyspaces.directoryKey(keyspace.id())) == null) {
        keyspaces.discard(keyspace);
      }
    }
  }

  private void applyIfFull() {
    if (batch.size() >= BATCH_CHANGES) {
      tables.apply(batch);
    }
  }

  private StoredKeyspace keyspace(long tag) {
    if (last.tag() != tag) {
      last = keyspaces.restore(tag);
    }
    return last;
  }
}

package org.weftdb.cc.mvcc;

import java.util.List;
import org.weftdb.cc.Columns;
import org.weftdb.storage.row.HeapSize;
import org.weftdb.storage.table.TableStore;

/** Removes every trace of transactions that nobody can precede any more. */
public final class Retirement {
  /** A change to some columns that is smaller than this is taken to leave a row's size alone. */
  private static final int SMALL_WRITE_BYTES = 128;

  private final Keyspaces keyspaces;
  private final TableStore tables;

  public Retirement(Keyspaces keyspaces, TableStore tables) {
    this.keyspaces = keyspaces;
    this.tables = tables;
  }

  /**
   * Retires a transaction. If this fails it can be repeated, and each access that it got through
   * has freed more memory than the next needs.
   */
  public void retire(TransactionState txn, long foldableThrough) {
    long grownBytes = 0;
    List<KeyAccess> accesses = txn.accesses;
    try {
      for (int i = accesses.size() - 1; i >= 0; i--) {
        grownBytes += retire(accesses.get(i), foldableThrough);
        accesses.remove(i);
      }
    } finally {
      if (grownBytes != 0) {
        tables.charge(grownBytes);
      }
    }
    for (int i = 0; i < txn.rangeReads.size(); i++) {
      txn.rangeReads.get(i).keyspace.rangeReaders.forget(txn.rangeReads.get(i));
    }
    List<StoredKeyspace> unwanted = txn.writeCount > 0 ? txn.dropped : txn.created;
    for (int i = 0; i < unwanted.size(); i++) {
      keyspaces.discard(unwanted.get(i));
    }
    txn.rangeReads.clear();
    txn.created.clear();
    txn.dropped.clear();
  }

  /** Follows a series of {@link #retire}. */
  public void trimTables() {
    tables.trim();
  }

  /** Returns by how much the key has grown. */
  private long retire(KeyAccess access, long foldableThrough) {
    KeyState state = access.state;
    synchronized (state) {
      state.remove(access);
      if (state.isEvicted() || state.keyspace.table.isDropped()) {
        return 0;
      }
      state.fold(foldableThrough);
      if (access.written == Columns.ALL && state.newestRow == access.values) {
        return state.keyspace.table.release(state, access.writtenBytes);
      }
      boolean resized = access.written == Columns.ALL || access.writtenBytes > SMALL_WRITE_BYTES;
      return state.keyspace.table.release(state, resized ? HeapSize.ofRow(state.newestRow) : -1);
    }
  }
}

package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.storage.table.TableCursor;

/**
 * A cursor of a snapshot. Every key that the snapshot sees was in the index when it began and stays
 * there, and a row that settled before or since is one that it sees, so nothing can be stale.
 */
final class SnapshotCursor extends PlainCursor {
  SnapshotCursor(StoreLayers layers, TransactionState txn, TableCursor keys) {
    super(layers, txn, keys);
  }

  @Override
  @Nullable Object @Nullable [] rowOf(KeyState state) {
    return layers.reader.readUnregistered(txn, state, Columns.ALL);
  }
}

package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;

/**
 * A cursor of a snapshot. Every key that the snapshot sees was in the index when it began and stays
 * there, and a row that settled before or since is one that it sees, so nothing can be stale.
 */
final class SnapshotCursor extends PlainCursor {
  SnapshotCursor(LocalStore store, TransactionState txn, Walk walk) {
    super(store, txn, walk);
  }

  @Override
  @Nullable Object @Nullable [] rowOf(KeyState state) {
    return store.reader.readUnregistered(txn, state, Columns.ALL);
  }
}

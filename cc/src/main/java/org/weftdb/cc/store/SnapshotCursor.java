package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;

/**
 * A cursor of a snapshot. Every key that the snapshot sees was in the index when it began and stays
 * there, and a row that settled before or since is one that it sees, so nothing can be stale.
 */
final class SnapshotCursor extends BaseCursor {
  SnapshotCursor(LocalStore store, Txn txn, Walk walk) {
    super(store, txn, walk);
  }

  @Override
  boolean pass() {
    byte[] next = walk.step();
    if (next == null) {
      return false;
    }
    Object found = walk.open(next);
    @Nullable Object[] read =
        found instanceof Cell cell
            ? store.reader.readUnregistered(txn, cell, Columns.ALL)
            : (Object[]) found;
    key = next;
    row = read != null && (gate == null || gate.admit(next, read)) ? read : null;
    return true;
  }
}

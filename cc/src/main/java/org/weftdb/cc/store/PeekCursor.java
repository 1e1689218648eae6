package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.storage.table.TableCursor;

/** A cursor over the newest rows, which reads nothing. */
final class PeekCursor extends PlainCursor {
  private final Workspace workspace;

  PeekCursor(StoreLayers layers, TransactionState txn, Workspace workspace, TableCursor keys) {
    super(layers, txn, keys);
    this.workspace = workspace;
  }

  @Override
  @Nullable Object @Nullable [] rowOf(KeyState state) {
    return workspace.overlay(state, layers.reader.peek(state));
  }
}

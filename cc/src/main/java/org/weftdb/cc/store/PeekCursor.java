package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;

/** A cursor over the newest rows, which reads nothing. */
final class PeekCursor extends PlainCursor {
  private final Workspace workspace;

  PeekCursor(LocalStore store, TransactionState txn, Workspace workspace, Walk walk) {
    super(store, txn, walk);
    this.workspace = workspace;
  }

  @Override
  @Nullable Object @Nullable [] rowOf(KeyState state) {
    return workspace.overlay(state, store.reader.peek(state));
  }
}

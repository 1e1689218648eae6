package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;

/** A cursor that registers nothing, and so takes each key as it comes. */
abstract class PlainCursor extends BaseCursor {
  PlainCursor(LocalStore store, TransactionState txn, Walk walk) {
    super(store, txn, walk);
  }

  abstract @Nullable Object @Nullable [] rowOf(KeyState state);

  @Override
  final boolean pass() {
    byte[] next = walk.step();
    if (next == null) {
      return false;
    }
    Object found = walk.open(next);
    @Nullable Object[] read = found instanceof KeyState state ? rowOf(state) : (Object[]) found;
    key = next;
    row = read != null && (gate == null || gate.admit(next, read)) ? read : null;
    return true;
  }
}

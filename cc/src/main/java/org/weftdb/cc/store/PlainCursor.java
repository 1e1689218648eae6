package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.storage.table.TableCursor;

/** A cursor that registers nothing, and so takes each key as it comes. */
abstract class PlainCursor extends BaseCursor {
  PlainCursor(StoreLayers layers, TransactionState txn, TableCursor keys) {
    super(layers, txn, keys);
  }

  abstract @Nullable Object @Nullable [] rowOf(KeyState state);

  @Override
  final boolean pass() {
    byte[] next = keys.step();
    if (next == null) {
      return false;
    }
    Object found = keys.find(next);
    @Nullable Object[] read = found instanceof KeyState state ? rowOf(state) : (Object[]) found;
    key = next;
    row = read != null && (gate == null || gate.admit(next, read)) ? read : null;
    return true;
  }
}

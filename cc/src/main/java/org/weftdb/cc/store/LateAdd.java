package org.weftdb.cc.store;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;

/**
 * The additions that a transaction has put off on one row, newest first.
 *
 * @param column the column of the newest
 * @param addition the newest
 * @param earlier the rest
 */
record LateAdd(int column, Addition addition, @Nullable LateAdd earlier) {
  /** Returns {@code row} after the additions to {@code columns}, oldest first. */
  @Nullable Object[] applyTo(@Nullable Object[] row, long columns) {
    if (earlier == null) {
      return applyOwn(row, columns);
    }
    @Nullable Object[] result = row;
    for (LateAdd add : oldestFirst()) {
      result = add.applyOwn(result, columns);
    }
    return result;
  }

  /** Returns the additions to other columns than {@code columns}. */
  @Nullable LateAdd without(long columns) {
    LateAdd rest = null;
    for (LateAdd add : oldestFirst()) {
      if (!Columns.contains(columns, add.column)) {
        rest = new LateAdd(add.column, add.addition, rest);
      }
    }
    return rest;
  }

  private @Nullable Object[] applyOwn(@Nullable Object[] row, long columns) {
    return Columns.contains(columns, column)
        ? Rows.with(row, column, addition.applyTo(Rows.valueAt(row, column)))
        : row;
  }

  private Deque<LateAdd> oldestFirst() {
    Deque<LateAdd> adds = new ArrayDeque<>();
    for (LateAdd add = this; add != null; add = add.earlier) {
      adds.addFirst(add);
    }
    return adds;
  }
}

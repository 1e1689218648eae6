package org.weftdb.cc.mvcc;

import java.util.Arrays;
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
public record LateAdd(int column, Addition addition, @Nullable LateAdd earlier) {
  /**
   * Applies the additions to {@code columns}, oldest first, to a row that nobody else has. Returns
   * it, or a longer one.
   */
  public @Nullable Object[] applyTo(@Nullable Object[] row, long columns) {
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
    if (!Columns.contains(columns, column)) {
      return row;
    }
    @Nullable Object[] result = column < row.length ? row : Arrays.copyOf(row, column + 1);
    result[column] = addition.applyTo(result[column]);
    return result;
  }

  private LateAdd[] oldestFirst() {
    int count = 0;
    for (LateAdd add = this; add != null; add = add.earlier) {
      count++;
    }
    LateAdd[] adds = new LateAdd[count];
    for (LateAdd add = this; add != null; add = add.earlier) {
      adds[--count] = add;
    }
    return adds;
  }
}

package org.weftdb.cc.mvcc;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.storage.row.HeapSize;

/** Applies writes to rows. A write is a set of columns and an array that has their values. */
public final class RowWrites {
  private static final Object[] EMPTY = {};

  private RowWrites() {}

  /** Returns {@code row} after a write. A write of all columns replaces it, or deletes it. */
  public static @Nullable Object @Nullable [] apply(
      @Nullable Object @Nullable [] row, long columns, @Nullable Object @Nullable [] values) {
    if (columns == Columns.ALL) {
      return values;
    }
    if (columns == 0 || row == null || values == null) {
      return row;
    }
    @Nullable Object[] result = Arrays.copyOf(row, Math.max(row.length, values.length));
    for (long rest = columns; rest != 0; rest &= rest - 1) {
      int first = Long.numberOfTrailingZeros(rest);
      if (first >= result.length) {
        break;
      }
      int end = first == Columns.FIRST_SHARED ? result.length : first + 1;
      for (int column = first; column < end; column++) {
        result[column] = valueAt(values, column);
      }
    }
    return result;
  }

  /** Returns a column's value, which is null beyond the end of the row. */
  public static @Nullable Object valueAt(@Nullable Object[] row, int column) {
    return column < row.length ? row[column] : null;
  }

  /** Returns a copy of {@code row} with one column set. */
  public static @Nullable Object[] with(
      @Nullable Object[] row, int column, @Nullable Object value) {
    @Nullable Object[] result = Arrays.copyOf(row, Math.max(row.length, column + 1));
    result[column] = value;
    return result;
  }

  /** Returns the values of a write, with null for the other columns. */
  public static @Nullable Object[] only(long columns, @Nullable Object[] values) {
    return Objects.requireNonNull(apply(EMPTY, columns, values));
  }

  /** Returns roughly the heap that the values of a write take. */
  public static long footprint(long columns, @Nullable Object @Nullable [] values) {
    if (columns == Columns.ALL || values == null) {
      return HeapSize.ofRow(values);
    }
    long bytes = 0;
    for (int column = 0; column < values.length; column++) {
      if (Columns.contains(columns, column)) {
        bytes += HeapSize.ofValue(values[column]);
      }
    }
    return bytes;
  }
}

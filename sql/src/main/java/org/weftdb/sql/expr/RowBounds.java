package org.weftdb.sql.expr;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/**
 * The counts of {@code LIMIT} and {@code OFFSET}: {@code bigint} expressions, which may be null.
 */
public record RowBounds(Scalar limit, Scalar offset) {
  /** Stands for a clause that is not there. */
  public static final Scalar ABSENT = new Constant(Type.BIGINT, null);

  /** The first row alone. */
  public static final RowBounds FIRST = new RowBounds(new Constant(Type.BIGINT, 1L), ABSENT);

  /** Returns how many rows are passed over. */
  public long skipped(Frame frame) {
    return count(
        offset.eval(frame), 0, "OFFSET", SqlState.INVALID_ROW_COUNT_IN_RESULT_OFFSET_CLAUSE);
  }

  /** Returns how many rows are given after those. */
  public long taken(Frame frame) {
    return count(
        limit.eval(frame), Long.MAX_VALUE, "LIMIT", SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE);
  }

  /** Returns how many rows of the input can matter. */
  public long end(Frame frame) {
    long end = skipped(frame) + taken(frame);
    return end < 0 ? Long.MAX_VALUE : end;
  }

  private static long count(@Nullable Object value, long ifNull, String clause, SqlState state) {
    long count = value == null ? ifNull : (Long) value;
    if (count < 0) {
      throw state.error(clause + " must not be negative");
    }
    return count;
  }
}

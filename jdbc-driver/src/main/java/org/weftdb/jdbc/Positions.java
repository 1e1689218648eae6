package org.weftdb.jdbc;

import java.sql.SQLException;

/** Checks the places, counted from one, that JDBC gives within an array or a large object. */
final class Positions {
  private Positions() {}

  /** Returns the offset of a position, which may be just past the end. */
  static int start(long position, int length) throws SQLException {
    if (position < 1 || position > length + 1L) {
      throw Errors.invalid("position " + position + " is outside a value of length " + length);
    }
    return (int) position - 1;
  }

  /** Returns the offset after {@code count} more, or the end if that comes first. */
  static int end(int start, long count, int length) throws SQLException {
    Errors.checkNotNegative("the length", count);
    return start + (int) Math.min(count, length - start);
  }
}

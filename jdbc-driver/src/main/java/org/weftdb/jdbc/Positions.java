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

  /** Refuses a part, counted from zero, that is not within the caller's own array or string. */
  static void checkPart(int offset, int count, int length) throws SQLException {
    if (offset < 0 || count < 0 || count > length - offset) {
      throw Errors.invalid(
          "a source of length " + length + " does not have " + count + " from offset " + offset);
    }
  }

  /** Returns the offset after {@code count} more, or the end if that comes first. */
  static int end(int start, long count, int length) throws SQLException {
    Errors.checkNotNegative("the length", count);
    return start + (int) Math.min(count, length - start);
  }
}

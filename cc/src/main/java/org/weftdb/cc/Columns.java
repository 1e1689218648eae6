package org.weftdb.cc;

/**
 * Sets of columns, as the bits of a {@code long}. One bit stands for the row's existence, and
 * columns from {@link #FIRST_SHARED} up share one bit, so they conflict as one.
 */
public final class Columns {
  /** Whether the row exists. Every read includes it; only an insert or a delete writes it. */
  public static final long EXISTENCE = Long.MIN_VALUE;

  /** Every column, and existence. */
  public static final long ALL = -1L;

  /** The first of the columns that share a bit. */
  public static final int FIRST_SHARED = 62;

  private Columns() {}

  /** Returns the set that holds {@code column}, counted from zero. */
  public static long of(int column) {
    return 1L << Math.min(column, FIRST_SHARED);
  }

  /** Whether {@code columns} holds {@code column}. */
  public static boolean contains(long columns, int column) {
    return (columns & of(column)) != 0;
  }
}

package org.weftdb.cc;

import org.jspecify.annotations.Nullable;

/** Walks a range of a keyspace. It holds nothing, so it needs no closing. */
public interface Cursor {
  /** Moves to the next row, and returns false if there is none. */
  boolean next();

  /** Returns the key of the current row. */
  byte[] key();

  /** Returns the current row. */
  @Nullable Object[] row();

  /** Has {@code gate} look at each row before it is read. Call it before the first move. */
  Cursor through(Gate gate);

  /**
   * Lets a scan lock a row, here or in another keyspace, before the cursor reads it. After a wait
   * the cursor then reads what the earlier writer left.
   */
  @FunctionalInterface
  interface Gate {
    /**
     * Looks at a row as {@link Transaction#peek} gives it. It may be asked twice about one key, and
     * not at all about a row that the transaction sees although it has since been deleted.
     *
     * @return false to pass the key over without reading it
     */
    boolean admit(byte[] key, @Nullable Object[] newest);
  }
}

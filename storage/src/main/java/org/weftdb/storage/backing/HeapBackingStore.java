package org.weftdb.storage.backing;

import org.jspecify.annotations.Nullable;

/** Keeps rows on the heap as they are: each is its own location. */
public final class HeapBackingStore implements BackingStore {
  /** The location of every row without columns, which no store needs to see. */
  public static final RowLocation EMPTY = new Held(new Object[0]);

  /**
   * Whether {@code location} holds one row for good, so that reading it is free and always safe.
   */
  public static boolean owns(RowLocation location) {
    return location instanceof Held;
  }

  @Override
  public RowLocation put(int keyspace, byte[] key, @Nullable Object[] row) {
    return new Held(row);
  }

  private static final class Held implements RowLocation {
    private final @Nullable Object[] row;

    Held(@Nullable Object[] row) {
      this.row = row;
    }

    @Override
    public @Nullable Object[] get(int keyspace, byte[] key) {
      return row;
    }

    @Override
    public void remove(int keyspace, byte[] key) {
      // The garbage collector frees the row with its location.
    }
  }
}

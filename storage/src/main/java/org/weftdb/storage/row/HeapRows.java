package org.weftdb.storage.row;

import org.jspecify.annotations.Nullable;

/** Keeps rows on the heap as they are: each is its own shelf. */
public final class HeapRows implements RowStore {
  /** The shelf of every row without columns, which no store needs to see. */
  public static final Shelf EMPTY = new Held(new Object[0]);

  /** Whether {@code shelf} holds one row for good, so that reading it is free and always safe. */
  public static boolean owns(Shelf shelf) {
    return shelf instanceof Held;
  }

  @Override
  public Shelf put(int keyspace, byte[] key, @Nullable Object[] row) {
    return new Held(row);
  }

  private static final class Held implements Shelf {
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
      // The garbage collector frees the row with its shelf.
    }
  }
}

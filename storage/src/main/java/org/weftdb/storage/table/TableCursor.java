package org.weftdb.storage.table;

import org.jspecify.annotations.Nullable;

/** Steps through the keys of a {@link OrderedTable} between two bounds. For one thread. */
public interface TableCursor {
  /** Moves on and returns the key there, or null at the end. */
  byte @Nullable [] step();

  /** Moves afresh to the first key past {@code last}, or past none. Returns it as {@link #step}. */
  byte @Nullable [] seekPast(byte @Nullable [] last);

  /** Whether a key may have come or gone since the last move began. */
  boolean isStale();

  /** Does {@link OrderedTable#find} for {@code key}, which the last move returned. */
  @Nullable Object find(byte[] key);

  /** Like {@link #find}, but gives a row as its {@link ByteSource}, and makes no key resident. */
  @Nullable Object findEncoded(byte[] key);
}

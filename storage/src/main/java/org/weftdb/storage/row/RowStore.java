package org.weftdb.storage.row;

import org.jspecify.annotations.Nullable;

/**
 * The home of settled rows. Thread-safe, provided that nobody uses a key while it is being written
 * or removed.
 */
public interface RowStore extends AutoCloseable {
  /** Does the slow part of the first {@link #put}, for a caller who will hold a lock then. */
  default void prepare() {}

  /** Stores the row of a key that is on no shelf, and returns where. */
  Shelf put(int keyspace, byte[] key, @Nullable Object[] row);

  /** Like {@link #put}, for a row as {@link RowCodec} wrote it. */
  default Shelf putEncoded(int keyspace, byte[] key, ByteSource row) {
    return put(keyspace, key, RowCodec.readRow(row));
  }

  /** Frees every shelf. */
  @Override
  default void close() {}
}

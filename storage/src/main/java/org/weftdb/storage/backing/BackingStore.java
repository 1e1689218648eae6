package org.weftdb.storage.backing;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/**
 * The home of settled rows. Thread-safe, provided that nobody uses a key while it is being written
 * or removed.
 */
public interface BackingStore extends AutoCloseable {
  /** Does the slow part of the first {@link #put}, for a caller who will hold a lock then. */
  default void prepare() {}

  /** Stores the row of a key that is stored nowhere, and returns where. */
  RowLocation put(int keyspace, byte[] key, @Nullable Object[] row);

  /** Like {@link #put}, for a row as {@link RowCodec} wrote it. */
  default RowLocation putEncoded(int keyspace, byte[] key, ByteSource row) {
    return put(keyspace, key, RowCodec.readRow(row));
  }

  /** Frees every location. */
  @Override
  default void close() {}
}

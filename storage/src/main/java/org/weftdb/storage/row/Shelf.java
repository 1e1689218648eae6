package org.weftdb.storage.row;

import org.jspecify.annotations.Nullable;

/**
 * Where a {@link RowStore} put a row. Many rows may share a shelf, so remembering one beside a key
 * costs a reference, and a store can grow by adding shelves without moving anything.
 */
public interface Shelf {
  /** Returns the row, which must be on this shelf. */
  @Nullable Object[] get(int keyspace, byte[] key);

  /** Returns the row as {@link RowCodec} writes it. */
  default ByteSource getEncoded(int keyspace, byte[] key) {
    return RowCodec.encode(get(keyspace, key));
  }

  /** Frees the row's room. */
  void remove(int keyspace, byte[] key);
}

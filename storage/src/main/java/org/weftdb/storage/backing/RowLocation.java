package org.weftdb.storage.backing;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/**
 * Where a {@link RowStore} put a row. Many rows may share a location, so remembering one beside a
 * key costs a reference, and a store can grow by adding locations without moving anything.
 */
public interface RowLocation {
  /** Returns the row, which must be at this location. */
  @Nullable Object[] get(int keyspace, byte[] key);

  /** Returns the row as {@link RowCodec} writes it. */
  default ByteSource getEncoded(int keyspace, byte[] key) {
    return RowCodec.encode(get(keyspace, key));
  }

  /** Frees the row's room. */
  void remove(int keyspace, byte[] key);
}

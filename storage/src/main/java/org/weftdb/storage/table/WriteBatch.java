package org.weftdb.storage.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/** Changes to rows, for {@link TableStore#apply}. For one thread. */
public final class WriteBatch {
  /** One change. */
  sealed interface Write {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Put(OrderedTable<?> table, byte[] key, ByteSource row) implements Write {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Update(OrderedTable<?> table, byte[] key, UnaryOperator<@Nullable Object[]> change)
      implements Write {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Delete(OrderedTable<?> table, byte[] key) implements Write {}

  final List<Write> writes = new ArrayList<>();

  /** Sets a row, which is given as {@link RowCodec} writes it. */
  public void put(OrderedTable<?> table, byte[] key, ByteSource row) {
    writes.add(new Put(table, key, row));
  }

  /** Replaces a row, if it exists, by what {@code change} makes of it. */
  public void update(OrderedTable<?> table, byte[] key, UnaryOperator<@Nullable Object[]> change) {
    writes.add(new Update(table, key, change));
  }

  /** Removes a row, if it exists. */
  public void delete(OrderedTable<?> table, byte[] key) {
    writes.add(new Delete(table, key));
  }

  /** Returns the number of changes. */
  public int size() {
    return writes.size();
  }
}

package org.weftdb.sql.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.storage.row.HeapSize;

/** What a statement gave: a count, rows, or both if it is a change that returns rows. */
public interface Result {
  /** Returns the number of rows changed; 0 for DDL, and -1 for a query. */
  long count();

  /** Whether there are rows to ask for, even if they turn out to be none. */
  boolean hasRows();

  /** Returns the columns of the rows. One plan gives the same list each time. */
  List<ResultColumn> columns();

  /**
   * Returns the next row, or null after the last. The caller may keep it and must not change it. It
   * may be longer than {@link #columns}.
   */
  @Nullable Object @Nullable [] next();

  /** Estimates the heap that one of a result's rows takes. */
  static long sizeBytes(@Nullable Object[] row) {
    return HeapSize.ofRow(row);
  }
}

package org.weftdb.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;

/** What a statement gave: a count, rows, or both. Rows come a batch at a time. */
public final class StatementResult {
  static final StatementResult DONE = new StatementResult(0, null, List.of(), null);

  /** What a {@code COMMIT} gives if all that it could do was to roll back. */
  static final StatementResult ROLLED_BACK = new StatementResult(0, null, List.of(), null);

  private static final StatementResult ONE = new StatementResult(1, null, List.of(), null);

  private final long count;
  private final @Nullable List<ResultColumn> columns;
  private final List<@Nullable Object[]> firstRows;
  private final @Nullable ResultCursor rest;

  StatementResult(
      long count,
      @Nullable List<ResultColumn> columns,
      List<@Nullable Object[]> firstRows,
      @Nullable ResultCursor rest) {
    this.count = count;
    this.columns = columns;
    this.firstRows = firstRows;
    this.rest = rest;
  }

  static StatementResult counting(long count) {
    return count == 1 ? ONE : new StatementResult(count, null, List.of(), null);
  }

  /** Returns the number of rows changed; 0 for DDL, and -1 for a query. */
  public long count() {
    return count;
  }

  /** Returns the columns of the rows, or null if it is not a statement that gives rows. */
  public @Nullable List<ResultColumn> columns() {
    return columns;
  }

  /** Returns the rows that were made at once, which are all of them unless there are many. */
  public List<@Nullable Object[]> firstRows() {
    return firstRows;
  }

  /** Returns the count alone. */
  public StatementResult withoutRows() {
    return counting(count);
  }

  /** Returns where the other rows come from, or null if there are none. */
  public @Nullable ResultCursor rest() {
    return rest;
  }
}

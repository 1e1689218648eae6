package org.weftdb.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;

/** What a statement gave: a count, rows, or both. Rows come a batch at a time. */
public final class Outcome {
  static final Outcome DONE = new Outcome(0, null, List.of(), null);

  private static final Outcome ONE = new Outcome(1, null, List.of(), null);

  private final long count;
  private final @Nullable List<ResultColumn> columns;
  private final List<@Nullable Object[]> firstRows;
  private final @Nullable Stream rest;

  Outcome(
      long count,
      @Nullable List<ResultColumn> columns,
      List<@Nullable Object[]> firstRows,
      @Nullable Stream rest) {
    this.count = count;
    this.columns = columns;
    this.firstRows = firstRows;
    this.rest = rest;
  }

  static Outcome counting(long count) {
    return count == 1 ? ONE : new Outcome(count, null, List.of(), null);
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
  public Outcome withoutRows() {
    return counting(count);
  }

  /** Returns where the other rows come from, or null if there are none. */
  public @Nullable Stream rest() {
    return rest;
  }
}

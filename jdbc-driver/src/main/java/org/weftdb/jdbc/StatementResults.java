package org.weftdb.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Invocation;
import org.weftdb.engine.PreparedSql;
import org.weftdb.engine.ResultCursor;
import org.weftdb.engine.StatementResult;
import org.weftdb.sql.catalog.ResultColumn;

/** What a statement's last run gave: the current result, those after it, and generated keys. */
final class StatementResults {
  private final WeftStatement owner;

  /** The current result: rows, or else a count, or else -1 after the last. */
  private @Nullable WeftResultSet rows;

  private long count = -1;

  /** The results after the current one. Only a script has any. */
  private @Nullable Deque<StatementResult> later;

  /** Results that {@code KEEP_CURRENT_RESULT} left open. */
  private @Nullable List<WeftResultSet> kept;

  private @Nullable WeftResultSetMetaData keyMetaData;
  private List<@Nullable Object[]> keyRows = List.of();

  /** That of the last rows. A statement that runs again gives the same columns again. */
  private @Nullable WeftResultSetMetaData metaData;

  StatementResults(WeftStatement owner) {
    this.owner = owner;
  }

  /** Takes the result of one statement. */
  void set(PreparedSql statement, StatementResult result) {
    show(withoutKeys(statement, result));
  }

  /** Takes the results of a script; if {@code rowsOnly}, not its counts. */
  void setAll(List<Invocation> script, List<StatementResult> results, boolean rowsOnly) {
    Deque<StatementResult> shown = new ArrayDeque<>();
    for (int i = 0; i < results.size(); i++) {
      StatementResult result = withoutKeys(script.get(i).statement(), results.get(i));
      if (!rowsOnly || result.columns() != null) {
        shown.add(result);
      }
    }
    later = shown;
    show(shown.poll());
  }

  /** Takes the keys from the results of a batch, and returns its counts. */
  long[] countsOf(List<Invocation> batch, List<StatementResult> results) {
    long[] counts = new long[results.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = Math.max(0, withoutKeys(batch.get(i).statement(), results.get(i)).count());
    }
    return counts;
  }

  boolean hasRows() {
    return rows != null;
  }

  @Nullable ResultSet rowsOrNull() {
    return rows;
  }

  ResultSet rows() throws SQLException {
    if (rows == null) {
      throw Errors.noRows();
    }
    return rows;
  }

  /** Returns the current rows, if any, and leaves no current result. */
  @Nullable WeftResultSet takeRows() {
    WeftResultSet taken = rows;
    show(null);
    return taken;
  }

  /** Returns the current result if it is a count, and otherwise -1. */
  long updateCount() {
    return rows == null ? count : -1;
  }

  long countOrZero() {
    return Math.max(count, 0);
  }

  ResultSet generatedKeys() {
    return new WeftResultSet(
        owner,
        keyMetaData == null ? new WeftResultSetMetaData(List.of()) : keyMetaData,
        keyRows,
        null,
        true);
  }

  /** Does {@link Statement#getMoreResults(int)}. */
  boolean next(int current) throws SQLException {
    switch (current) {
      case Statement.CLOSE_CURRENT_RESULT -> closeCurrent();
      case Statement.CLOSE_ALL_RESULTS -> {
        closeCurrent();
        closeKept();
      }
      case Statement.KEEP_CURRENT_RESULT -> {
        if (rows != null) {
          kept = kept == null ? new ArrayList<>() : kept;
          kept.add(rows);
        }
      }
      default -> throw Errors.invalid(current + " does not say what to do with the current result");
    }
    show(later == null ? null : later.poll());
    return rows != null;
  }

  /** Whether no rows are left that the application could read. */
  boolean areClosed() {
    return (rows == null || rows.isClosed())
        && (later == null || later.stream().allMatch(result -> result.columns() == null))
        && (kept == null || kept.stream().allMatch(WeftResultSet::isClosed));
  }

  /** Closes and forgets them all. */
  void clear() throws SQLException {
    count = -1;
    if (keyMetaData != null) {
      keyMetaData = null;
      keyRows = List.of();
    }
    closeCurrent();
    closeKept();
    if (later != null) {
      for (StatementResult result : later) {
        discard(result);
      }
      later = null;
    }
  }

  /** Drops a result that the application will never see. */
  void discard(StatementResult result) throws SQLException {
    ResultCursor rest = result.rest();
    if (rest != null) {
      owner.connection.discard(rest);
    }
  }

  /** Moves a change's rows to the generated keys, and returns what is left of its result. */
  private StatementResult withoutKeys(PreparedSql statement, StatementResult result) {
    List<ResultColumn> columns = result.columns();
    if (columns == null || !statement.givesKeys()) {
      return result;
    }
    keyMetaData = metaData(columns);
    if (keyRows.isEmpty()) {
      keyRows = new ArrayList<>();
    }
    keyRows.addAll(result.firstRows());
    return result.withoutRows();
  }

  private WeftResultSetMetaData metaData(List<ResultColumn> columns) {
    if (metaData == null || !metaData.isOf(columns)) {
      metaData = new WeftResultSetMetaData(columns);
    }
    return metaData;
  }

  private void show(@Nullable StatementResult result) {
    List<ResultColumn> columns = result == null ? null : result.columns();
    count = result == null ? -1 : result.count();
    rows =
        result == null || columns == null
            ? null
            : new WeftResultSet(
                owner,
                metaData(columns),
                wanted(result.firstRows()),
                result.rest(),
                owner.handle.wholeResults());
  }

  /** The engine stops a query at the most rows wanted, but a change must run to its end. */
  private List<@Nullable Object[]> wanted(List<@Nullable Object[]> all) {
    long most = owner.handle.maxRows();
    return most == 0 || all.size() <= most ? all : all.subList(0, (int) most);
  }

  private void closeCurrent() throws SQLException {
    if (rows != null) {
      rows.release();
      rows = null;
    }
  }

  private void closeKept() throws SQLException {
    if (kept != null) {
      for (WeftResultSet open : kept) {
        open.release();
      }
      kept = null;
    }
  }
}

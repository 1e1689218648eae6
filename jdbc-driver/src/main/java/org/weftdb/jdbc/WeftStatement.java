package org.weftdb.jdbc;

import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.GeneratedKeys;
import org.weftdb.engine.Invocation;
import org.weftdb.engine.NoticeListener;
import org.weftdb.engine.PreparedSql;
import org.weftdb.engine.QuestionMark;
import org.weftdb.engine.Session;
import org.weftdb.engine.StatementHandle;
import org.weftdb.engine.StatementResult;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlState;

/** Runs scripts and batches, within the bounds that it has been given. */
class WeftStatement implements SelfWrapper, Statement, ResultSetOwner, NoticeListener {
  private static final @Nullable Object[] NO_PARAMETERS = {};

  /** What the method that runs a statement can hand back. */
  enum Expected {
    ROWS,
    COUNT,
    ANYTHING
  }

  final WeftConnection connection;
  final StatementHandle handle;
  final StatementResults results = new StatementResults(this);
  private List<Invocation> batch = List.of();
  private @Nullable Warnings warnings;
  private int fetchSize;
  private int fetchDirection = ResultSet.FETCH_FORWARD;
  private boolean poolable = this instanceof PreparedStatement;
  private boolean closeOnCompletion;
  private boolean closed;

  WeftStatement(WeftConnection connection, boolean scrolls) {
    this.connection = connection;
    this.handle = new StatementHandle(this, scrolls);
  }

  @Override
  public final void checkOpen() throws SQLException {
    connection.checkOpen();
    if (closed) {
      throw Errors.closed("statement");
    }
  }

  /** Refuses SQL text where the statement has its own. */
  void checkTakesText() throws SQLException {
    checkOpen();
  }

  /** Runs one statement, without the lists that a script needs. */
  final void run(PreparedSql statement, @Nullable Object[] parameters, Expected expected)
      throws SQLException {
    reset();
    check(statement, expected);
    Session session = connection.session();
    try {
      results.set(statement, session.execute(statement, parameters, handle));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e, session);
    }
  }

  final void run(List<Invocation> script, Expected expected) throws SQLException {
    reset();
    List<StatementResult> given = new ArrayList<>();
    executeAll(script, given);
    try {
      results.setAll(script, given, expected == Expected.ROWS);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e, connection.session());
    }
  }

  private void runText(String sql, @Nullable GeneratedKeys keys, Expected expected)
      throws SQLException {
    warnings = null;
    List<PreparedSql> script = parse(sql, keys);
    if (script.size() == 1) {
      run(script.get(0), NO_PARAMETERS, expected);
    } else {
      run(
          script.stream().map(statement -> new Invocation(statement, NO_PARAMETERS)).toList(),
          expected);
    }
  }

  private List<PreparedSql> parse(String sql, @Nullable GeneratedKeys keys) throws SQLException {
    checkTakesText();
    List<PreparedSql> script = connection.prepare(sql, QuestionMark.EITHER, keys);
    for (PreparedSql statement : script) {
      if (statement.parameterCount() > 0) {
        throw Errors.of(
            SqlState.UNDEFINED_PARAMETER, "only a PreparedStatement can have parameters");
      }
    }
    return script;
  }

  /** Refuses, before it has any effect, a statement whose result the caller could not take. */
  private static void check(PreparedSql statement, Expected expected) throws SQLException {
    if (expected == Expected.COUNT && statement.isQuery()) {
      throw Errors.unexpectedRows();
    }
    if (expected == Expected.ROWS && !statement.returnsRows() && !statement.isCall()) {
      throw Errors.noRows();
    }
  }

  private void executeAll(List<Invocation> steps, List<StatementResult> given) throws SQLException {
    Session session = connection.session();
    try {
      session.executeAll(steps, handle, given);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      SQLException failure = Errors.translate(e, session);
      for (int i = 0; i < given.size(); i++) {
        results.discard(given.get(i));
      }
      throw failure;
    }
  }

  /** Forgets the last run. */
  private void reset() throws SQLException {
    warnings = null;
    results.clear();
  }

  /** Hears that the application has closed one of the results. */
  final void resultClosed() throws SQLException {
    if (closeOnCompletion && results.areClosed()) {
      close();
    }
  }

  static int narrow(long count) {
    return count > Integer.MAX_VALUE ? SUCCESS_NO_INFO : (int) count;
  }

  @Override
  public final ResultSet executeQuery(String sql) throws SQLException {
    runText(sql, null, Expected.ROWS);
    return results.rows();
  }

  @Override
  public final boolean execute(String sql) throws SQLException {
    runText(sql, null, Expected.ANYTHING);
    return results.hasRows();
  }

  @Override
  public final boolean execute(String sql, int generatedKeys) throws SQLException {
    runText(sql, KeyRequests.of(generatedKeys), Expected.ANYTHING);
    return results.hasRows();
  }

  @Override
  public final boolean execute(String sql, int[] keyColumns) throws SQLException {
    runText(sql, KeyRequests.of(keyColumns), Expected.ANYTHING);
    return results.hasRows();
  }

  @Override
  public final boolean execute(String sql, String[] keyColumns) throws SQLException {
    runText(sql, KeyRequests.of(keyColumns), Expected.ANYTHING);
    return results.hasRows();
  }

  @Override
  public final long executeLargeUpdate(String sql) throws SQLException {
    runText(sql, null, Expected.COUNT);
    return results.countOrZero();
  }

  @Override
  public final long executeLargeUpdate(String sql, int generatedKeys) throws SQLException {
    runText(sql, KeyRequests.of(generatedKeys), Expected.COUNT);
    return results.countOrZero();
  }

  @Override
  public final long executeLargeUpdate(String sql, int[] keyColumns) throws SQLException {
    runText(sql, KeyRequests.of(keyColumns), Expected.COUNT);
    return results.countOrZero();
  }

  @Override
  public final long executeLargeUpdate(String sql, String[] keyColumns) throws SQLException {
    runText(sql, KeyRequests.of(keyColumns), Expected.COUNT);
    return results.countOrZero();
  }

  @Override
  public final int executeUpdate(String sql) throws SQLException {
    return narrow(executeLargeUpdate(sql));
  }

  @Override
  public final int executeUpdate(String sql, int generatedKeys) throws SQLException {
    return narrow(executeLargeUpdate(sql, generatedKeys));
  }

  @Override
  public final int executeUpdate(String sql, int[] keyColumns) throws SQLException {
    return narrow(executeLargeUpdate(sql, keyColumns));
  }

  @Override
  public final int executeUpdate(String sql, String[] keyColumns) throws SQLException {
    return narrow(executeLargeUpdate(sql, keyColumns));
  }

  @Override
  public final @Nullable ResultSet getResultSet() throws SQLException {
    checkOpen();
    return results.rowsOrNull();
  }

  @Override
  public final int getUpdateCount() throws SQLException {
    return narrow(getLargeUpdateCount());
  }

  @Override
  public final long getLargeUpdateCount() throws SQLException {
    checkOpen();
    return results.updateCount();
  }

  @Override
  public final boolean getMoreResults() throws SQLException {
    return getMoreResults(CLOSE_CURRENT_RESULT);
  }

  @Override
  public final boolean getMoreResults(int current) throws SQLException {
    checkOpen();
    return results.next(current);
  }

  @Override
  public final ResultSet getGeneratedKeys() throws SQLException {
    checkOpen();
    return results.generatedKeys();
  }

  @Override
  public final void addBatch(String sql) throws SQLException {
    addBatch(parse(sql, null), NO_PARAMETERS);
  }

  final void addBatch(List<PreparedSql> script, @Nullable Object[] parameters) throws SQLException {
    if (script.size() != 1) {
      throw Errors.invalid("an entry of a batch must be one statement, not " + script.size());
    }
    if (batch.isEmpty()) {
      batch = new ArrayList<>();
    }
    batch.add(new Invocation(script.get(0), parameters));
  }

  @Override
  public final void clearBatch() throws SQLException {
    checkOpen();
    batch = List.of();
  }

  @Override
  public final int[] executeBatch() throws SQLException {
    int[] narrowed = new int[batch.size()];
    long[] counts = executeLargeBatch();
    for (int i = 0; i < counts.length; i++) {
      narrowed[i] = narrow(counts[i]);
    }
    return narrowed;
  }

  @Override
  public final long[] executeLargeBatch() throws SQLException {
    checkOpen();
    reset();
    List<Invocation> steps = batch;
    batch = List.of();
    List<StatementResult> given = new ArrayList<>(steps.size());
    try {
      for (Invocation step : steps) {
        check(step.statement(), Expected.COUNT);
      }
      executeAll(steps, given);
    } catch (SQLException e) {
      if (Errors.isInDoubt(e)) {
        // No count could be vouched for.
        throw e;
      }
      // A conflict takes the earlier entries with it.
      long[] counts =
          e instanceof SQLTransactionRollbackException
              ? new long[0]
              : results.countsOf(steps, given);
      if (counts.length == 0 && !connection.isClosed() && !connection.session().isExplicit()) {
        counts = new long[steps.size()];
        Arrays.fill(counts, EXECUTE_FAILED);
      }
      BatchUpdateException failure =
          new BatchUpdateException(e.getMessage(), e.getSQLState(), 0, counts, e);
      failure.setNextException(e);
      throw failure;
    }
    try {
      return results.countsOf(steps, given);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e, connection.session());
    }
  }

  @Override
  public final void close() throws SQLException {
    closed = true;
    handle.close();
    connection.cancel(handle);
    batch = List.of();
    reset();
  }

  @Override
  public final boolean isClosed() {
    return closed || connection.isClosed();
  }

  @Override
  public final void closeOnCompletion() throws SQLException {
    checkOpen();
    closeOnCompletion = true;
  }

  @Override
  public final boolean isCloseOnCompletion() throws SQLException {
    checkOpen();
    return closeOnCompletion;
  }

  @Override
  public final ZoneId zone() {
    return connection.zone();
  }

  final int fetchSize() {
    return fetchSize;
  }

  @Override
  public final Connection getConnection() throws SQLException {
    checkOpen();
    return connection;
  }

  @Override
  public final int getQueryTimeout() throws SQLException {
    checkOpen();
    return (int) TimeUnit.NANOSECONDS.toSeconds(handle.timeoutNanos());
  }

  @Override
  public final void setQueryTimeout(int seconds) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the time-out", seconds);
    handle.setTimeoutNanos(TimeUnit.SECONDS.toNanos(seconds));
  }

  @Override
  public final void cancel() throws SQLException {
    checkOpen();
    connection.cancel(handle);
  }

  @Override
  public final int getMaxRows() throws SQLException {
    return (int) Math.min(getLargeMaxRows(), Integer.MAX_VALUE);
  }

  @Override
  public final long getLargeMaxRows() throws SQLException {
    checkOpen();
    return handle.maxRows();
  }

  @Override
  public final void setMaxRows(int rows) throws SQLException {
    setLargeMaxRows(rows);
  }

  @Override
  public final void setLargeMaxRows(long rows) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the number of rows", rows);
    handle.setMaxRows(rows);
  }

  @Override
  public final int getMaxFieldSize() throws SQLException {
    checkOpen();
    return 0;
  }

  @Override
  public final void setMaxFieldSize(int bytes) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the size", bytes);
    if (bytes != 0) {
      throw Errors.unsupported("cutting values to a maximum field size");
    }
  }

  @Override
  public final int getFetchSize() throws SQLException {
    checkOpen();
    return fetchSize;
  }

  @Override
  public final void setFetchSize(int rows) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the fetch size", rows);
    fetchSize = rows;
  }

  @Override
  public final int getFetchDirection() throws SQLException {
    checkOpen();
    return fetchDirection;
  }

  @Override
  public final void setFetchDirection(int direction) throws SQLException {
    checkOpen();
    fetchDirection = checkDirection(direction);
  }

  static int checkDirection(int direction) throws SQLException {
    if (direction < ResultSet.FETCH_FORWARD || direction > ResultSet.FETCH_UNKNOWN) {
      throw Errors.invalid("there is no fetch direction " + direction);
    }
    return direction;
  }

  @Override
  public final int getResultSetType() throws SQLException {
    checkOpen();
    return handle.wholeResults() ? ResultSet.TYPE_SCROLL_INSENSITIVE : ResultSet.TYPE_FORWARD_ONLY;
  }

  @Override
  public final int getResultSetConcurrency() throws SQLException {
    checkOpen();
    return ResultSet.CONCUR_READ_ONLY;
  }

  @Override
  public final int getResultSetHoldability() throws SQLException {
    checkOpen();
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  @Override
  public final boolean isPoolable() throws SQLException {
    checkOpen();
    return poolable;
  }

  @Override
  public final void setPoolable(boolean poolable) throws SQLException {
    checkOpen();
    this.poolable = poolable;
  }

  /** Does nothing: escapes in braces are part of the grammar, and mean nothing else. */
  @Override
  public final void setEscapeProcessing(boolean on) throws SQLException {
    checkOpen();
  }

  @Override
  public final void setCursorName(String name) throws SQLException {
    throw Errors.unsupported("a named cursor");
  }

  @Override
  public final @Nullable SQLWarning getWarnings() throws SQLException {
    checkOpen();
    return warnings == null ? null : warnings.first();
  }

  @Override
  public final void clearWarnings() throws SQLException {
    checkOpen();
    warnings = null;
  }

  @Override
  public final void onNotice(Notice notice) {
    warnings = Warnings.append(warnings, notice);
  }
}

package org.weftdb.jdbc;

import java.sql.BatchUpdateException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTransactionRollbackException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Call;
import org.weftdb.engine.Outcome;
import org.weftdb.engine.Session;
import org.weftdb.engine.Stream;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.lex.QuestionMarks;
import org.weftdb.sql.session.Prepared;

/** Runs scripts and batches, and keeps their results. */
class WeftStatement extends StatementOptions {
  private static final @Nullable Object[] NO_PARAMETERS = {};

  /** What the method that runs a statement can hand back. */
  enum Expected {
    ROWS,
    COUNT,
    ANYTHING
  }

  private boolean closed;
  private boolean closeOnCompletion;
  private List<Call> batch = List.of();

  /** The current result: rows, or else a count, or else -1 after the last. */
  private @Nullable WeftResultSet result;

  private long count = -1;

  /** The results after the current one. Only a script has any. */
  private @Nullable Deque<Outcome> later;

  /** Results that {@code KEEP_CURRENT_RESULT} left open. */
  private @Nullable List<WeftResultSet> kept;

  private @Nullable Header keyHeader;
  private List<@Nullable Object[]> keyRows = List.of();

  /** That of the last rows. A statement that runs again gives the same columns again. */
  private @Nullable Header header;

  WeftStatement(WeftConnection connection, boolean scrolls) {
    super(connection, scrolls);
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
  final void run(
      Prepared statement, @Nullable Object[] parameters, KeyRequest keys, Expected expected)
      throws SQLException {
    reset();
    check(statement, expected);
    Session session = connection.session();
    try {
      Outcome outcome = session.execute(statement, parameters, caller);
      show(keys.covers(statement) ? takeKeys(outcome) : outcome);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e, session);
    }
  }

  final void run(List<Call> script, KeyRequest keys, Expected expected) throws SQLException {
    reset();
    List<Outcome> outcomes = new ArrayList<>();
    executeAll(script, outcomes);
    try {
      showAll(script, outcomes, keys, expected);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e, connection.session());
    }
  }

  private void showAll(
      List<Call> script, List<Outcome> outcomes, KeyRequest keys, Expected expected) {
    Deque<Outcome> results = new ArrayDeque<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      if (keys.covers(script.get(i).statement())) {
        outcome = takeKeys(outcome);
      }
      if (expected != Expected.ROWS || outcome.columns() != null) {
        results.add(outcome);
      }
    }
    later = results;
    show(results.poll());
  }

  private void runText(String sql, KeyRequest keys, Expected expected) throws SQLException {
    List<Prepared> script = keys.applyTo(parse(sql), connection);
    if (script.size() == 1) {
      run(script.get(0), NO_PARAMETERS, keys, expected);
    } else {
      run(
          script.stream().map(statement -> new Call(statement, NO_PARAMETERS)).toList(),
          keys,
          expected);
    }
  }

  private List<Prepared> parse(String sql) throws SQLException {
    checkTakesText();
    List<Prepared> script;
    try {
      script = connection.prepare(sql);
    } catch (SQLSyntaxErrorException e) {
      String escaped = QuestionMarks.asOperators(sql);
      if (escaped.equals(sql)) {
        throw e;
      }
      script = connection.prepare(escaped);
    }
    for (Prepared statement : script) {
      if (statement.parameterCount() > 0) {
        throw Errors.of(
            SqlState.UNDEFINED_PARAMETER, "only a PreparedStatement can have parameters");
      }
    }
    return script;
  }

  /** Refuses, before it has any effect, a statement whose result the caller could not take. */
  private static void check(Prepared statement, Expected expected) throws SQLException {
    if (expected == Expected.COUNT && statement.kind() == Prepared.Kind.QUERY) {
      throw Errors.unexpectedRows();
    }
    if (expected == Expected.ROWS && !statement.returnsRows() && !statement.isCall()) {
      throw Errors.noRows();
    }
  }

  private void executeAll(List<Call> calls, List<Outcome> outcomes) throws SQLException {
    Session session = connection.session();
    try {
      session.executeAll(calls, caller, outcomes);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      SQLException failure = Errors.translate(e, session);
      for (int i = 0; i < outcomes.size(); i++) {
        discard(outcomes.get(i));
      }
      throw failure;
    }
  }

  /** Moves a change's rows to the generated keys, and returns what is left of its outcome. */
  private Outcome takeKeys(Outcome outcome) {
    List<ResultColumn> columns = outcome.columns();
    if (columns == null) {
      return outcome;
    }
    keyHeader = header(columns);
    if (keyRows.isEmpty()) {
      keyRows = new ArrayList<>();
    }
    keyRows.addAll(outcome.firstRows());
    return outcome.withoutRows();
  }

  private Header header(List<ResultColumn> columns) {
    if (header == null || !header.isOf(columns)) {
      header = new Header(columns);
    }
    return header;
  }

  private void show(@Nullable Outcome outcome) {
    List<ResultColumn> columns = outcome == null ? null : outcome.columns();
    count = outcome == null ? -1 : outcome.count();
    result =
        outcome == null || columns == null
            ? null
            : new WeftResultSet(
                this,
                header(columns),
                wanted(outcome.firstRows()),
                outcome.rest(),
                caller.wholeResults);
  }

  /** The engine stops a query at the most rows wanted, but a change must run to its end. */
  private List<@Nullable Object[]> wanted(List<@Nullable Object[]> rows) {
    long most = caller.maxRows;
    return most == 0 || rows.size() <= most ? rows : rows.subList(0, (int) most);
  }

  /** Closes every result of the last run. */
  private void reset() throws SQLException {
    count = -1;
    keyHeader = null;
    keyRows = List.of();
    closeCurrent();
    closeKept();
    if (later != null) {
      for (Outcome outcome : later) {
        discard(outcome);
      }
      later = null;
    }
  }

  private void discard(Outcome outcome) throws SQLException {
    Stream rest = outcome.rest();
    if (rest != null) {
      connection.discard(rest);
    }
  }

  private void closeCurrent() throws SQLException {
    if (result != null) {
      result.release();
      result = null;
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

  /** Hears that the application has closed one of the results. */
  final void resultClosed() throws SQLException {
    if (closeOnCompletion
        && (result == null || result.isClosed())
        && (later == null || later.stream().allMatch(outcome -> outcome.columns() == null))
        && (kept == null || kept.stream().allMatch(WeftResultSet::isClosed))) {
      close();
    }
  }

  /** Returns the current rows, if any, and leaves the statement without a result. */
  final @Nullable WeftResultSet takeResult() {
    WeftResultSet taken = result;
    show(null);
    return taken;
  }

  final boolean hasRows() {
    return result != null;
  }

  final ResultSet rows() throws SQLException {
    if (result == null) {
      throw Errors.noRows();
    }
    return result;
  }

  final long countOrZero() {
    return Math.max(count, 0);
  }

  static int narrow(long count) {
    return count > Integer.MAX_VALUE ? SUCCESS_NO_INFO : (int) count;
  }

  @Override
  public final ResultSet executeQuery(String sql) throws SQLException {
    runText(sql, KeyRequest.NONE, Expected.ROWS);
    return rows();
  }

  @Override
  public final boolean execute(String sql) throws SQLException {
    runText(sql, KeyRequest.NONE, Expected.ANYTHING);
    return hasRows();
  }

  @Override
  public final boolean execute(String sql, int generatedKeys) throws SQLException {
    runText(sql, KeyRequest.of(generatedKeys), Expected.ANYTHING);
    return hasRows();
  }

  @Override
  public final boolean execute(String sql, int[] keyColumns) throws SQLException {
    runText(sql, KeyRequest.of(keyColumns), Expected.ANYTHING);
    return hasRows();
  }

  @Override
  public final boolean execute(String sql, String[] keyColumns) throws SQLException {
    runText(sql, KeyRequest.of(keyColumns), Expected.ANYTHING);
    return hasRows();
  }

  @Override
  public final long executeLargeUpdate(String sql) throws SQLException {
    runText(sql, KeyRequest.NONE, Expected.COUNT);
    return countOrZero();
  }

  @Override
  public final long executeLargeUpdate(String sql, int generatedKeys) throws SQLException {
    runText(sql, KeyRequest.of(generatedKeys), Expected.COUNT);
    return countOrZero();
  }

  @Override
  public final long executeLargeUpdate(String sql, int[] keyColumns) throws SQLException {
    runText(sql, KeyRequest.of(keyColumns), Expected.COUNT);
    return countOrZero();
  }

  @Override
  public final long executeLargeUpdate(String sql, String[] keyColumns) throws SQLException {
    runText(sql, KeyRequest.of(keyColumns), Expected.COUNT);
    return countOrZero();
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
    return result;
  }

  @Override
  public final int getUpdateCount() throws SQLException {
    return narrow(getLargeUpdateCount());
  }

  @Override
  public final long getLargeUpdateCount() throws SQLException {
    checkOpen();
    return result == null ? count : -1;
  }

  @Override
  public final boolean getMoreResults() throws SQLException {
    return getMoreResults(CLOSE_CURRENT_RESULT);
  }

  @Override
  public final boolean getMoreResults(int current) throws SQLException {
    checkOpen();
    switch (current) {
      case CLOSE_CURRENT_RESULT -> closeCurrent();
      case CLOSE_ALL_RESULTS -> {
        closeCurrent();
        closeKept();
      }
      case KEEP_CURRENT_RESULT -> {
        if (result != null) {
          kept = kept == null ? new ArrayList<>() : kept;
          kept.add(result);
        }
      }
      default -> throw Errors.invalid(current + " does not say what to do with the current result");
    }
    show(later == null ? null : later.poll());
    return result != null;
  }

  @Override
  public final ResultSet getGeneratedKeys() throws SQLException {
    checkOpen();
    return new WeftResultSet(
        this, keyHeader == null ? new Header(List.of()) : keyHeader, keyRows, null, true);
  }

  @Override
  public final void addBatch(String sql) throws SQLException {
    addBatch(parse(sql), NO_PARAMETERS);
  }

  final void addBatch(List<Prepared> script, @Nullable Object[] parameters) throws SQLException {
    if (script.size() != 1) {
      throw Errors.invalid("an entry of a batch must be one statement, not " + script.size());
    }
    if (batch.isEmpty()) {
      batch = new ArrayList<>();
    }
    batch.add(new Call(script.get(0), parameters));
  }

  @Override
  public final void clearBatch() throws SQLException {
    checkOpen();
    batch = List.of();
  }

  /** Returns the keys wanted of a batch. */
  KeyRequest keys() {
    return KeyRequest.NONE;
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
    List<Call> calls = batch;
    batch = List.of();
    List<Outcome> outcomes = new ArrayList<>(calls.size());
    try {
      for (Call call : calls) {
        check(call.statement(), Expected.COUNT);
      }
      executeAll(calls, outcomes);
    } catch (SQLException e) {
      if (Errors.isInDoubt(e)) {
        // No count could be vouched for.
        throw e;
      }
      // A conflict takes the earlier entries with it.
      long[] counts =
          e instanceof SQLTransactionRollbackException ? new long[0] : counts(calls, outcomes);
      if (counts.length == 0 && !connection.isClosed() && !connection.session().isExplicit()) {
        counts = new long[calls.size()];
        Arrays.fill(counts, EXECUTE_FAILED);
      }
      BatchUpdateException failure =
          new BatchUpdateException(e.getMessage(), e.getSQLState(), 0, counts, e);
      failure.setNextException(e);
      throw failure;
    }
    try {
      return counts(calls, outcomes);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e, connection.session());
    }
  }

  private long[] counts(List<Call> calls, List<Outcome> outcomes) {
    long[] counts = new long[outcomes.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = Math.max(0, outcomes.get(i).count());
      if (keys().covers(calls.get(i).statement())) {
        takeKeys(outcomes.get(i));
      }
    }
    return counts;
  }

  @Override
  public final void close() throws SQLException {
    closed = true;
    caller.closed = true;
    connection.cancel(caller);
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
}

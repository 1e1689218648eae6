package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransactionRollbackException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransactionTest extends WithDatabase {
  private static final String TABLE =
      "CREATE TABLE t (k int PRIMARY KEY, v int); INSERT INTO t VALUES (1, 0), (2, 0)";

  @Test
  void aFailedStatementUndoesItselfAndNothingElse() throws SQLException {
    run(TABLE);
    Connection connection = transaction();
    run(connection, "INSERT INTO t VALUES (3, 0)");
    assertThat(
            (Throwable)
                fails("23505", () -> run(connection, "INSERT INTO t VALUES (4, 0), (1, 0)")))
        .isInstanceOf(SQLIntegrityConstraintViolationException.class);
    connection.commit();
    assertThat(rows("SELECT k FROM t ORDER BY k")).containsExactly("1", "2", "3");
  }

  @Test
  void savepointsNest() throws SQLException {
    run(TABLE);
    Connection connection = transaction();
    run(connection, "UPDATE t SET v = 1");
    Savepoint outer = connection.setSavepoint();
    run(connection, "UPDATE t SET v = 2");
    Savepoint inner = connection.setSavepoint("inner");
    connection.rollback(outer);
    fails("3B001", () -> connection.rollback(inner));
    run(connection, "SAVEPOINT a; DELETE FROM t; ROLLBACK TO a; RELEASE a; COMMIT");
    assertThat(rows("SELECT v FROM t")).containsExactly("1", "1");
    fails("25P01", () -> db().setSavepoint());
    fails("25P01", () -> db().commit());
  }

  @Test
  void aTransactionShowsWhetherItIsReadOnly() throws SQLException {
    assertThat(rows("SHOW transaction_read_only")).containsExactly("off");
    run("BEGIN READ ONLY");
    assertThat(rows("SHOW transaction_read_only")).containsExactly("on");
    run("COMMIT");
    assertThat(rows("SELECT current_setting('transaction_read_only')")).containsExactly("off");
  }

  @Test
  void aScanOfAnIndexReadsNoRowBeyondItsLimit() throws SQLException {
    run(
        "CREATE TABLE t (k int PRIMARY KEY, rank int, v int); CREATE INDEX ON t (rank); INSERT INTO t SELECT k, 1000 - k, k FROM generate_series(1, 999) k");
    Connection reader = transaction();
    assertThat(
            rows(
                reader,
                "SELECT sum(v) FROM (SELECT v FROM t WHERE rank > 0 ORDER BY rank LIMIT 40) x"))
        .containsExactly("39180");
    run("UPDATE t SET v = (SELECT v FROM t WHERE k = 1) WHERE rank = 41");
    run(reader, "UPDATE t SET v = 0 WHERE k = 1");
    reader.commit();
    assertThat(rows("SELECT sum(v) FROM t WHERE rank BETWEEN 41 AND 140")).containsExactly("89992");
  }

  @Test
  void beginSuspendsAutoCommit() throws SQLException {
    run(TABLE);
    run("BEGIN; DELETE FROM t");
    run("ROLLBACK; DELETE FROM t WHERE k = 1");
    assertThat(rows(connect(""), "SELECT k FROM t")).containsExactly("2");
  }

  @Test
  void anAutoCommitScriptIsOneTransaction() throws SQLException {
    run(TABLE);
    fails("22012", () -> run("DELETE FROM t; CREATE TABLE u (a int); SELECT 1 / 0"));
    assertThat(rows("SELECT count(*) FROM t")).containsExactly("2");
    fails("42P01", () -> run("TABLE u"));
  }

  @Test
  void readOnlyRefusesWrites() throws SQLException {
    run(TABLE);
    fails("25006", () -> run("BEGIN READ ONLY; DELETE FROM t"));
    fails("25006", () -> run("ROLLBACK; BEGIN; TABLE t; SET TRANSACTION READ ONLY; DELETE FROM t"));
    run("ROLLBACK");
    db().setReadOnly(true);
    fails("25006", () -> run("DELETE FROM t"));
    assertThat(rows("SELECT count(*) FROM t")).containsExactly("2");
  }

  @Test
  void aLoserStaysAbortedUntilItRollsBack() throws SQLException {
    run(TABLE);
    Connection loser = transaction();
    run(loser, "INSERT INTO t VALUES (3, 0); SELECT v FROM t WHERE k = 1");
    run("UPDATE t SET v = v * 2 + 1 WHERE k = 1");
    assertThat(
            (Throwable)
                fails("40001", () -> run(loser, "UPDATE t SET v = v * 2 WHERE k = 1; COMMIT")))
        .isInstanceOf(SQLTransactionRollbackException.class);
    loser.rollback();
    assertThat(rows(loser, "SELECT k, v FROM t ORDER BY k")).containsExactly("1 1", "2 0");
  }

  @Test
  void nothingRunsOrCommitsAfterAConflict() throws SQLException {
    run(connect("?protocol=2pl&waits=false"), TABLE);
    run(transaction(), "DELETE FROM t WHERE k = 1");
    Connection loser = transaction();
    fails("40001", () -> run(loser, "DELETE FROM t WHERE k = 2; DELETE FROM t WHERE k = 1"));
    fails("40001", () -> run(loser, "SELECT 1"));
    fails("40001", loser::commit);
    assertThat(rows(loser, "SELECT k FROM t WHERE k = 2")).containsExactly("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void anAutoCommitStatementThatCannotGetItsTurnTimesOut(String waits) throws SQLException {
    run(connect("?protocol=2pl&lock_timeout_ms=20&waits=" + waits), TABLE);
    run(transaction(), "DELETE FROM t WHERE k = 1");
    fails("55P03", () -> run("DELETE FROM t WHERE k = 1"));
  }

  @Test
  void cancelEndsOneStatementAndTheViewsShowTheWait() throws SQLException {
    run(TABLE);
    run(transaction(), "DELETE FROM t WHERE k = 1");
    Connection waiter = transaction();
    run(waiter, "UPDATE t SET v = 7 WHERE k = 2");
    Statement statement = waiter.createStatement();
    Future<Boolean> blocked = threads.submit(() -> statement.execute("DELETE FROM t WHERE k = 1"));
    awaitWaiter();
    assertThat(rows("SELECT statement FROM weft_transactions WHERE waits_at IS NOT NULL"))
        .containsExactly("DELETE FROM t WHERE k = 1");
    statement.cancel();
    fails("57014", blocked::get);
    waiter.commit();
    assertThat(rows("SELECT v FROM t WHERE k = 2")).containsExactly("7");
    assertThat(rows("SELECT value FROM weft_stats WHERE name = 'waits'")).containsExactly("1");
    assertThat(rows("SELECT relation, key, waits FROM weft_conflicts"))
        .containsExactly("table t (k)=(1) 1");
  }

  @Test
  void abortEndsAWaitingConnection() throws SQLException {
    run(TABLE);
    run(transaction(), "DELETE FROM t WHERE k = 1");
    Connection waiter = transaction();
    Future<List<String>> blocked =
        threads.submit(() -> rows(waiter, "DELETE FROM t WHERE k = 1 RETURNING k"));
    awaitWaiter();
    waiter.abort(Runnable::run);
    fails("57014", blocked::get);
    assertThat(waiter.isClosed()).isTrue();
  }

  @Test
  void aTimeOutOrAnInterruptEndsAnEndlessQuery() throws SQLException {
    String endless = "SELECT count(*) FROM generate_series(1, 1000000000000)";
    Statement statement = db().createStatement();
    statement.setQueryTimeout(1);
    assertThat((Throwable) fails("57014", () -> statement.execute(endless)))
        .isInstanceOf(SQLTimeoutException.class);
    Thread.currentThread().interrupt();
    fails("57014", () -> run(endless));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(rows("SELECT 1")).containsExactly("1");
  }

  @Test
  void aViewThatLocksCanBeReadUnderAutoCommitButNotReadOnly() throws SQLException {
    run("CREATE TABLE v0 AS SELECT 7 AS n; CREATE VIEW locking AS SELECT n FROM v0 FOR UPDATE");
    assertThat(rows("TABLE locking")).containsExactly("7");
    assertThat(rows("TABLE locking; TABLE locking")).containsExactly("7");
    db().setReadOnly(true);
    fails("25006", () -> rows("TABLE locking"));
  }
}

package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real threads on the same rows, under every protocol that the driver offers. */
class ContentionTest extends WithDatabase {
  private static final int THREADS = 8;
  private static final int ROUNDS = 200;

  private interface Round {
    void play(Connection connection, int round) throws SQLException;
  }

  static String[] protocols() throws SQLException {
    return new WeftDriver().getPropertyInfo("jdbc:weft:mem:", null)[0].choices;
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void upsertsOfTheSameKeysAllCount(String protocol) throws Exception {
    run(connect("?protocol=" + protocol), "CREATE TABLE t (k int PRIMARY KEY, n int)");
    together(
        (connection, round) ->
            run(
                connection,
                "INSERT INTO t VALUES ("
                    + round / 4
                    + ", 1) ON CONFLICT (k) DO UPDATE SET n = t.n + 1"));
    assertThat(rows("SELECT DISTINCT n, count(*) OVER () FROM t"))
        .containsExactly(4 * THREADS + " " + ROUNDS / 4);
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void drawsFromASequenceAreDistinct(String protocol) throws Exception {
    run(
        connect("?protocol=" + protocol),
        "CREATE SEQUENCE s; CREATE TABLE t (k bigint PRIMARY KEY)");
    together(
        (connection, round) ->
            run(connection, "BEGIN; INSERT INTO t VALUES (nextval('s')); COMMIT"));
    assertThat(rows("SELECT count(*), max(k) FROM t"))
        .containsExactly(THREADS * ROUNDS + " " + THREADS * ROUNDS);
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void skipLockedHandsEachJobToOneWorker(String protocol) throws Exception {
    run(
        connect("?protocol=" + protocol),
        "CREATE TABLE job (id int PRIMARY KEY); CREATE TABLE done (id int);"
            + ("INSERT INTO job SELECT * FROM generate_series(1, " + THREADS * ROUNDS + ")"));
    together(
        (connection, round) -> {
          connection.setAutoCommit(false);
          String id =
              rows(connection, "SELECT id FROM job ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED")
                  .get(0);
          run(
              connection,
              "DELETE FROM job WHERE id = " + id + "; INSERT INTO done VALUES (" + id + ")");
          connection.commit();
        });
    assertThat(rows("SELECT count(DISTINCT id), (SELECT count(*) FROM job) FROM done"))
        .containsExactly(THREADS * ROUNDS + " 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "2pl"})
  void autoCommitHidesConflictsEvenWhereNobodyWaits(String protocol) throws Exception {
    run(
        connect("?granularity=row&waits=false&protocol=" + protocol),
        "CREATE TABLE t (n int); INSERT INTO t VALUES (0)");
    together((connection, round) -> run(connection, "UPDATE t SET n = n + 1"));
    assertThat(rows("TABLE t")).containsExactly("" + THREADS * ROUNDS);
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void aKeyCanBeFreedAndTakenAgainInOneTransaction(String protocol) throws SQLException {
    run(
        connect("?protocol=" + protocol),
        """
        CREATE TABLE t (k int PRIMARY KEY, u int UNIQUE);
        INSERT INTO t VALUES (1, 1), (2, 2);
        BEGIN;
        DELETE FROM t WHERE k = 1;
        INSERT INTO t VALUES (1, 1);
        UPDATE t SET k = 3, u = 3 WHERE k = 2;
        INSERT INTO t VALUES (2, 2);
        COMMIT
        """);
    assertThat(rows("SELECT * FROM t ORDER BY u")).containsExactly("1 1", "2 2", "3 3");
  }

  private void together(Round work) throws InterruptedException, ExecutionException {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<Void> client =
        () -> {
          try (Connection connection = connect("")) {
            start.await();
            for (int round = 0; round < ROUNDS; round++) {
              work.play(connection, round);
            }
          }
          return null;
        };
    for (Future<Void> finished : threads.invokeAll(Collections.nCopies(THREADS, client))) {
      finished.get();
    }
  }
}

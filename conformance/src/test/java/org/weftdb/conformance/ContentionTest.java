package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.jdbc.WeftDriver;

/** Eight threads on the same rows get no error, duplicate or loss, under any protocol. */
class ContentionTest {
  private static final int THREADS = 8;
  private static final int ROUNDS = 150;

  private interface Work {
    void run(Connection connection, int thread) throws SQLException;
  }

  static String[] protocols() throws SQLException {
    return new WeftDriver().getPropertyInfo("jdbc:weft:mem:", null)[0].choices;
  }

  /** Runs work on all threads at once, and then returns the outcome of a query. */
  private static List<String> race(String protocol, String setUp, Work work, String query)
      throws Exception {
    String url =
        "jdbc:weft:mem:" + UUID.randomUUID() + "?lock_timeout_ms=60000&protocol=" + protocol;
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try (Connection main = DriverManager.getConnection(url)) {
      Outcome.execute(main, setUp);
      CyclicBarrier start = new CyclicBarrier(THREADS);
      List<Callable<Void>> tasks =
          IntStream.range(0, THREADS)
              .<Callable<Void>>mapToObj(
                  thread ->
                      () -> {
                        try (Connection connection = DriverManager.getConnection(url)) {
                          start.await();
                          work.run(connection, thread);
                        }
                        return null;
                      })
              .toList();
      for (Future<Void> result : pool.invokeAll(tasks)) {
        result.get();
      }
      List<String> outcome = Outcome.of(main, query);
      Outcome.execute(main, "SHUTDOWN");
      return outcome;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Half of the threads commit for themselves, so no retry inside the engine hides an abort. */
  private static Work repeat(IntFunction<String> statement) {
    return (connection, thread) -> {
      for (int round = 0; round < ROUNDS; round++) {
        Outcome.execute(
            connection,
            thread % 2 == 0
                ? statement.apply(round)
                : "BEGIN; " + statement.apply(round) + "; COMMIT");
      }
    };
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void upsertsOfTheSameKeysAllCount(String protocol) throws Exception {
    for (String key : List.of("k int PRIMARY KEY", "id serial PRIMARY KEY, k int UNIQUE")) {
      assertThat(
              race(
                  protocol,
                  "CREATE TABLE t (" + key + ", n int)",
                  repeat(
                      round ->
                          "INSERT INTO t (k, n) VALUES ("
                              + round / 3
                              + ", 1) ON CONFLICT (k) DO UPDATE SET n = t.n + 1"),
                  "SELECT count(*), min(n), max(n) FROM t"))
          .containsExactly("50|24|24");
    }
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void drawsFromOneSequenceAreAllDifferent(String protocol) throws Exception {
    assertThat(
            race(
                protocol,
                "CREATE SEQUENCE s INCREMENT 2; CREATE TABLE t (id serial PRIMARY KEY, v bigint UNIQUE)",
                repeat(round -> "INSERT INTO t (v) VALUES (nextval('s'))"),
                "SELECT count(*), max(id), max(v) FROM t"))
        .containsExactly("1200|1200|2399");
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void aQueueIsDrainedExactlyOnce(String protocol) throws Exception {
    String setUp =
        "CREATE TABLE job (id int PRIMARY KEY, rank int, state text); CREATE TABLE done (id int); INSERT INTO job SELECT g, g * 7 % 11, 'new' FROM generate_series(1, 300) g;";
    for (String index : List.of("", "CREATE INDEX ON job (state, rank)")) {
      for (String order : List.of("id", "rank")) {
        for (String finish : List.of("DELETE FROM job", "UPDATE job SET state = 'done'")) {
          String pick =
              "SELECT id FROM job WHERE state = 'new' ORDER BY "
                  + order
                  + " LIMIT 1 FOR UPDATE SKIP LOCKED";
          Work drain =
              (connection, thread) -> {
                // One worker is first a producer, whose rows arrive among those being taken.
                for (int id = 301; thread == 0 && id <= 400; id++) {
                  Outcome.execute(
                      connection, "INSERT INTO job VALUES (" + id + ", " + id % 11 + ", 'new')");
                }
                connection.setAutoCommit(false);
                String claim =
                    thread % 2 == 0 ? pick : finish + " WHERE id IN (" + pick + ") RETURNING id";
                for (List<String> job = Outcome.of(connection, claim);
                    !job.isEmpty();
                    job = Outcome.of(connection, claim)) {
                  assertThat(job.get(0)).as("%s; %s", index, claim).doesNotStartWith("ERROR");
                  Outcome.execute(
                      connection,
                      finish
                          + " WHERE id = "
                          + job.get(0)
                          + "; INSERT INTO done VALUES ("
                          + job.get(0)
                          + ")");
                  connection.commit();
                }
                connection.commit();
              };
          assertThat(
                  race(
                      protocol,
                      setUp + index,
                      drain,
                      "SELECT count(*), count(DISTINCT id) FROM done"))
              .containsExactly("400|400");
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void aKeyCanGoAndComeBackInOneTransaction(String protocol) throws Exception {
    String again = "; INSERT INTO t VALUES (1, 'a')";
    assertThat(
            race(
                protocol,
                "CREATE TABLE t (id int PRIMARY KEY, u text UNIQUE)" + again,
                (connection, thread) -> {
                  for (int round = 0; round < 30; round++) {
                    Outcome.execute(
                        connection,
                        "BEGIN; DELETE FROM t WHERE id = 1"
                            + again
                            + "; UPDATE t SET id = 2, u = 'b' WHERE id = 1"
                            + again
                            + "; DELETE FROM t WHERE u = 'b'; COMMIT");
                  }
                },
                "TABLE t"))
        .containsExactly("1|a");
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void ddlBesideWritersLosesNoRow(String protocol) throws Exception {
    Work work =
        (connection, thread) -> {
          for (int round = 0; round < (thread == 0 ? 10 : 100); round++) {
            for (String sql :
                thread == 0
                    ? List.of(
                        "DROP INDEX i",
                        "ALTER TABLE t ADD x int DEFAULT 1",
                        "CREATE INDEX i ON t (v)",
                        "ALTER TABLE t DROP x")
                    : List.of("INSERT INTO t (v) VALUES (1)")) {
              Outcome.execute(connection, sql);
            }
          }
        };
    assertThat(
            race(
                protocol,
                "CREATE TABLE t (id serial PRIMARY KEY, v int); CREATE INDEX i ON t (v)",
                work,
                "SELECT count(*), (SELECT count(*) FROM t WHERE v = 1) FROM t"))
        .containsExactly("700|700");
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "2pl"})
  void autoCommitHidesConflictsEvenWhereNobodyWaits(String protocol) throws Exception {
    Work increments =
        (connection, thread) -> {
          for (int round = 0; round < 200; round++) {
            Outcome.execute(connection, "UPDATE t SET n = n + 1");
          }
        };
    assertThat(
            race(
                protocol + "&granularity=row&waits=false",
                "CREATE TABLE t (n int); INSERT INTO t VALUES (0)",
                increments,
                "TABLE t"))
        .containsExactly("1600");
  }
}

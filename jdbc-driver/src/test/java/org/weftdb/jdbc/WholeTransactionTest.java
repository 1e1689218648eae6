package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeTransactionTest extends WithDatabase {
  private static final String TABLE =
      "CREATE TABLE t (k int PRIMARY KEY, v int); INSERT INTO t VALUES (1, 0), (2, 0)";

  private final WeftDataSource source = new WeftDataSource("jdbc:weft:mem:" + name);

  @Test
  void transactRunsAgainWhateverTheLambdaMakesOfAConflict() throws SQLException {
    run(TABLE);
    List<Integer> seen = new ArrayList<>();
    int result =
        source.transact(
            connection -> {
              int value = Integer.parseInt(rows(connection, "SELECT v FROM t WHERE k = 1").get(0));
              seen.add(value);
              if (value < 2) {
                run("UPDATE t SET v = " + (value + 1));
              }
              try {
                run(connection, "UPDATE t SET v = v * 10 WHERE k = 1");
              } catch (SQLException e) {
                if (value == 0) {
                  throw new IllegalStateException("as a framework would wrap it");
                }
              }
              return value;
            });
    assertThat(seen).containsExactly(0, 1, 2).endsWith(result);
    assertThat(rows("SELECT v FROM t WHERE k = 1")).containsExactly("20");
    assertThat(rows("SELECT value FROM weft_stats WHERE name = 'retries'")).containsExactly("2");
  }

  @Test
  void anExceptionRollsBackAndReachesTheCaller() throws SQLException {
    run(TABLE);
    RuntimeException own = new IllegalStateException();
    WeftDataSource.Transaction<Void> failing =
        connection -> {
          run(connection, "DELETE FROM t");
          throw own;
        };
    assertThatThrownBy(() -> source.transact(failing)).isSameAs(own);
    assertThatThrownBy(source.submit(failing)::get).cause().isSameAs(own);
    fails(
        "2D000",
        source.submit(connection -> rows(connection, "DELETE FROM t; COMMIT; SELECT 1"))::get);
    assertThat(rows("TABLE t")).hasSize(2);
  }

  @Test
  void aLambdaInheritsNoSettingOrDrawFromTheOneBefore() throws Exception {
    run(connect("?workers=1"), "CREATE SEQUENCE s");
    source
        .submit(
            connection ->
                rows(connection, "SELECT nextval('s'), set_config('search_path', 'other', false)"))
        .get();
    assertThat(source.submit(connection -> rows(connection, "SHOW search_path")).get())
        .isEqualTo(rows("SHOW search_path"));
    fails("55000", source.submit(connection -> rows(connection, "SELECT lastval()"))::get);
  }

  @Test
  void theConnectionIsGoodOnlyWithinTheLambda() throws Exception {
    fails("08003", source.submit(connection -> connection).get()::createStatement);
    fails("08001", new WeftDataSource("jdbc:weft:mem:").submit(connection -> 1)::get);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bimodal", "fifo", "car", "ats", "steal"})
  void longReadersAndAStreamOfWritersAllFinish(String scheduler) throws SQLException {
    run(connect("?protocol=2pl&waits=false&workers=4&scheduler=" + scheduler), TABLE);
    List<CompletableFuture<List<String>>> sums = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      String move =
          "UPDATE t SET v = v * 1 + 1 WHERE k = 1; UPDATE t SET v = v * 1 - 1 WHERE k = 2;";
      String read = "SELECT sum(v) FROM t, generate_series(1, " + (i % 50 == 0 ? 2000 : 1) + ")";
      String script = i % 50 == 0 ? read : move + read;
      sums.add(source.submit(connection -> rows(connection, script)));
    }
    source.close();
    assertThat(sums).allSatisfy(sum -> assertThat(sum).isCompletedWithValue(List.of("0")));
    assertThat(rows("SELECT max(v) FROM t")).containsExactly("980");
    fails("55000", source.submit(connection -> 1)::get);
  }

  @Test
  void equalKeysRunInOrderOnOneWorker() throws SQLException {
    connect("?workers=4");
    List<Integer> order = Collections.synchronizedList(new ArrayList<>());
    List<CompletableFuture<String>> workers = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      int number = i;
      workers.add(
          source.submit(
              "ada", connection -> order.add(number) ? Thread.currentThread().getName() : ""));
    }
    source.close();
    assertThat(order).hasSize(100).isSorted();
    assertThat(workers.stream().map(CompletableFuture::join).distinct()).hasSize(1);
  }

  @Test
  void fullQueuesPushBackAndAShutdownFailsWhatIsQueued() throws Exception {
    connect("?workers=1");
    Semaphore gate = new Semaphore(0);
    List<CompletableFuture<List<String>>> queued = new ArrayList<>();
    for (int i = 0; i < 1024; i++) {
      queued.add(
          source.submit(
              connection -> {
                gate.acquireUninterruptibly();
                return rows(connection, "SELECT 1");
              }));
    }
    Thread.currentThread().interrupt();
    CompletableFuture<Integer> refused = source.submit(connection -> 1);
    assertThat(Thread.interrupted()).isTrue();
    fails("57014", refused::get);
    run("SHUTDOWN");
    gate.release(queued.size());
    source.close();
    assertThat(queued).allSatisfy(future -> fails("57P01", future::get));
  }
}

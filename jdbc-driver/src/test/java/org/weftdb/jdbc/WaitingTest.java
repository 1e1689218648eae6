package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many that wait, and the ways out of a wait. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WaitingTest extends WithDatabase {
  private static final String TABLE =
      "CREATE TABLE t (id int PRIMARY KEY, v int); INSERT INTO t VALUES (1, 0), (2, 0)";

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive", "dataflow"})
  void aCrowdAtOneRowAllGetTheirTurn(String protocol) throws Exception {
    run(connect("?protocol=" + protocol + "&lock_timeout_ms=60000"), TABLE);
    assertAllGetTheirTurn(1_500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "2pl"})
  void aCrowdThatScansForItsRowDoesToo(String protocol) throws Exception {
    run(connect("?protocol=" + protocol + "&lock_timeout_ms=60000"), TABLE);
    run("ALTER TABLE t DROP CONSTRAINT t_pkey; DELETE FROM t WHERE id = 2");
    assertAllGetTheirTurn(1_000);
  }

  @Test
  void aDeadlockBehindACrowdCostsNoBystander() throws Exception {
    run(TABLE);
    Connection older = transaction();
    Connection younger = transaction();
    lock(older, 1);
    lock(younger, 2);
    List<Future<?>> crowd = gather(200);
    Future<?> loser = threads.submit(() -> lock(younger, 1));
    awaitWaits(201);
    lock(older, 2);
    assertThat(fails("40001", loser::get).getMessage()).contains("deadlock");
    older.commit();
    for (Future<?> member : crowd) {
      member.get();
    }
    assertThat(rows("SELECT v FROM t ORDER BY id")).containsExactly("201", "1");
  }

  @ParameterizedTest
  @CsvSource({
    "son, connection", "son, statement", "son, cancel", "son, abort",
    "dataflow, connection", "dataflow, statement", "dataflow, cancel", "dataflow, abort"
  })
  void anotherThreadEndsAWait(String protocol, String how) throws Exception {
    run(connect("?lock_timeout_ms=0&protocol=" + protocol), TABLE);
    Connection holder = transaction();
    lock(holder, 1);
    Connection waiter = connect("");
    Statement statement = waiter.createStatement();
    Future<?> waiting = threads.submit(() -> statement.execute("UPDATE t SET v = 9 WHERE id = 1"));
    awaitWaits(1);
    switch (how) {
      case "connection" -> waiter.close();
      case "statement" -> statement.close();
      case "cancel" -> statement.cancel();
      default -> waiter.abort(Runnable::run);
    }
    fails("57014", waiting::get);
    holder.commit();
    assertThat(rows("SELECT v FROM t WHERE id = 1")).containsExactly("1");
  }

  @Test
  void closingAConnectionEndsWhatItComputes() throws Exception {
    Connection busy = connect("");
    String endless = "DO $$ BEGIN LOOP END LOOP; END $$";
    Future<?> running = threads.submit(() -> busy.createStatement().execute(endless));
    while (rows("SELECT 1 FROM weft_transactions WHERE statement LIKE 'DO%'").isEmpty()) {
      Thread.onSpinWait();
    }
    busy.close();
    fails("57014", running::get);
  }

  private void assertAllGetTheirTurn(int count) throws Exception {
    Connection holder = transaction();
    lock(holder, 1);
    List<Future<?>> crowd = gather(count);
    holder.commit();
    for (Future<?> member : crowd) {
      member.get();
    }
    assertThat(rows("SELECT v FROM t WHERE id = 1")).containsExactly("" + (count + 1));
  }

  /** Returns once so many connections wait for the first row. */
  private List<Future<?>> gather(int count) throws SQLException {
    List<Future<?>> crowd = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Connection member = transaction();
      crowd.add(
          threads.submit(
              () -> {
                lock(member, 1);
                member.commit();
                return null;
              }));
    }
    awaitWaits(count);
    return crowd;
  }

  private void awaitWaits(int count) throws SQLException {
    while (rows("SELECT 1 FROM weft_stats WHERE name = 'waits' AND value >= " + count).isEmpty()) {
      Thread.onSpinWait();
    }
  }

  private static String lock(Connection connection, int id) throws SQLException {
    String value = rows(connection, "SELECT v FROM t WHERE id = " + id + " FOR UPDATE").get(0);
    run(connection, "UPDATE t SET v = " + value + " + 1 WHERE id = " + id);
    return value;
  }
}

package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Transfers go on, on real threads, while the schema changes under them. */
class SchemaUnderLoadTest {
  private static final List<String> CHANGES =
      List.of(
          "CREATE INDEX by_balance ON account (balance)",
          "ALTER TABLE account ADD COLUMN note text DEFAULT 'n'",
          "ALTER TABLE account ALTER COLUMN balance TYPE bigint",
          "CREATE UNIQUE INDEX by_both ON account (balance, id)",
          "ALTER TABLE account ADD CONSTRAINT sane CHECK (balance > -100000)",
          "DROP INDEX by_balance",
          "ALTER TABLE account DROP COLUMN note",
          "ALTER TABLE account ALTER COLUMN balance TYPE int",
          "DROP INDEX by_both",
          "ALTER TABLE account DROP CONSTRAINT sane");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "son",
        "son&waits=false",
        "son&order=none",
        "graph",
        "graph&waits=false",
        "2pl",
        "adaptive",
        "dataflow"
      })
  void noMoneyIsLostAndEveryIndexAgrees(String options) throws Exception {
    String url = "jdbc:weft:file:" + directory + "?durability=async&protocol=" + options;
    List<String> before;
    try (Connection changing = DriverManager.getConnection(url)) {
      WithDatabase.run(
          changing,
          """
          CREATE TABLE account (id int PRIMARY KEY, balance int NOT NULL);
          INSERT INTO account SELECT n, 100 FROM generate_series(0, 19) n;
          CREATE PROCEDURE move(a int, b int) LANGUAGE plpgsql AS $$ BEGIN
            UPDATE account SET balance = balance - 1 WHERE id = a;
            UPDATE account SET balance = balance + 1 WHERE id = b;
          END $$
          """);
      AtomicBoolean done = new AtomicBoolean();
      Semaphore transfers = new Semaphore(0);
      ExecutorService threads = Executors.newCachedThreadPool();
      List<Future<?>> tellers = new ArrayList<>();
      for (int seed = 0; seed < 4; seed++) {
        Random random = new Random(seed);
        tellers.add(threads.submit(() -> work(url, random, done, transfers)));
      }
      try {
        for (int round = 0; round < 3 * CHANGES.size(); round++) {
          transfers.drainPermits();
          transfers.acquire(20);
          WithDatabase.run(changing, CHANGES.get(round % CHANGES.size()));
          if (tellers.stream().anyMatch(Future::isDone)) {
            break;
          }
        }
      } finally {
        done.set(true);
        threads.shutdown();
      }
      for (Future<?> teller : tellers) {
        teller.get();
      }
      before = WithDatabase.rows(changing, "SELECT * FROM account ORDER BY id");
    }
    try (Connection reopened = DriverManager.getConnection(url)) {
      assertThat(WithDatabase.rows(reopened, "SELECT * FROM account ORDER BY id"))
          .isEqualTo(before);
    }
  }

  private static boolean work(String url, Random random, AtomicBoolean done, Semaphore transfers)
      throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      while (!done.get()) {
        connection.setAutoCommit(random.nextBoolean());
        try {
          WithDatabase.run(
              connection, "CALL move(%d, %d)".formatted(random.nextInt(20), random.nextInt(20)));
          String through = random.nextBoolean() ? "" : " WHERE balance BETWEEN -9999 AND 9999";
          assertThat(
                  WithDatabase.rows(
                      connection, "SELECT sum(balance), count(*) FROM account" + through))
              .containsExactly("2000 20");
          connection.setAutoCommit(true);
        } catch (SQLException e) {
          assertThat(e.getSQLState()).as(e.getMessage()).isEqualTo("40001");
          assertThat(connection.getAutoCommit()).isFalse();
          connection.rollback();
        }
        transfers.release();
      }
      return true;
    } finally {
      transfers.release(1_000);
    }
  }
}

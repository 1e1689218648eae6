package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Large statements are ordinary, and those past a limit get an error that the database outlives.
 */
class LimitsTest {
  private static String list(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  @Test
  void tenThousandItemsAreOrdinary() throws SQLException {
    try (Connection weft = Outcome.weft()) {
      Outcome.execute(
          weft,
          "CREATE TABLE t (id int PRIMARY KEY, v int); INSERT INTO t VALUES "
              + list(10_000, ", ", i -> "(" + i + ", " + i + ")"));
      for (String condition :
          List.of(
              "id IN (" + list(10_000, ", ", i -> "" + 2 * i) + ")",
              list(10_000, " OR ", i -> "v = " + 2 * i),
              "(id, v) IN (" + list(10_000, ", ", i -> "(" + 2 * i + ", " + 2 * i + ")") + ")",
              "v IN (VALUES " + list(10_000, ", ", i -> "(" + 2 * i + ")") + ")")) {
        assertThat(Outcome.of(weft, "SELECT count(*) FROM t WHERE " + condition))
            .containsExactly("5000");
      }
      assertThat(
              Outcome.of(
                  weft,
                  "SELECT id FROM t WHERE id = 7 AND " + list(10_000, " AND ", i -> "v > " + -i)))
          .containsExactly("7");
      assertThat(
              Outcome.of(
                  weft,
                  "SELECT count(*) FROM "
                      + list(64, ", ", i -> "t t" + i)
                      + " WHERE t0.id < 3 AND "
                      + list(63, " AND ", i -> "t" + i + ".v + 1 = t" + (i + 1) + ".id")))
          .containsExactly("3");
    }
  }

  @Test
  void aCascadeFollowsALongChain() throws SQLException {
    try (Connection weft = Outcome.weft()) {
      Outcome.execute(
          weft,
          "CREATE TABLE chain (id int PRIMARY KEY, up int REFERENCES chain ON DELETE CASCADE); INSERT INTO chain SELECT g, nullif(g - 1, 0) FROM generate_series(1, 20000) g; DELETE FROM chain WHERE id = 3");
      assertThat(Outcome.of(weft, "SELECT id FROM chain ORDER BY id")).containsExactly("1", "2");
    }
  }

  @Test
  void pastALimitIsAClearError() throws SQLException {
    try (Connection weft = Outcome.weft()) {
      Outcome.execute(
          weft,
          "CREATE TABLE t (k text PRIMARY KEY); CREATE VIEW v AS SELECT 1 AS a; CREATE OR REPLACE VIEW v AS SELECT a FROM v");
      Map<String, String> states =
          Map.of(
              "SELECT " + "(".repeat(100_000) + "1" + ")".repeat(100_000),
              "54001",
              "SELECT " + list(100_000, " + ", i -> "1"),
              "54001",
              "TABLE v",
              "54001",
              "SELECT 1 FROM " + list(300, ", ", i -> "t t" + i),
              "54001",
              "SELECT repeat('[', 100000)::jsonb",
              "54001",
              "CREATE TABLE wide (" + list(1601, ", ", i -> "c" + i + " int") + ")",
              "54011",
              "INSERT INTO t VALUES (repeat('k', 10000))",
              "54000",
              "SELECT repeat('x', 2000000000)",
              "54000",
              "SELECT repeat('x', 100000) || g FROM generate_series(1, 100000) g ORDER BY 1",
              "53200",
              "WITH RECURSIVE r(s) AS (SELECT repeat('x', 100000) UNION ALL SELECT s FROM r) SELECT count(*) FROM r",
              "53200");
      states.forEach(
          (sql, state) -> {
            assertThat(Outcome.of(weft, sql))
                .as(sql.substring(0, 7))
                .containsExactly("ERROR " + state);
            assertThat(Outcome.of(weft, "SELECT count(*) FROM t")).containsExactly("0");
          });
    }
  }

  @Test
  void aTimeOutEndsWhatWouldNeverEnd() throws SQLException {
    try (Connection weft = Outcome.weft()) {
      Outcome.execute(weft, "SET statement_timeout = 50");
      assertThat(Outcome.of(weft, "SELECT count(*) FROM generate_series(1, 9000000000000)"))
          .containsExactly("ERROR 57014");
      assertThat(
              Outcome.of(
                  weft, "SELECT repeat('a', 200) ~ '^(.*)(.*)(.*)(.*)(.*)\\5\\4\\3\\2\\1a$'"))
          .containsExactly("ERROR 57014");
    }
  }
}

package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Random programs are queued behind an open transaction, which fixes their order, and then let go
 * together. They must do what they do one by one under another protocol.
 */
class DataflowProgramsTest {
  private static final String SCHEMA =
      """
      CREATE TABLE t (g int, k int, a int CHECK (a > -40), b int, PRIMARY KEY (g, k));
      CREATE INDEX ON t (g, b);
      CREATE TABLE u (k int PRIMARY KEY, g int, tk int, v int UNIQUE,
        FOREIGN KEY (g, tk) REFERENCES t ON DELETE CASCADE ON UPDATE CASCADE);
      INSERT INTO t SELECT g, k, k, g FROM generate_series(0, 1) g, generate_series(0, 3) k;
      INSERT INTO u VALUES (0, 0, 0, 0), (1, 1, 1, 1)
      """;

  /**
   * Each {@code #} becomes a key, {@code @} a group, {@code ~} a variable, and {@code {}} a body.
   */
  private static final List<String> STATEMENTS =
      List.of(
          "SELECT coalesce(max(a), 0) INTO ~ FROM t WHERE g = @ AND k = #",
          "SELECT coalesce(sum(a + b), 0) % 7 INTO ~ FROM t WHERE g = @",
          "SELECT count(*) INTO ~ FROM t WHERE g = @ AND b = #",
          "SELECT count(*) INTO ~ FROM u JOIN t ON t.g = u.g AND t.k = u.tk WHERE a > #",
          "~ := coalesce((SELECT v FROM u WHERE k = #), 1) + ~",
          "UPDATE t SET a = a + # - 2 WHERE g = @ AND k = #",
          "UPDATE t SET a = ~ WHERE g = @ AND k = #",
          "UPDATE t SET b = # WHERE g = @ AND k > #",
          "UPDATE t SET k = # WHERE g = @ AND k = # AND a = 1",
          "INSERT INTO t VALUES (@, #, ~, #) ON CONFLICT (g, k) DO UPDATE SET a = t.a + 1",
          "INSERT INTO u VALUES (#, @, #, ~) ON CONFLICT DO NOTHING",
          "DELETE FROM t WHERE g = @ AND k = # AND b = #",
          "ks[1] := #",
          "IF ~ = 3 THEN RAISE EXCEPTION 'three'; END IF",
          "IF ~ = 2 THEN RETURN; END IF",
          "IF ~ % 2 = 0 THEN {} ELSE {} END IF",
          "FOR i IN 1 .. # LOOP x := x + i; {} EXIT WHEN ~ = 5; END LOOP",
          "FOR y IN SELECT k FROM t WHERE g = @ ORDER BY k LIMIT 2 LOOP {} END LOOP",
          "FOREACH e IN ARRAY ks LOOP {} END LOOP");

  @Property(tries = 60, seed = "1")
  void togetherEqualsOneByOne(@ForAll("seeds") long seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder setUp = new StringBuilder(SCHEMA);
    List<String> calls = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      setUp.append(
          ";CREATE PROCEDURE p%d(n int, ks %s[], INOUT x int, INOUT y int) LANGUAGE plpgsql AS $$ DECLARE e int%s; BEGIN %s END $$"
              .formatted(
                  i,
                  pick(random, "int", "int2", "numeric"),
                  pick(random, "", "", " := 2"),
                  body(random, 3)));
      String keys = pick(random, "{}", "{1}", "{0, 3}", "{2, 2, NULL, 4}");
      calls.add(
          "CALL p%d(%d, '%s', %d, 1)".formatted(i, random.nextInt(4), keys, random.nextInt(4)));
    }
    String url = "jdbc:weft:mem:programs" + seed + "?protocol=dataflow";
    try (Connection serial = DriverManager.getConnection("jdbc:weft:mem:");
        Connection gate = DriverManager.getConnection(url);
        Connection watcher = DriverManager.getConnection(url)) {
      WithDatabase.run(serial, setUp.toString());
      WithDatabase.run(gate, setUp.toString());
      gate.setAutoCommit(false);
      WithDatabase.run(gate, "SELECT * FROM u");
      List<CompletableFuture<String>> together = new ArrayList<>();
      for (String call : calls) {
        Connection connection = DriverManager.getConnection(url);
        together.add(
            CompletableFuture.supplyAsync(
                () -> outcome(connection, call), w -> new Thread(w).start()));
        while (count(watcher, "waits") < together.size()) {
          assertThat(together.get(together.size() - 1)).as(call + setUp).isNotDone();
        }
      }
      gate.commit();
      assertThat(together.stream().map(CompletableFuture::join))
          .as(setUp.toString())
          .containsExactlyElementsOf(calls.stream().map(call -> outcome(serial, call)).toList());
      for (String table : List.of("t ORDER BY g, k", "u ORDER BY k")) {
        assertThat(outcome(watcher, "SELECT * FROM " + table))
            .isEqualTo(outcome(serial, "SELECT * FROM " + table));
      }
      assertThat(count(watcher, "aborts") + count(watcher, "retries"))
          .as(setUp.toString())
          .isZero();
      WithDatabase.run(watcher, "SHUTDOWN");
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static String body(Random random, int depth) {
    StringBuilder body = new StringBuilder();
    for (int left = 1 + random.nextInt(depth + 2); left > 0; left--) {
      String form = STATEMENTS.get(random.nextInt(STATEMENTS.size() - (depth == 0 ? 4 : 0)));
      body.append(
          Pattern.compile("[#@~]|\\{}")
              .matcher(form)
              .replaceAll(mark -> fill(mark.group(), random, depth)));
      body.append(";\n");
    }
    return body.toString();
  }

  private static String fill(String mark, Random random, int depth) {
    String variable = random.nextBoolean() ? "x" : "y";
    return switch (mark) {
      case "~" -> variable;
      case "#" ->
          pick(
              random,
              "n",
              "" + random.nextInt(5),
              "abs(" + variable + ") % 5",
              "e",
              "ks[" + variable + "]");
      case "@" -> pick(random, "n % 2", "" + random.nextInt(2), "abs(" + variable + ") % 2");
      default -> body(random, depth - 1);
    };
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static long count(Connection connection, String name) throws SQLException {
    return Long.parseLong(
        WithDatabase.rows(connection, "SELECT value FROM weft_stats WHERE name = '" + name + "'")
            .get(0));
  }

  private static String outcome(Connection connection, String sql) {
    try {
      return WithDatabase.rows(connection, sql).toString();
    } catch (SQLException e) {
      assertThat(e.getSQLState()).as(e.getMessage()).matches("P0001|2[23]...");
      return e.getMessage();
    }
  }
}

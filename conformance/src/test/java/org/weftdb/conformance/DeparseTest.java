package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes views of generated queries, and checks that their printed definitions mean the same. */
class DeparseTest {
  private static final int QUERIES_PER_SCHEMA = 150;

  private final List<String> faults = new ArrayList<>();
  private int views;
  private int printedAlike;

  @Test
  void aViewAndItsDefinitionGiveTheRowsOfItsQuery() throws Exception {
    for (long seed = 1; seed <= 4; seed++) {
      try (Connection weft = Outcome.weft();
          Connection other = Outcome.weft()) {
        play(seed, weft, other);
      }
    }
    assertThat(views).isGreaterThan(200);
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT t AS whole FROM t",
        "SELECT to_jsonb(s) FROM (SELECT t FROM t) s",
        "SELECT ROW(t, 1)::text FROM t",
        "SELECT count(*) FROM t GROUP BY t",
        "SELECT -a AS t FROM t ORDER BY t.*"
      })
  void aWholeRowIsNotTakenForALaterColumnOfItsName(String query) throws Exception {
    try (Connection weft = Outcome.weft()) {
      Outcome.execute(weft, "CREATE TABLE t AS SELECT generate_series(1, 2) AS a");
      Outcome.execute(weft, "CREATE VIEW printed AS " + query);
      Outcome.execute(weft, "ALTER TABLE t ADD t text DEFAULT 'x'");
      assertThat(Outcome.of(weft, definition(weft)))
          .noneMatch(line -> line.startsWith("ERROR"))
          .isEqualTo(Outcome.of(weft, "TABLE printed"));
    }
  }

  /** Takes {@code -Dschemas}. */
  @Test
  @Tag("postgres")
  void aDefinitionMeansTheSameToPostgres() throws Exception {
    try (Postgres postgres = new Postgres()) {
      for (long seed = 1; seed <= Integer.getInteger("schemas", 50); seed++) {
        try (Connection weft = Outcome.weft();
            Connection referee = postgres.fresh()) {
          play(seed, weft, referee);
        }
      }
    }
    System.out.printf(
        "%d views, %d printed exactly as PostgreSQL prints them%n", views, printedAlike);
    assertThat(faults).isEmpty();
  }

  private void play(long seed, Connection weft, Connection other) throws SQLException {
    Workload workload = new Workload(seed);
    for (String sql : workload.schema()) {
      Outcome.of(weft, sql);
      Outcome.of(other, sql);
    }
    for (int i = 0; i < QUERIES_PER_SCHEMA; i++) {
      String query = workload.next();
      List<String> rows =
          query.matches("(SELECT|WITH).*") ? Outcome.sorted(weft, query) : List.of("ERROR ");
      if (rows.stream().anyMatch(line -> line.startsWith("ERROR "))) {
        continue;
      }
      String create = "CREATE VIEW printed (" + labels(weft, query) + ") AS " + query;
      if (!Outcome.of(weft, create).isEmpty()) {
        continue;
      }
      views++;
      String text = definition(weft);
      if (!Outcome.sorted(weft, "TABLE printed").equals(rows)
          || !Outcome.sorted(other, text).equals(Outcome.sorted(other, query))) {
        faults.add("\n" + query + "\nis printed as\n" + text + "\n" + Outcome.sorted(other, text));
      }
      if (Outcome.of(other, create).isEmpty()) {
        printedAlike += definition(other).equals(text) ? 1 : 0;
        Outcome.execute(other, "DROP VIEW printed");
      }
      Outcome.execute(weft, "DROP VIEW printed");
    }
  }

  private static String labels(Connection weft, String query) throws SQLException {
    try (Statement statement = weft.createStatement()) {
      int width = statement.executeQuery(query).getMetaData().getColumnCount();
      return String.join(", ", IntStream.range(0, width).mapToObj(i -> "o" + i).toList());
    }
  }

  private static String definition(Connection database) throws SQLException {
    try (Statement statement = database.createStatement()) {
      ResultSet row =
          statement.executeQuery("SELECT definition FROM pg_views WHERE viewname = 'printed'");
      row.next();
      return row.getString(1);
    }
  }
}

package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Interleaves the DDL of two connections on one thread. Where a protocol makes one wait for the
 * other, the wait times out, which is as good an outcome as an abort.
 */
class ConcurrentDdlTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive", "dataflow"})
  @interface UnderEachProtocol {}

  private static final String SCHEMA =
      """
      CREATE SCHEMA x; CREATE TYPE e AS ENUM ('p'); CREATE TYPE spare AS ENUM ('p');
      CREATE SEQUENCE s; CREATE TABLE t (id int PRIMARY KEY, a int UNIQUE, b int, m e);
      CREATE TABLE u (id int); INSERT INTO t VALUES (1, 1, 1, 'p'); CREATE VIEW v AS SELECT m FROM t
      """;

  /** What makes a dependency, and what changes or drops its object. */
  private static final List<List<String>> RACES =
      List.of(
          List.of("CREATE VIEW w AS SELECT b FROM t", "ALTER TABLE t DROP b"),
          List.of("CREATE VIEW w AS SELECT b FROM t", "ALTER TABLE t ALTER b TYPE text"),
          List.of("CREATE VIEW w AS TABLE u", "DROP TABLE u"),
          List.of("CREATE VIEW w AS TABLE v", "DROP TABLE t CASCADE"),
          List.of("CREATE VIEW w AS SELECT 'p'::spare", "DROP TYPE spare"),
          List.of("CREATE VIEW w AS SELECT 's'::regclass", "DROP SEQUENCE s"),
          List.of(
              "CREATE VIEW w AS SELECT b FROM t GROUP BY id",
              "ALTER TABLE t DROP CONSTRAINT t_pkey"),
          List.of("ALTER TABLE u ADD m spare", "DROP TYPE spare"),
          List.of("ALTER TABLE u ALTER id SET DEFAULT nextval('s')", "DROP SEQUENCE s"),
          List.of("ALTER TABLE u ADD FOREIGN KEY (id) REFERENCES t (a)", "ALTER TABLE t DROP a"),
          List.of("ALTER SEQUENCE s OWNED BY u.id", "DROP TABLE u"),
          List.of("CREATE TABLE x.n (a serial)", "DROP SCHEMA x"),
          List.of("CREATE TABLE x.n (a serial)", "ALTER SCHEMA x RENAME TO y"),
          List.of("CREATE TABLE n AS SELECT 'p'::e", "ALTER TYPE e RENAME VALUE 'p' TO 'q'"),
          List.of("CREATE VIEW w AS SELECT 'p'::e", "ALTER TYPE e RENAME VALUE 'p' TO 'q'"),
          List.of("INSERT INTO t VALUES (2, 2, 2, 'p')", "ALTER TYPE e RENAME VALUE 'p' TO 'q'"));

  @UnderEachProtocol
  void aRaceLeavesWhatItsWinnersLeaveInSomeOrder(String protocol) throws SQLException {
    for (List<String> race : RACES) {
      for (int order = 0; order < 4; order++) {
        String early = race.get(order % 2);
        String late = race.get(1 - order % 2);
        String url = url(protocol);
        try (Connection one = connect(url, SCHEMA);
            Connection other = connect(url, "BEGIN")) {
          boolean earlyWon = succeeds(one, "BEGIN; " + early);
          boolean lateWon = succeeds(other, late);
          if (order < 2) {
            earlyWon &= succeeds(one, "COMMIT");
            lateWon &= succeeds(other, "COMMIT");
          } else {
            lateWon &= succeeds(other, "COMMIT");
            earlyWon &= succeeds(one, "COMMIT");
          }
          String first = earlyWon ? early : "SELECT";
          String second = lateWon ? late : "SELECT";
          assertThat(SchemaChanges.state(one))
              .as("%s, and %s, in order %d", early, late, order)
              .isIn(serially(first, second), serially(second, first));
        }
      }
    }
  }

  @UnderEachProtocol
  void plansFollowAnothersRenames(String protocol) throws SQLException {
    String url = url(protocol);
    try (Connection reader =
            connect(
                url,
                """
                CREATE TABLE a AS SELECT 'a' AS n; CREATE TABLE b AS SELECT 'b' AS n;
                CREATE VIEW v AS TABLE a;
                CREATE PROCEDURE p(INOUT r text) LANGUAGE plpgsql AS $$
                BEGIN SELECT a.n || v.n INTO r FROM a, v; END $$
                """);
        Connection changer = connect(url, "SELECT")) {
      String swap =
          "ALTER TABLE a RENAME TO c; ALTER TABLE b RENAME TO a; ALTER TABLE c RENAME TO b";
      assertReads(reader, "aa");
      Outcome.execute(changer, swap);
      assertReads(reader, "ba");
      Outcome.execute(changer, "BEGIN; " + swap + "; ROLLBACK");
      assertReads(reader, "ba");
      Outcome.execute(changer, "DROP TABLE a; CREATE TABLE a AS SELECT 0 AS first, 'c' AS n");
      assertReads(reader, "ca");
      Outcome.execute(reader, "BEGIN; SAVEPOINT s; " + swap);
      assertReads(reader, "aa");
      Outcome.execute(reader, "ROLLBACK TO s");
      assertReads(reader, "ca");
    }
  }

  @UnderEachProtocol
  void aTransactionThatSawOldLabelsLeavesThemToNoOther(String protocol) throws SQLException {
    String url = url(protocol);
    try (Connection changer = connect(url, SCHEMA);
        Connection reader = connect(url, "BEGIN; INSERT INTO u VALUES (1); SELECT 'p'::e")) {
      String add = "ALTER TYPE e ADD VALUE IF NOT EXISTS 'q'";
      boolean added = succeeds(changer, add);
      Outcome.of(reader, "TABLE v");
      Outcome.execute(reader, "ROLLBACK");
      assertThat(added || succeeds(changer, add)).isTrue();
      for (Connection each : List.of(changer, reader)) {
        assertThat(Outcome.of(each, "UPDATE t SET m = 'q'")).containsExactly("COUNT 1");
        assertThat(Outcome.of(each, "SELECT m FROM v WHERE m > 'p'")).containsExactly("q");
      }
    }
  }

  private static void assertReads(Connection reader, String expected) {
    assertThat(Outcome.of(reader, "SELECT a.n || v.n FROM a, v")).containsExactly(expected);
    assertThat(Outcome.of(reader, "CALL p(NULL)")).containsExactly(expected);
  }

  /** Returns the state after two statements, or nothing if one fails. */
  private static List<String> serially(String first, String second) throws SQLException {
    try (Connection alone = connect(url("son"), SCHEMA)) {
      return succeeds(alone, first) && succeeds(alone, second)
          ? SchemaChanges.state(alone)
          : List.of();
    }
  }

  private static boolean succeeds(Connection connection, String sql) {
    List<String> outcome = Outcome.of(connection, sql);
    assertThat(outcome).as(sql).noneMatch(line -> line.startsWith("ERROR XX"));
    return outcome.stream().noneMatch(line -> line.startsWith("ERROR "));
  }

  private static String url(String protocol) {
    return "jdbc:weft:mem:" + UUID.randomUUID() + "?store=heap&protocol=" + protocol;
  }

  private static Connection connect(String url, String script) throws SQLException {
    Connection connection = DriverManager.getConnection(url);
    Outcome.execute(connection, "SET lock_timeout = '20ms'");
    Outcome.execute(connection, script);
    return connection;
  }
}

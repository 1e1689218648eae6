package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weftdb.cc.store.Stores;

/** Notices, as PostgreSQL's driver gives them. */
@Timeout(60)
class WarningsTest extends WithDatabase {
  private static List<String> warnings(Statement statement) throws SQLException {
    List<String> all = new ArrayList<>();
    for (SQLWarning each = statement.getWarnings(); each != null; each = each.getNextWarning()) {
      all.add(each.getSQLState() + " " + each.getMessage());
    }
    return all;
  }

  private static List<String> warnings(Connection connection, String script) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(script);
      return warnings(statement);
    }
  }

  static List<String> protocols() {
    return List.copyOf(Stores.protocols());
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void eachRunHasItsOwnInOrder(String protocol) throws SQLException {
    Connection connection = connect("?protocol=" + protocol);
    run(
        connection,
        """
        CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t VALUES (1, 0);
        CREATE PROCEDURE p(x int) LANGUAGE plpgsql AS $$ DECLARE v int; BEGIN
          UPDATE t SET n = n + x WHERE id = 1 RETURNING n INTO v;
          RAISE NOTICE 'now %', v USING DETAIL = 'more';
          RAISE WARNING 'given %', x;
        END $$
        """);
    PreparedStatement call = connection.prepareStatement("CALL p(?)");
    for (int i = 1; i <= 50; i++) {
      call.setInt(1, 1);
      call.execute();
      assertThat(warnings(call)).containsExactly("00000 now " + i, "01000 given 1");
    }
    assertThat(call.getWarnings().toString()).isEqualTo("NOTICE: now 50\n  Detail: more");
    assertThat((Throwable) connection.getWarnings()).isNull();
    call.clearWarnings();
    assertThat(warnings(call)).isEmpty();
  }

  @Test
  void aBatchAndAFailureKeepThem() throws SQLException {
    Statement statement = db().createStatement();
    statement.addBatch("DO $$ BEGIN RAISE INFO 'a'; END $$");
    statement.addBatch("DO $$ BEGIN RAISE INFO 'b'; RAISE 'c'; END $$");
    fails("P0001", statement::executeBatch);
    assertThat(warnings(statement)).containsExactly("00000 a", "00000 b");
    fails("42601", () -> statement.execute("SELECT +"));
    assertThat(warnings(statement)).isEmpty();
  }

  @Test
  void transactionControlOutOfPlaceWarns() throws SQLException {
    String none = "25P01 there is no transaction in progress";
    String already = "25001 there is already a transaction in progress";
    assertThat(warnings(db(), "BEGIN; COMMIT")).isEmpty();
    assertThat(warnings(db(), "BEGIN; BEGIN; COMMIT; COMMIT; ROLLBACK"))
        .containsExactly(already, none, none);
    assertThat(warnings(db(), "SET TRANSACTION READ ONLY"))
        .containsExactly("25P01 SET TRANSACTION can only be used in transaction blocks");
    assertThat(warnings(transaction(), "COMMIT; BEGIN")).containsExactly(already);
    assertThat(warnings(db(), "SET client_min_messages = error; COMMIT")).isEmpty();
  }

  @Test
  void anAttemptThatIsMadeAgainLeavesNone() throws Exception {
    Connection loser = connect("?protocol=2pl");
    run(
        "CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t VALUES (1, 0), (2, 0); CREATE SEQUENCE attempts");
    Connection older = transaction();
    run(older, "UPDATE t SET n = 1 WHERE id = 2");
    Future<List<String>> said =
        threads.submit(
            () ->
                warnings(
                    loser,
                    """
                    DO $$ BEGIN RAISE NOTICE '%', nextval('attempts');
                      UPDATE t SET n = 2 WHERE id = 1; UPDATE t SET n = 2 WHERE id = 2; END $$
                    """));
    awaitWaiter();
    run(older, "UPDATE t SET n = 1 WHERE id = 1");
    older.commit();
    assertThat(said.get()).hasSize(1).doesNotContain("00000 1");
  }
}

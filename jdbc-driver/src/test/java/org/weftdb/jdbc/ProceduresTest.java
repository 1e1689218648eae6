package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.store.Stores;

class ProceduresTest extends WithDatabase {
  private static final String BANK =
      """
      CREATE TABLE account (branch int, id int, balance int, owner text, PRIMARY KEY (branch, id));
      INSERT INTO account VALUES (1, 1, 10, 'a'), (1, 2, 10, 'b'), (2, 1, 10, 'c');
      CREATE PROCEDURE pay(b int, payer int, payees int[], OUT rest int) LANGUAGE plpgsql AS $$
      DECLARE payee int;
      BEGIN
        FOREACH payee IN ARRAY payees LOOP
          UPDATE account SET balance = balance + 1 WHERE branch = b AND id = payee;
        END LOOP;
        UPDATE account SET balance = balance - cardinality(payees) WHERE branch = b AND id = payer
          RETURNING balance INTO rest;
        IF rest < 0 THEN RAISE EXCEPTION 'account % is overdrawn', payer; END IF;
      END $$
      """;

  static List<String> protocols() {
    return Stores.protocols();
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void giveWhatPostgresqlGives(String protocol) throws IOException, SQLException {
    Connection connection = connect("?protocol=" + protocol);
    String script;
    try (InputStream in = getClass().getResourceAsStream("procedures.sql")) {
      script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<String> wrong = new ArrayList<>();
    for (String block : script.strip().split("\\R\\R", -1)) {
      String[] sqlAndResult = block.split("\\R--> ", 2);
      String outcome = outcome(connection, sqlAndResult[0]);
      if (!outcome.split(":", 2)[0].equals(sqlAndResult[1])) {
        wrong.add(block + "\nbut gave " + outcome);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DECLARE r record; BEGIN SELECT 1 AS a INTO r; PERFORM r IS NULL; END",
        "DECLARE r account%ROWTYPE; BEGIN INSERT INTO account VALUES (r.*); END",
        "DECLARE r account%ROWTYPE; BEGIN INSERT INTO account SELECT r.*; END",
        "DECLARE r CONSTANT account%ROWTYPE; BEGIN END",
        "DECLARE r account; BEGIN END",
        "DECLARE s text COLLATE \"C\"; BEGIN END",
        "DECLARE a int[]; BEGIN a[1:2] := '{1, 2}'; END",
        "DECLARE j jsonb; BEGIN j['a'] := '1'; END",
        "DECLARE s text; BEGIN SHOW timezone INTO s; END",
        "DECLARE s text; BEGIN EXECUTE 'DROP TABLE account' INTO s; END",
        "#variable_conflict use_column BEGIN END"
      })
  void whatABodyCannotHaveIsRefusedAsSuch(String body) throws SQLException {
    run(BANK);
    fails("0A000", () -> run("DO $$ " + body + " $$"));
  }

  @Test
  void aCallableStatementGivesOutParametersAndAnErrorItsLine() throws SQLException {
    run(BANK);
    try (CallableStatement call = db().prepareCall("{call pay(?, ?, ?, ?)}")) {
      call.setInt(1, 1);
      call.setInt(2, 1);
      call.setArray(3, db().createArrayOf("int4", new Integer[] {2, 2, 2, 2, 2, 2}));
      call.registerOutParameter(4, Types.INTEGER);
      call.execute();
      assertThat(call.getInt(4)).isEqualTo(4);
      assertThat(fails("P0001", call::execute).getMessage())
          .contains("account 1 is overdrawn", "procedure pay line 9");
    }
    assertThat(rows("CALL pay(1, 2, '{1}', NULL)")).containsExactly("15");
    assertThat(fails("42601", () -> run("DO $$\nBEGIN\n  DELETE t;\nEND $$")).getMessage())
        .contains("line 3");
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void aCallCountsAsOneCommitOrOneRollback(String protocol) throws SQLException {
    run(connect("?protocol=" + protocol), BANK);
    run("CALL pay(1, 1, '{2}', NULL)");
    run("UPDATE account SET balance = 0");
    fails("P0001", () -> run("CALL pay(1, 1, '{2}', NULL)"));
    assertThat(
            rows(
                "SELECT value FROM weft_stats WHERE name IN ('commits', 'rollbacks') ORDER BY name"))
        .containsExactly("3", "1");
  }

  @Test
  void explainShowsInstructionsListsAndDependencies() throws SQLException {
    run(BANK);
    assertThat(rows("EXPLAIN CALL pay(1, 2, '{1, 3}', NULL)").stream().map(String::strip))
        .containsSubsequence(
            "1. FOREACH payee IN ARRAY payees  (line 4)",
            "List: writes table account (1, 1 or 3): balance",
            "Data dependencies: 2",
            "Control dependencies: 2",
            "List: writes table account (1, 2): balance",
            "7. IF rest < 0  (line 9)",
            "Data dependencies: 6",
            "Control dependencies: 7");
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void anEndlessLoopIsStoppedAndThoseBehindItGoOn(String protocol) throws Exception {
    Connection looping = connect("?protocol=" + protocol);
    run(looping, BANK);
    try (Statement statement = looping.createStatement()) {
      String endless =
          "DO $$ BEGIN LOOP UPDATE account SET owner = 'x' WHERE false; END LOOP; END $$";
      statement.setQueryTimeout(1);
      Future<Boolean> loop = threads.submit(() -> statement.execute(endless));
      while (rows("SELECT 1 FROM weft_transactions WHERE NOT read_only").isEmpty()
          && !loop.isDone()) {
        Thread.onSpinWait();
      }
      run("UPDATE account SET owner = 'y'");
      fails("57014", loop::get);
    }
    assertThat(rows("SELECT DISTINCT owner FROM account")).containsExactly("y");
  }

  @Test
  void underDataflowAProgramFollowsAChangeOfSchemaThatWasPlacedBeforeIt() throws Exception {
    Connection changing = connect("?protocol=dataflow");
    run(changing, BANK);
    changing.setAutoCommit(false);
    run(changing, "ALTER TABLE account ADD UNIQUE (owner, balance)");
    Future<List<String>> call =
        threads.submit(() -> rows(connect(""), "CALL pay(1, 1, '{2}', NULL)"));
    awaitWaiter();
    changing.commit();
    assertThat(call.get()).containsExactly("9");
    assertThat(rows("SELECT id FROM account WHERE owner = 'b' AND balance = 11"))
        .containsExactly("2");
  }

  private static String outcome(Connection connection, String sql) {
    try (Statement statement = connection.createStatement()) {
      String last = "ok";
      for (boolean rows = statement.execute(sql);
          rows || statement.getUpdateCount() >= 0;
          rows = statement.getMoreResults()) {
        last = rows ? rows(statement.getResultSet()).get(0) : "ok";
      }
      return last;
    } catch (SQLException e) {
      return "ERROR " + e.getSQLState() + ": " + e.getMessage();
    }
  }
}

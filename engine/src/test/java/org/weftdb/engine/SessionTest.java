package org.weftdb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.sql.error.ErrorField;
import org.weftdb.sql.type.Type;

/** The facade, as a server of PostgreSQL's protocol would use it. */
class SessionTest {
  private final Session session = Databases.connect(new Url("jdbc:weft:mem:", new Properties()));
  private final StatementHandle handle = new StatementHandle(notice -> {}, false);

  @BeforeEach
  void createTable() {
    session.setFailsWholeTransactions(true);
    run("CREATE TABLE t (id int PRIMARY KEY); INSERT INTO t VALUES (1), (2)");
  }

  @AfterEach
  void close() {
    session.close();
  }

  private List<PreparedSql> prepare(String script) {
    return session.prepare(script, QuestionMark.OPERATOR, null);
  }

  /** Returns the last statement's tag. */
  private String run(String script) {
    String tag = "";
    for (PreparedSql statement : prepare(script)) {
      StatementResult result = session.execute(statement, new Object[0], handle);
      tag = statement.commandTag(result, result.firstRows().size());
    }
    return tag;
  }

  private DatabaseException failure(String script) {
    return assertThrows(DatabaseException.class, () -> run(script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          (TABLE t) => SELECT 2
          INSERT INTO t VALUES (3) RETURNING id => INSERT 0 1
          WITH x AS (SELECT 1) UPDATE t SET id = -id => UPDATE 2
          DELETE FROM t WHERE id = 9 => DELETE 0
          MERGE INTO t USING t s ON t.id = s.id WHEN MATCHED THEN DELETE => MERGE 2
          CREATE TABLE u AS TABLE t => SELECT 2
          CREATE TABLE u AS TABLE t WITH NO DATA => CREATE TABLE AS
          create unique index on t (id) => CREATE INDEX
          CREATE OR REPLACE VIEW v AS TABLE t => CREATE VIEW
          ALTER TABLE t RENAME TO u => ALTER TABLE
          DROP SEQUENCE IF EXISTS s => DROP SEQUENCE
          COMMENT ON TABLE t IS 'x' => COMMENT
          TRUNCATE t => TRUNCATE TABLE
          START TRANSACTION => START TRANSACTION
          BEGIN; LOCK t => LOCK TABLE
          BEGIN; END => COMMIT
          BEGIN; ABORT => ROLLBACK
          BEGIN; SAVEPOINT a; ROLLBACK TO a => ROLLBACK
          BEGIN; SAVEPOINT a; RELEASE SAVEPOINT a => RELEASE
          SET jit TO DEFAULT => SET
          RESET jit => RESET
          SHOW jit => SHOW
          DISCARD ALL => DISCARD ALL
          EXPLAIN TABLE t => EXPLAIN
          ANALYSE => ANALYZE
          VACUUM => VACUUM
          """)
  void commandTagsArePostgresqls(String script, String tag) {
    assertThat(run(script)).isEqualTo(tag);
  }

  @Test
  void aFailureHasItsFields() {
    DatabaseException duplicate = failure("INSERT INTO t VALUES (1)");
    assertThat(duplicate.code()).isEqualTo("23505");
    assertThat(duplicate.message()).endsWith("\"t_pkey\"");
    assertThat(duplicate.field(ErrorField.DETAIL)).isEqualTo("Key (id)=(1) already exists.");
    assertThat(duplicate.field(ErrorField.CONSTRAINT)).isEqualTo("t_pkey");
  }

  @Test
  void whatTheStoreThrowsIsTheSameType() {
    DatabaseException late =
        failure("SET statement_timeout = 1; SELECT count(*) FROM generate_series(1, 1e12::int8)");
    assertThat(late.code()).isEqualTo("57014");
    assertThat(late.isTimeout()).isTrue();
    assertThat(failure("SHUTDOWN; SELECT 1").code()).isEqualTo("57P01");
    assertThat(
            assertThrows(
                    DatabaseException.class, () -> new Url("jdbc:weft:mem:?a=b", new Properties()))
                .code())
        .isEqualTo("08001");
  }

  @Test
  void questionMarksCanBeOperatorsBesideParameters() {
    PreparedSql statement = prepare("SELECT '{}'::jsonb ? 'a' FROM t WHERE id = $1").get(0);
    assertThat(session.parameterTypes(statement)).containsExactly(Type.INTEGER);
    assertThat(session.execute(statement, new Object[] {"1"}, handle).firstRows().get(0))
        .startsWith(false);

    String wrong = "SELECT j ? 'a', j ?| k FROM WHERE";
    assertThat(failure(wrong).position()).isEqualTo(wrong.indexOf("WHERE") + 1);
  }

  @ParameterizedTest
  @CsvSource({"SELECT 1 / 0", "SELECT +", "RELEASE nothing"})
  void aFailureFailsItsWholeTransaction(String mistake) {
    run("BEGIN; DELETE FROM t");
    assertThat(session.transactionStatus()).isEqualTo(TransactionStatus.OPEN);
    failure(mistake);
    assertThat(session.transactionStatus()).isEqualTo(TransactionStatus.FAILED);
    for (String refused :
        List.of("SELECT 1", "BEGIN", "SAVEPOINT a", "SET jit = on", "CHECKPOINT")) {
      assertThat(failure(refused).code()).as(refused).isEqualTo("25P02");
    }
    assertThat(session.resultColumns(prepare("ROLLBACK").get(0))).isEmpty();
    assertThat(run("COMMIT")).isEqualTo("ROLLBACK");
    assertThat(session.transactionStatus()).isEqualTo(TransactionStatus.IDLE);
    assertThat(run("TABLE t")).isEqualTo("SELECT 2");
  }

  @Test
  void aSavepointMendsAFailedTransaction() {
    run("BEGIN; DELETE FROM t WHERE id = 1; SAVEPOINT a; DELETE FROM t");
    session.statementFailed();
    assertThat(failure("RELEASE a").code()).isEqualTo("25P02");
    assertThat(run("ROLLBACK TO a; COMMIT")).isEqualTo("COMMIT");
    assertThat(run("TABLE t")).isEqualTo("SELECT 1");
  }

  @Test
  void severalResultsCanBeReadBitByBit() {
    run("BEGIN");
    PreparedSql query = prepare("SELECT generate_series(1, 1500)").get(0);
    StatementResult first = session.execute(query, new Object[0], handle);
    StatementResult second = session.execute(query, new Object[0], handle);
    for (StatementResult result : List.of(second, first)) {
      assertThat(result.firstRows().size() + session.fetch(result.rest()).size()).isEqualTo(1500);
      assertThat(session.fetch(result.rest())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          SELECT id, t.nothing FROM t => t.nothing
          SELECT 1; SELECT 'é𝄞', 2 FROM t, nothing => nothing
          SELECT 'long before', abs(nothing(id)) FROM t => nothing
          UPDATE t SET id = id + true => +
          SELECT 1::nothing => nothing
          CREATE VIEW v AS SELECT nothing FROM t => nothing
          """)
  void anErrorInBindingHasAPosition(String script, String culprit) {
    // The first shares its tree with the second, and has its names elsewhere.
    failure(script.replace("long before", ""));
    assertThat(failure(script).position())
        .isEqualTo(script.codePointCount(0, script.indexOf(culprit)) + 1);
  }

  @ParameterizedTest
  @CsvSource({"TABLE locks, false", "TABLE draws, false", "SELECT 1 AS share, true"})
  void bindingTellsWhetherAQueryWrites(String query, boolean onlyReads) {
    run(
        "CREATE SEQUENCE s; CREATE VIEW draws AS SELECT nextval('s'); CREATE VIEW locks AS TABLE t FOR UPDATE");
    run(query);
    assertThat(prepare(query).get(0).prepared.isReadOnly()).isEqualTo(onlyReads);
  }

  @Test
  void aQueryThatTurnsOutToWriteIsUndoneIfItFails() {
    session.setFailsWholeTransactions(false);
    run("BEGIN");
    failure(
        "WITH gone AS (DELETE FROM t RETURNING id), again AS (INSERT INTO t VALUES (7), (7)) TABLE gone");
    assertThat(run("COMMIT; TABLE t")).isEqualTo("SELECT 2");
  }
}

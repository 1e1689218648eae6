package org.weftdb.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.cc.Store;
import org.weftdb.sql.error.ErrorField;
import org.weftdb.sql.error.SqlError;

/** The fields of errors, and notices. */
class DiagnosticsTest {
  private final Store store = TestConnection.openStore();
  private final TestConnection sql = new TestConnection(store);

  @AfterEach
  void close() {
    store.close();
  }

  private SqlError failure(String statement) {
    return assertThrows(SqlError.class, () -> sql.run(statement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          INSERT INTO s.p VALUES (1, 2) => s p null null p_pkey
          INSERT INTO s.p VALUES (2, 1) => s p null null p_n_key
          INSERT INTO s.p VALUES (2, NULL) => s p n null null
          INSERT INTO s.p VALUES (2, -1) => s p null null p_n_check
          INSERT INTO c VALUES (9) => public c null null c_p_fkey
          ALTER TABLE s.p ADD CONSTRAINT big CHECK (n > 5) => s p null null big
          ALTER TABLE s.p ADD m int NOT NULL => s p m null null
          INSERT INTO c VALUES (1); CREATE UNIQUE INDEX once ON c (p) => public c null null once
          INSERT INTO c VALUES (1); ALTER TABLE c ADD PRIMARY KEY (p) => public c null null c_pkey
          ALTER TABLE s.p ALTER id TYPE int USING 2 => public c null null c_p_fkey
          DELETE FROM s.p => public c null null c_p_fkey
          DO $$ BEGIN RAISE 'x' USING SCHEMA = 'a', TABLE = 'b', COLUMN = 'c', DATATYPE = 'd', CONSTRAINT = 'e'; END $$ => a b c d e
          DO $$ BEGIN DELETE FROM s.p; EXCEPTION WHEN others THEN RAISE; END $$ => public c null null c_p_fkey
          """)
  void anErrorNamesItsObjects(String statement, String names) {
    sql.run(
        """
        CREATE SCHEMA s; CREATE TABLE s.p (id int PRIMARY KEY, n int NOT NULL UNIQUE CHECK (n > 0));
        CREATE TABLE c (p int REFERENCES s.p); INSERT INTO s.p VALUES (1, 1); INSERT INTO c VALUES (1)
        """);
    SqlError error = failure(statement);
    assertThat(
            Stream.of(
                    ErrorField.SCHEMA,
                    ErrorField.TABLE,
                    ErrorField.COLUMN,
                    ErrorField.DATA_TYPE,
                    ErrorField.CONSTRAINT)
                .map(field -> String.valueOf(error.field(field)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(names);
  }

  @Test
  void aMessageIsKeptApartFromItsDetail() {
    SqlError error = failure("DO $$ BEGIN RAISE 'm' USING HINT = 'h', DETAIL = 'd'; END $$");
    assertThat(error.message()).isEqualTo("m");
    assertThat(error).hasMessage("m\n  Detail: d\n  Hint: h\n  Where: DO block line 1");

    sql.run(
        "DO $$ BEGIN RAISE E'a\\n  Hint: b'; EXCEPTION WHEN others THEN RAISE INFO '%', SQLERRM; END $$");
    assertThat(sql.notices()).containsExactly("INFO 00000 a\n  Hint: b");
  }

  @Test
  void aPositionCountsTheCharactersOfTheCallersText() {
    assertThat(failure("SELECT '😀'; SELECT 1 FROM WHERE").position()).isEqualTo(27);
    assertThat(failure("SELECT 'a").position()).isEqualTo(8);
    assertThat(failure("SELECT 1 +").position()).isEqualTo(11);
    assertThat(failure("DO $$ BEGIN EXECUTE 'SELECT +'; END $$").position()).isZero();
    assertThat(failure("SELECT nextval('\"a')").position()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"debug1, d l i n w", "log, l i n w", "notice, i n w", "warning, i w", "error, i"})
  void theClientChoosesItsNotices(String least, String messages) {
    sql.run("SET client_min_messages = " + least);
    sql.run(
        "DO $$ BEGIN RAISE DEBUG 'd'; RAISE LOG 'l'; RAISE INFO 'i'; RAISE NOTICE 'n'; RAISE WARNING 'w'; END $$");
    assertThat(sql.notices())
        .map(line -> line.substring(line.length() - 1))
        .containsExactly(messages.split(" "));
  }

  @Test
  void noticesAreBounded() {
    sql.run("DO $$ BEGIN FOR i IN 1..10005 LOOP RAISE WARNING '%', i; END LOOP; END $$");
    List<String> notices = sql.notices();
    assertThat(notices)
        .hasSize(10_001)
        .endsWith("WARNING 01000 10000", "WARNING 01000 5 more notices were left out");
    assertThat(sql.notices()).isEmpty();
  }
}

package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest extends WithDatabase {
  private static final String NAMING =
      """
      CREATE TYPE mood AS ENUM ('ok'); CREATE SEQUENCE ticket; CREATE SCHEMA s;
      CREATE TABLE s.t (a text CHECK (a::mood >= 'ok') CHECK (nextval('ticket') > 0))
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"sync", "async"})
  void whatWasCommittedIsThereUnderAnotherProtocol(String durability) throws SQLException {
    try (Connection first = open("shop?protocol=2pl&durability=" + durability)) {
      run(
          first,
          "CREATE TABLE t (id serial PRIMARY KEY, a text); CREATE VIEW v AS SELECT nextval('t_id_seq')");
      run(first, "INSERT INTO t (a) VALUES ('kept')");
      assertThat(rows(first, "TABLE v")).containsExactly("2");
      assertThat(rows(first, "SELECT nextval('t_id_seq')")).containsExactly("3");
      run(first, "BEGIN; UPDATE t SET a = 'dropped'");
    }
    try (Connection second = open("shop?protocol=graph")) {
      assertThat(second.getCatalog()).isEqualTo("shop");
      assertThat(rows(second, "INSERT INTO t (a) VALUES ('new'); TABLE t"))
          .containsExactly("1 kept", "4 new");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2BP01 | DROP TYPE mood",
        "none | CREATE TYPE s.mood AS ENUM ('other')",
        "none | ALTER TYPE mood SET SCHEMA s",
        "2BP01 | DROP SEQUENCE ticket",
        "none | ALTER SEQUENCE ticket RENAME TO turn",
        "none | CREATE TABLE s.ticket AS SELECT 1"
      })
  void noStatementTakesFromATableWhatItsExpressionsName(String state, String statement)
      throws SQLException {
    try (Connection first = open("db")) {
      run(first, NAMING);
      if (state.equals("none")) {
        run(first, statement);
      } else {
        fails(state, () -> run(first, statement));
      }
    }
    try (Connection second = open("db")) {
      assertThat(rows(second, "INSERT INTO s.t VALUES ('ok'); TABLE s.t")).containsExactly("ok");
    }
  }

  @Test
  void aTablesExpressionsFollowAnEnumThatNoColumnHas() throws SQLException {
    try (Connection first = open("db")) {
      run(first, NAMING);
      run(first, "ALTER TYPE mood ADD VALUE 'glad'; INSERT INTO s.t VALUES ('glad')");
      run(first, "ALTER TYPE mood RENAME TO temper");
    }
    try (Connection second = open("db")) {
      assertThat(rows(second, "TABLE s.t")).containsExactly("glad");
      fails("22P02", () -> run(second, "INSERT INTO s.t VALUES ('cross')"));
    }
  }

  @Test
  void everySpellingOfAPathIsOneDatabase() throws SQLException, IOException {
    boolean unicode =
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('é');
    String folder = unicode ? "mes données" : "my data";
    try (Connection first = open(folder + "/db")) {
      Files.createSymbolicLink(directory.resolve("link"), directory.resolve(folder));
      try (Connection second = open("./link/db/")) {
        run(first, "CREATE TABLE t AS SELECT 1");
        assertThat(rows(second, "TABLE t")).containsExactly("1");
      }
      fails("08001", () -> open("link/db?durability=async"));
    }
  }

  @Test
  void aBackupOpensAsADatabase() throws SQLException {
    String backUp = "BACKUP TO '" + directory.resolve("copy") + "'";
    run("CREATE TABLE t (a int); INSERT INTO t VALUES (1)");
    Connection writer = transaction();
    run(writer, "INSERT INTO t VALUES (2)");
    fails("25001", () -> run(writer, backUp));
    run(backUp);
    fails("58P02", () -> run(backUp));
    try (Connection copy = open("copy")) {
      assertThat(rows(copy, "TABLE t")).containsExactly("1");
    }
  }

  @Test
  void somebodyElsesFilesAreRefusedUntouched() throws IOException {
    Path notes = Files.writeString(directory.resolve("notes.txt"), "mine");
    fails("58P02", () -> open("notes.txt"));
    fails("58P02", () -> open(""));
    assertThat(directory.toFile().list()).containsExactly("notes.txt");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void anInterruptHarmsNothing() throws SQLException {
    try (Connection connection = open("db")) {
      run(connection, "CREATE TABLE t (a int)");
      connection.setAutoCommit(false);
      run(connection, "INSERT INTO t VALUES (1)");
      Thread.currentThread().interrupt();
      connection.commit();
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    try (Connection again = open("db")) {
      assertThat(rows(again, "TABLE t")).containsExactly("1");
    }
  }

  private Connection open(String path) throws SQLException {
    return DriverManager.getConnection("jdbc:weft:file:" + directory + "/" + path);
  }
}

package org.weftdb.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.weftdb.jdbc.WeftDataSource;

/** Makes each kind of error happen, and lists the SQLState and exception class that it has. */
final class SqlStates {
  private static final String SCHEMA =
      """
      CREATE TABLE t (id int PRIMARY KEY, n int NOT NULL CHECK (n >= 0), up int REFERENCES t,
        g int GENERATED ALWAYS AS (n * 2) STORED);
      INSERT INTO t (id, n) VALUES (1, 1), (2, 2)
      """;

  private final Facts facts = new Facts();

  private interface Mistake {
    void make() throws SQLException, IOException;
  }

  private SqlStates() {}

  /** Takes an empty directory to make databases in. */
  static Facts facts(Path scratch) throws IOException, SQLException {
    SqlStates states = new SqlStates();
    states.ofStatements();
    states.ofTheDriver();
    states.ofWaits();
    states.ofFiles(scratch);
    return states.facts;
  }

  private void ofStatements() throws IOException, SQLException {
    List<String> lines;
    try (InputStream in = SqlStates.class.getResourceAsStream("mistakes.sql")) {
      lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    for (String script : Answers.statements(lines)) {
      try (Connection db = open("mem:")) {
        Answers.of(db, SCHEMA);
        note(script, () -> Answers.of(db, script));
      }
    }
  }

  private void ofTheDriver() throws IOException, SQLException {
    Connection db = open("mem:");
    PreparedStatement query = db.prepareStatement("SELECT ?::text");
    Reader closed = Reader.nullReader();
    closed.close();
    note("an unknown option", () -> open("mem:?colour=red"));
    note("a parameter that is not there", () -> query.setInt(2, 1));
    note("a parameter that is not set", query::execute);
    note("a stream that fails", () -> query.setCharacterStream(1, closed));
    query.setString(1, "x");
    note("a value before the first row", () -> query.executeQuery().getString(1));
    note("executeUpdate of a query", query::executeUpdate);
    note("executeQuery of a change", () -> db.createStatement().executeQuery("CREATE SCHEMA s"));
    query.close();
    note("a closed statement", query::execute);
    db.close();
    note("a closed connection", db::createStatement);
  }

  private void ofWaits() throws IOException, SQLException {
    try (WeftDataSource source = new WeftDataSource("jdbc:weft:mem:waits");
        Connection first = source.getConnection();
        Connection second = source.getConnection()) {
      Answers.of(first, SCHEMA);
      note("COMMIT in transact", () -> source.transact(db -> Answers.of(db, "COMMIT")));
      Answers.of(first, "BEGIN; SELECT n FROM t WHERE id = 1");
      Answers.of(second, "UPDATE t SET n = 5 WHERE id = 1");
      note("a lost update", () -> Answers.of(first, "UPDATE t SET n = 6 WHERE id = 1; COMMIT"));
      Answers.of(first, "ROLLBACK");
      Answers.of(first, "BEGIN; SELECT * FROM t FOR UPDATE");
      note("NOWAIT", () -> Answers.of(second, "SELECT * FROM t FOR UPDATE NOWAIT"));
      note("a lock's time-out", () -> Answers.of(second, "SET lock_timeout = 1; DELETE FROM t"));
      Answers.of(first, "ROLLBACK");
      Answers.of(first, "SHUTDOWN");
      note("a database that is shut down", () -> Answers.of(second, "TABLE t"));
    }
  }

  private void ofFiles(Path scratch) throws IOException, SQLException {
    Path foreign = Files.createDirectory(scratch.resolve("foreign"));
    Files.writeString(foreign.resolve("letter.txt"), "Dear Ada");
    note("a directory with other files", () -> open("file:" + foreign));

    Path damaged = scratch.resolve("damaged");
    open("file:" + damaged).close();
    byte[] manifest = Files.readAllBytes(damaged.resolve("weft.manifest"));
    manifest[manifest.length - 1] ^= 1;
    Files.write(damaged.resolve("weft.manifest"), manifest);
    note("a damaged file", () -> open("file:" + damaged));

    Path held = scratch.resolve("held");
    Process holder = ScriptProcess.start(held, List.of());
    try {
      note("a database that another process has open", () -> open("file:" + held));
    } finally {
      holder.destroyForcibly().onExit().join();
    }
  }

  private void note(String what, Mistake mistake) throws IOException {
    try {
      mistake.make();
    } catch (SQLException e) {
      facts.offer(e.getSQLState(), "comes of " + what);
      for (Class<?> type = e.getClass(); type != SQLException.class; type = type.getSuperclass()) {
        facts.offer(e.getSQLState(), "is a " + type.getSimpleName());
      }
    }
  }

  private static Connection open(String where) throws SQLException {
    return DriverManager.getConnection("jdbc:weft:" + where);
  }
}

package org.weftdb.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What other processes find in the directory of a database that is open. */
class DirectoryTest extends WithDatabase {
  @TempDir Path directory;

  @Test
  void readingItsFilesDoesNotLoseTheLockAndACopyIsNotLocked() throws Exception {
    try (Connection live = open("live")) {
      run(live, "CREATE TABLE t AS SELECT 1");
      copy();
      assertThat(OtherProcess.run("64m", Opener.class, url("live"), url("copy")))
          .containsExactly("55006", "open");
    }
    assertThat(OtherProcess.run("64m", Opener.class, url("live"))).containsExactly("open");
  }

  @Test
  void aKilledProcessLeavesNoLock() throws Exception {
    Process holder = OtherProcess.start("64m", Opener.class, url("live"));
    try {
      assertThat(holder.inputReader(UTF_8).readLine()).isEqualTo("open");
      fails("55006", () -> open("live"));
    } finally {
      holder.destroyForcibly().waitFor();
    }
    open("live").close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT nextval('s')",
        "TABLE drawing",
        "SELECT \"nextval\"('s')",
        "SELECT pg_catalog.\"setval\"('s', 7)",
        "SELECT (TABLE drawing), g FROM generate_series(1, 5000) g"
      })
  void aNumberThatWasShownIsNotDrawnAgainAfterAKill(String query) throws Exception {
    try (Connection live = open("live")) {
      run(live, "CREATE SEQUENCE s; CREATE VIEW drawing AS SELECT nextval('s')");
      ResultSet result = live.createStatement().executeQuery(query);
      assertThat(result.next()).isTrue();
      copy();
      try (Connection killed = open("copy")) {
        assertThat(rows(killed, "SELECT nextval('s') > " + result.getLong(1))).containsExactly("t");
      }
    }
  }

  /** Leaves what a kill would, since nothing is being written. */
  private void copy() throws IOException {
    Path copy = Files.createDirectory(directory.resolve("copy"));
    try (Stream<Path> files = Files.list(directory.resolve("live"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
  }

  private Connection open(String name) throws SQLException {
    return DriverManager.getConnection(url(name));
  }

  private String url(String name) {
    return "jdbc:weft:file:" + directory.resolve(name);
  }

  /** Says how opening each database goes, and keeps them open until its input ends. */
  static final class Opener {
    public static void main(String[] urls) throws IOException {
      for (String url : urls) {
        try {
          System.out.println(DriverManager.getConnection(url).isValid(0) ? "open" : "invalid");
        } catch (SQLException e) {
          System.out.println(e.getSQLState());
        }
      }
      System.exit(System.in.read() + 1);
    }
  }
}

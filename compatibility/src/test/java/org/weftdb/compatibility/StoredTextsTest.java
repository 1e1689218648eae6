package org.weftdb.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weftdb.engine.Session;
import org.weftdb.sql.catalog.Entry;

/** Opens the views and defaults that release 0.1.0 kept as text, and bound at each use. */
class StoredTextsTest {
  private final Release release = new Release(Release.ALL.resolve("0.1.0"));
  @TempDir Path directory;
  private String url;

  @BeforeEach
  void copy() throws IOException {
    url = "jdbc:weft:file:" + release.copy("stored-texts", directory.resolve("db"));
  }

  @Test
  void theyAnswerAsTheyDid() throws IOException, SQLException {
    DriverManager.getConnection(url).close();
    try (Connection db = DriverManager.getConnection(url)) {
      assertThat(
              Answers.transcript(
                  db, Files.readAllLines(release.file("stored-texts-questions.sql"))))
          .isEqualTo(Files.readAllLines(release.file("stored-texts-answers.txt")));
    }
  }

  @Test
  void aDeepViewDoesNotKeepASmallStackFromOpeningIt() throws Exception {
    for (int opening = 0; opening < 2; opening++) {
      FutureTask<List<String>> read =
          new FutureTask<>(
              () -> {
                try (Connection db = DriverManager.getConnection(url)) {
                  return Answers.of(db, "TABLE joined");
                }
              });
      new Thread(null, read, "small stack", 256 << 10).start();
      assertThat(read.get()).containsExactly("1|x|2|5");
    }
  }

  @Test
  void aViewWhoseLabelIsGoneStillDependsOnItsType() throws SQLException {
    try (Connection db = DriverManager.getConnection(url)) {
      assertThatThrownBy(() -> Answers.of(db, "DROP TYPE size")).hasMessageContaining("lost_label");
      Answers.of(db, "ALTER TYPE size ADD VALUE 'big'");
      assertThat(Answers.of(db, "TABLE lost_label")).containsExactly("big");
    }
  }

  @Test
  void aViewThatCouldNotBeBoundCanBeReplaced() throws SQLException {
    try (Connection db = DriverManager.getConnection(url)) {
      Answers.of(db, "CREATE OR REPLACE VIEW lost_type AS SELECT 'x' AS label");
      assertThat(Answers.of(db, "TABLE lost_type")).containsExactly("x");
    }
  }

  @Test
  void noCopyUsesAnIdAgain() throws SQLException {
    Path backup = directory.resolve("backup");
    String memory = "jdbc:weft:mem:stored-texts";
    int dropped;
    try (Connection db = DriverManager.getConnection(url)) {
      dropped = idOfPassingEntry(db);
      Answers.of(db, "BACKUP TO '" + backup + "'");
    }
    for (String other : new String[] {url, "jdbc:weft:file:" + backup}) {
      try (Connection db = DriverManager.getConnection(other)) {
        assertThat(idOfPassingEntry(db)).isGreaterThan(dropped);
      }
    }
    try (Connection db = DriverManager.getConnection(memory)) {
      dropped = idOfPassingEntry(db);
      try (Connection copy = DriverManager.getConnection("jdbc:weft:mem:?from=stored-texts")) {
        assertThat(idOfPassingEntry(copy)).isGreaterThan(dropped);
      }
      Answers.of(db, "SHUTDOWN");
    }
  }

  private static int idOfPassingEntry(Connection db) throws SQLException {
    Answers.of(db, "CREATE SCHEMA passing");
    int id =
        db.unwrap(Session.class).catalog().entries().stream()
            .mapToInt(Entry::id)
            .max()
            .orElseThrow();
    Answers.of(db, "DROP SCHEMA passing");
    return id;
  }
}

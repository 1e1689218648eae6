package org.weftdb.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.engine.Session;

/** Opens the indexes that release 0.1.0 built with functions that give other results now. */
class StaleIndexesTest {
  private final Logger logger = Logger.getLogger("org.weftdb");
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path directory;

  @BeforeEach
  void copyAndListen() throws IOException {
    new Release(Release.ALL.resolve("0.1.0")).copy("stale-indexes", directory);
    logger.setFilter(
        record -> {
          if (record.getLevel().equals(Level.WARNING)) {
            warnings.add(record.getMessage());
          }
          return false;
        });
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive", "dataflow"})
  void theyAreRebuilt(String protocol) throws SQLException {
    for (int opening = 0; opening < 2; opening++) {
      try (Connection db = open("?protocol=" + protocol)) {
        String prefix = "substring(word FROM 'a|ab|abc')";
        assertFinds(db, "by_prefix", "words WHERE " + prefix + " = 'abc'", "1");
        assertFinds(
            db, "by_length", "app.codes WHERE length(substring(code FROM 'a|ab')) = 2", "2");
        assertThat(
                Answers.of(db, "SELECT id FROM words WHERE word = 'abx' AND " + prefix + " = 'ab'"))
            .containsExactly("2");
        assertThat(db.unwrap(Session.class).verify()).isEmpty();
        assertThatThrownBy(() -> Answers.of(db, "INSERT INTO words VALUES (4, 'XYZ')"))
            .hasMessageContaining("still_unique");
      }
    }
  }

  @Test
  void oneThatCannotBeRebuiltIsDroppedWithAWarning() throws SQLException {
    try (Connection db = open("")) {
      assertThat(Answers.of(db, "SELECT indexname FROM pg_indexes ORDER BY 1"))
          .containsExactly(
              "by_length",
              "by_prefix",
              "codes_pkey",
              "only_ab",
              "still_unique",
              "unique_hash",
              "words_pkey");
      assertThat(Answers.of(db, "SELECT code FROM app.codes ORDER BY id"))
          .containsExactly("a1", "ab");
      assertThat(warnings)
          .satisfiesExactly(
              text -> assertThat(text).contains("\"now_collides\"", "is duplicated"),
              text -> assertThat(text).contains("\"now_fails\"", "division by zero"),
              text -> assertThat(text).contains("\"now_invalid\"", "regular expression"));

      String warning = warnings.get(0);
      Answers.of(db, "DELETE FROM app.codes WHERE id = 2");
      Answers.of(db, warning.substring(warning.indexOf("CREATE UNIQUE INDEX")));
      assertThatThrownBy(() -> Answers.of(db, "INSERT INTO app.codes VALUES (2, 'ab')"))
          .hasMessageContaining("now_collides");
    }
  }

  @Test
  void whatCanNoLongerBeCreatedGoesOnWorking() throws SQLException {
    try (Connection db = open("")) {
      assertThat(Answers.of(db, "TABLE sums")).containsExactly("1", "3", "5");
      assertThat(Answers.of(db, "CALL last_sum(NULL)")).containsExactly("5");
      Answers.of(db, "DROP INDEX still_unique");
      assertThatThrownBy(() -> Answers.of(db, "INSERT INTO words VALUES (4, 'xyz')"))
          .hasMessageContaining("unique_hash");
    }
  }

  @Test
  void onlyTheFirstOpeningWrites() throws IOException, SQLException {
    assertThat(ByteBuffer.wrap(manifest()).getInt(4)).isEqualTo(1);
    open("").close();
    byte[] upgraded = manifest();
    assertThat(ByteBuffer.wrap(upgraded).getInt(4)).isEqualTo(2);
    open("").close();
    assertThat(manifest()).isEqualTo(upgraded);
  }

  private static void assertFinds(Connection db, String index, String from, String id)
      throws SQLException {
    assertThat(Answers.of(db, "EXPLAIN SELECT id FROM " + from).toString()).contains(index);
    assertThat(Answers.of(db, "SELECT id FROM " + from)).containsExactly(id);
  }

  private byte[] manifest() throws IOException {
    return Files.readAllBytes(directory.resolve("weft.manifest"));
  }

  private Connection open(String options) throws SQLException {
    return DriverManager.getConnection("jdbc:weft:file:" + directory + options);
  }
}

package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays each {@link Script}. The outcomes are PostgreSQL's: {@code -Ppostgres} checks that, and
 * with {@code -Drecord} writes them.
 */
class ScriptsTest {
  @ParameterizedTest
  @MethodSource("org.weftdb.conformance.Script#files")
  void weftGivesTheOutcomes(Path file) throws Exception {
    try (Connection weft = Outcome.weft()) {
      assertThat(Script.read(file).differencesOn(weft)).as(file.toString()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT 1;\n> 2",
        "SELECT 1;",
        "SELECT 1;\n> 1\n> 1",
        "VALUES (1), (2);\n> 2\n> 1",
        "SELECT 1 / 0;\n> ERROR 22003",
        "SELECT 1 / 0;"
      })
  void anotherOutcomeIsNoticed(String text) throws Exception {
    try (Connection weft = Outcome.weft()) {
      assertThat(Script.parse(text).differencesOn(weft)).hasSize(1);
    }
  }

  @Test
  @Tag("postgres")
  void postgresGivesTheOutcomes() throws Exception {
    try (Postgres postgres = new Postgres()) {
      for (Path file : Script.files()) {
        try (Connection connection = postgres.fresh()) {
          // Weft has uuid_generate_v4 without it.
          Outcome.execute(connection, "CREATE EXTENSION \"uuid-ossp\"");
          if (Boolean.getBoolean("record")) {
            Files.writeString(file, Script.read(file).playedOn(connection).toString());
          } else {
            assertThat(Script.read(file).differencesOn(connection)).as(file.toString()).isEmpty();
          }
        }
      }
    }
  }
}

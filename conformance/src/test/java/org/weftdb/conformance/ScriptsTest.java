package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays the scripts in {@code src/test/scripts}. A statement ends with a semicolon at the end of a
 * line, and the lines after it that start with {@code >} are its outcome. The outcomes are
 * PostgreSQL's: {@code -Ppostgres} checks that, and with {@code -Drecord} writes them.
 */
class ScriptsTest {
  static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/scripts"))) {
      return files.sorted().toList();
    }
  }

  /** Returns a script's statements, in order. */
  static List<String> statements(Path script) throws IOException {
    return List.of(Files.readString(script).replaceAll("(?m)^>.*\n", "").split("(?<=;\n)", 0));
  }

  private static String play(Path script, Connection connection) throws IOException {
    Outcome.of(connection, "SET TIME ZONE 'UTC'");
    StringBuilder played = new StringBuilder();
    for (String statement : statements(script)) {
      played.append(statement);
      Outcome.of(connection, statement)
          .forEach(line -> played.append("> ").append(line).append('\n'));
    }
    return played.toString();
  }

  private static void assertPlaysAsWritten(Path script, Connection connection) throws IOException {
    String boundary = "(?m)(?<=\n)(?=[^>])";
    String[] written = Files.readString(script).split(boundary, -1);
    String[] played = play(script, connection).split(boundary, -1);
    assertThat(
            IntStream.range(0, written.length)
                .filter(i -> !written[i].equals(played[i]))
                .mapToObj(
                    i ->
                        "\n"
                            + written[i]
                            + "but gave\n"
                            + played[i].substring(played[i].indexOf('\n') + 1))
                .collect(Collectors.joining()))
        .as(script.toString())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void weftGivesTheOutcomes(Path script) throws Exception {
    try (Connection weft = Outcome.weft()) {
      assertPlaysAsWritten(script, weft);
    }
  }

  @Test
  @Tag("postgres")
  void postgresGivesTheOutcomes() throws Exception {
    try (Postgres postgres = new Postgres()) {
      for (Path script : scripts()) {
        try (Connection connection = postgres.fresh()) {
          if (Boolean.getBoolean("record")) {
            Files.writeString(script, play(script, connection));
          } else {
            assertPlaysAsWritten(script, connection);
          }
        }
      }
    }
  }
}

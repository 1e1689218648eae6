package org.weftdb.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file in {@code src/test/scripts}. A statement ends with a semicolon at the end of a line, and
 * the lines after it that start with {@code >} are its outcome. {@code \include NAME;} runs a file
 * in {@code src/test/fixtures}.
 */
record Script(List<Step> steps) {
  private static final String INCLUDE = "\\include ";

  /** A statement, with any comments before it, and the lines of its outcome. */
  record Step(String sql, List<String> outcome) {
    /** Returns the SQL to run, which for an include is that of its file. */
    String text() {
      if (!isInclude()) {
        return sql;
      }
      try {
        String name = sql.substring(INCLUDE.length(), sql.indexOf(';'));
        return Files.readString(Path.of("src/test/fixtures", name + ".sql"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    boolean isInclude() {
      return sql.startsWith(INCLUDE);
    }

    boolean succeeds() {
      return outcome.isEmpty() || !outcome.get(0).startsWith("ERROR ");
    }

    @Override
    public String toString() {
      return sql + outcome.stream().map(line -> "> " + line + "\n").collect(Collectors.joining());
    }
  }

  static List<Path> files() throws IOException {
    return filesIn(Path.of("src/test/scripts"));
  }

  /** Returns the scripts in a directory; with {@code -Dscript}, those whose names contain that. */
  static List<Path> filesIn(Path directory) throws IOException {
    String wanted = System.getProperty("script", "");
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.getFileName().toString().contains(wanted)).sorted().toList();
    }
  }

  static Script read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static Script parse(String text) {
    List<Step> steps = new ArrayList<>();
    StringBuilder sql = new StringBuilder();
    for (String line : text.lines().toList()) {
      if (line.startsWith(">")) {
        steps.get(steps.size() - 1).outcome().add(line.replaceFirst("> ?", ""));
      } else if (sql.append(line).append('\n').toString().endsWith(";\n")) {
        steps.add(new Step(sql.toString(), new ArrayList<>()));
        sql.setLength(0);
      }
    }
    if (!sql.toString().isBlank()) {
      throw new IllegalArgumentException("no semicolon after " + sql);
    }
    return new Script(steps);
  }

  /** Returns the same statements with the outcomes that they have on a database. */
  Script playedOn(Connection connection) {
    Outcome.of(connection, "SET TIME ZONE 'UTC'");
    return new Script(
        steps.stream()
            .map(step -> new Step(step.sql, Outcome.of(connection, step.text())))
            .toList());
  }

  /** Plays it, and describes each statement whose outcome is not the one written. */
  List<String> differencesOn(Connection connection) {
    List<Step> played = playedOn(connection).steps;
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (!steps.get(i).equals(played.get(i))) {
        differences.add("\n" + steps.get(i) + new Step("but gave\n", played.get(i).outcome));
      }
    }
    return differences;
  }

  @Override
  public String toString() {
    return steps.stream().map(Step::toString).collect(Collectors.joining());
  }
}

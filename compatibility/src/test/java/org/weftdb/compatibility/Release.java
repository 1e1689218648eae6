package org.weftdb.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.weftdb.engine.Session;

/** A directory with what one release offered and stored. */
record Release(Path directory) {
  static final Path ALL = Path.of("releases");
  static final String CLOSED = "closed";
  static final String KILLED = "killed";
  static final String ANSWERS = "answers.txt";

  static List<Release> all() throws IOException {
    try (Stream<Path> directories = Files.list(ALL)) {
      return directories.sorted().map(Release::new).toList();
    }
  }

  Path file(String name) {
    return directory.resolve(name);
  }

  Facts facts(Surface surface) throws IOException {
    return Facts.of(Files.readAllLines(file(surface.fileName())));
  }

  /** Copies one of its databases to a new directory, since opening changes it. */
  Path copy(String database, Path target) throws IOException {
    Files.createDirectories(target);
    try (Stream<Path> files = Files.list(file(database))) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
    return target;
  }

  /**
   * Reads a copy of the database, changes it, and reads it again after closing it and from a
   * backup. Returns every answer, and whatever a check of the indexes finds.
   */
  List<String> interview(Path copy) throws IOException, SQLException {
    Path backup = copy.resolveSibling(copy.getFileName() + "-backup");
    List<String> transcript = new ArrayList<>();
    ask(copy, "reads.sql", transcript);
    ask(copy, "writes.sql", transcript);
    ask(copy, "reads.sql", transcript);
    try (Connection db = open(copy)) {
      Answers.of(db, "BACKUP TO '" + backup + "'");
    }
    ask(backup, "reads.sql", transcript);
    return transcript;
  }

  private void ask(Path database, String questions, List<String> transcript)
      throws IOException, SQLException {
    try (Connection db = open(database)) {
      transcript.add("-- " + questions);
      transcript.addAll(Answers.transcript(db, Files.readAllLines(file(questions))));
      transcript.addAll(db.unwrap(Session.class).verify());
    }
  }

  private static Connection open(Path database) throws SQLException {
    return DriverManager.getConnection("jdbc:weft:file:" + database);
  }

  @Override
  public String toString() {
    return directory.getFileName().toString();
  }
}

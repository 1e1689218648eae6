package org.weftdb.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Another JVM that runs scripts on a database in files, and then keeps it open until told. */
final class ScriptProcess {
  private static final String READY = "ready";
  private static final String CHECKPOINT = "-- A checkpoint is written here.";

  private ScriptProcess() {}

  /** Returns once the scripts have run. Closing the process's input makes it close the database. */
  static Process start(Path database, List<Path> scripts) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Duser.timezone=UTC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(ScriptProcess.class.getName(), database.toString()));
    scripts.forEach(script -> command.add(script.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = process.inputReader(UTF_8).readLine();
    if (!READY.equals(said)) {
      process.destroyForcibly();
      throw new IOException("the scripts did not run: " + said);
    }
    return process;
  }

  /** Takes a directory and scripts. Each has its own connection, which stays open. */
  public static void main(String[] arguments) throws IOException, SQLException {
    String url = "jdbc:weft:file:" + arguments[0];
    List<Connection> connections = new ArrayList<>(List.of(DriverManager.getConnection(url)));
    for (String script : List.of(arguments).subList(1, arguments.length)) {
      Connection db = DriverManager.getConnection(url);
      connections.add(db);
      // A blank line ends a transaction, so that the log has many.
      for (String paragraph : Files.readString(Path.of(script)).split("\n\n", -1)) {
        if (paragraph.equals(CHECKPOINT)) {
          causeCheckpoint(db, Path.of(arguments[0]));
        } else {
          Answers.of(db, paragraph);
        }
      }
    }
    System.out.println(READY);
    System.in.readAllBytes();
    for (Connection db : connections) {
      db.close();
    }
  }

  /** Fills the log until the store starts another, and waits for the first to be deleted. */
  private static void causeCheckpoint(Connection db, Path database)
      throws IOException, SQLException {
    Answers.of(db, "CREATE TABLE ballast AS SELECT '' AS body");
    List<Path> before = logs(database);
    while (logs(database).equals(before)) {
      Answers.of(db, "UPDATE ballast SET body = repeat(md5(body), 256)");
    }
    while (Files.exists(before.get(0))) {
      Thread.onSpinWait();
    }
    Answers.of(db, "DROP TABLE ballast");
  }

  private static List<Path> logs(Path database) throws IOException {
    try (Stream<Path> files = Files.list(database)) {
      return files.filter(file -> file.toString().endsWith(".log")).toList();
    }
  }
}

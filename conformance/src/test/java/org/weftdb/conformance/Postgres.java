package org.weftdb.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server of the test's own, in a temporary directory and on a free loopback port. */
final class Postgres implements AutoCloseable {
  private final Path programs = programs();
  private final Path directory = Files.createTempDirectory("weft-postgres");
  private final Thread stopper = new Thread(this::stop);
  private final int port;

  Postgres() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    if (isRoot()) {
      Files.setOwner(
          directory,
          directory
              .getFileSystem()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName("postgres"));
    }
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "test",
        "-A",
        "trust",
        "-E",
        "UTF8",
        "--locale=C.UTF-8",
        "--lc-collate=C",
        "--no-sync");
    run(
        "pg_ctl",
        "-D",
        "data",
        "-w",
        "-l",
        "log",
        "-o",
        "-p " + port + " -h 127.0.0.1 -k '' -F -c jit=off -c log_min_messages=fatal",
        "start");
    Runtime.getRuntime().addShutdownHook(stopper);
  }

  /** Looks where {@code -Dpostgres.bin} says, or else where Debian and its kin put the programs. */
  private static Path programs() throws IOException {
    String given = System.getProperty("postgres.bin");
    if (given != null) {
      return Path.of(given);
    }
    try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
      return versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
    }
  }

  /** PostgreSQL refuses to run as root, so root runs it as the account that its package made. */
  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  private void run(String program, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(program + " failed: " + output);
    }
  }

  /** Returns a connection to the database, emptied. As in Weft, an error spoils no transaction. */
  Connection fresh() throws SQLException {
    Connection connection =
        DriverManager.getConnection(
            "jdbc:postgresql://127.0.0.1:"
                + port
                + "/postgres?user=test&prepareThreshold=0&autosave=always");
    for (String schema :
        Outcome.of(
            connection,
            "SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema)'")) {
      Outcome.execute(connection, "DROP SCHEMA \"" + schema + "\" CASCADE");
    }
    Outcome.execute(connection, "CREATE SCHEMA public");
    return connection;
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(stopper);
    stop();
  }

  private void stop() {
    try {
      run("pg_ctl", "-D", "data", "-w", "-m", "immediate", "stop");
      try (Stream<Path> files = Files.walk(directory)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

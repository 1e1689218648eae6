package org.weftdb.bench.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.weftdb.bench.contender.Jvm;

/** What a test suite pays for a database. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class NoDatabase {
  @Param public Embedded database;

  /** Opens a database, gives it ten tables and a hundred rows, and closes it. */
  @Benchmark
  public void newDatabase() throws SQLException {
    try (Connection connection = database.open();
        Statement statement = connection.createStatement()) {
      for (int table = 0; table < 10; table++) {
        statement.execute(
            "CREATE TABLE t"
                + table
                + " (id integer PRIMARY KEY, name varchar(40) NOT NULL, amount bigint)");
        for (int row = 0; row < 10; row++) {
          statement.execute(
              "INSERT INTO t" + table + " VALUES (" + row + ", 'row " + row + "', 100)");
        }
      }
    }
  }

  /** Starts a JVM and waits for its first result. */
  @Benchmark
  public void coldStart() throws IOException, InterruptedException {
    Process jvm = Jvm.start(FirstResult.class, database.name());
    try (BufferedReader out = jvm.inputReader(UTF_8)) {
      if (!"one".equals(out.readLine())) {
        throw new IllegalStateException(database + " gave no result");
      }
    } finally {
      jvm.destroyForcibly().waitFor();
    }
  }

  /** The program that {@link #coldStart} times. */
  public static final class FirstResult {
    private FirstResult() {}

    /** Takes the name of a database. */
    public static void main(String[] arguments) throws SQLException {
      try (Connection connection = Embedded.valueOf(arguments[0]).open();
          Statement statement = connection.createStatement()) {
        statement.execute("CREATE TABLE t (id integer PRIMARY KEY, name varchar(40))");
        statement.execute("INSERT INTO t VALUES (1, 'one')");
        ResultSet result = statement.executeQuery("SELECT name FROM t WHERE id = 1");
        result.next();
        System.out.println(result.getString(1));
      }
    }
  }
}

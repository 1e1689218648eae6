package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a database of its own, and short ways to ask things of it. */
abstract class WithDatabase {
  private static final AtomicInteger NAMES = new AtomicInteger();

  final String name = "test" + NAMES.incrementAndGet();
  final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Connection> opened = Collections.synchronizedList(new ArrayList<>());
  private Connection main;

  Connection connect(String options) throws SQLException {
    Connection connection = DriverManager.getConnection("jdbc:weft:mem:" + name + options);
    opened.add(connection);
    return connection;
  }

  Connection transaction() throws SQLException {
    Connection connection = connect("");
    connection.setAutoCommit(false);
    return connection;
  }

  Connection db() throws SQLException {
    if (main == null) {
      main = connect("");
    }
    return main;
  }

  @AfterEach
  void shutDown() throws SQLException {
    threads.shutdownNow();
    run(connect(""), "SHUTDOWN");
    for (Connection connection : opened) {
      connection.close();
    }
  }

  void run(String script) throws SQLException {
    run(db(), script);
  }

  static void run(Connection connection, String script) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(script);
    }
  }

  List<String> rows(String query) throws SQLException {
    return rows(db(), query);
  }

  static List<String> rows(Connection connection, String query) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      return rows(statement.executeQuery(query));
    }
  }

  /** Returns each row's values between spaces: those of some labels, or else all. */
  static List<String> rows(ResultSet result, String... labels) throws SQLException {
    List<String> rows = new ArrayList<>();
    while (result.next()) {
      StringJoiner row = new StringJoiner(" ");
      for (String label : labels) {
        row.add(result.getString(label));
      }
      for (int i = 1; labels.length == 0 && i <= result.getMetaData().getColumnCount(); i++) {
        row.add(result.getString(i));
      }
      rows.add(row.toString());
    }
    return rows;
  }

  /** Returns once some transaction waits for another. */
  void awaitWaiter() throws SQLException {
    Connection watcher = connect("");
    while (rows(watcher, "SELECT 1 FROM weft_transactions WHERE waits_for IS NOT NULL").isEmpty()) {
      Thread.onSpinWait();
    }
  }

  static SQLException fails(String state, ThrowingCallable call) {
    Throwable thrown = catchThrowableOfType(Throwable.class, call);
    Throwable cause = thrown instanceof ExecutionException ? thrown.getCause() : thrown;
    assertThat(cause).isInstanceOf(SQLException.class);
    assertThat(((SQLException) cause).getSQLState()).as(cause.toString()).isEqualTo(state);
    return (SQLException) cause;
  }
}

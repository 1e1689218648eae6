package org.weftdb.bench.micro;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Inserts, in order of key, into a table that each iteration finds empty. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class EmptyTable {
  private static final int BATCH = 1_000;

  @Param public Embedded database;

  private Connection connection;
  private PreparedStatement insert;
  private int next;

  @Setup(Level.Iteration)
  public void create() throws SQLException {
    connection = database.open();
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE event (id integer PRIMARY KEY, amount bigint, note varchar(40))");
    }
    insert = connection.prepareStatement("INSERT INTO event VALUES (?, ?, ?)");
  }

  @TearDown(Level.Iteration)
  public void close() throws SQLException {
    connection.close();
  }

  @Benchmark
  public int insert() throws SQLException {
    bind();
    return insert.executeUpdate();
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public int[] batchInsert() throws SQLException {
    connection.setAutoCommit(false);
    for (int i = 0; i < BATCH; i++) {
      bind();
      insert.addBatch();
    }
    int[] counts = insert.executeBatch();
    connection.commit();
    return counts;
  }

  private void bind() throws SQLException {
    insert.setInt(1, next++);
    insert.setLong(2, 100L * next);
    insert.setString(3, "something happened");
  }
}

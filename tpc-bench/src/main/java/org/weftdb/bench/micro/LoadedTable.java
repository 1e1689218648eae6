package org.weftdb.bench.micro;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Statements on a table of 200,000 rows. Each commits by itself, and each result is read. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class LoadedTable {
  private static final int ROWS = 200_000;
  private static final int OWNERS = 1_000;
  private static final int RANGE = 100;
  private static final int JOINED = 1_000;

  @Param public Embedded database;

  private final SplittableRandom random = new SplittableRandom(1);
  private Connection connection;
  private Statement unprepared;
  private PreparedStatement point;
  private PreparedStatement update;
  private PreparedStatement range;
  private PreparedStatement grouping;
  private PreparedStatement join;

  @Setup
  public void load() throws SQLException {
    connection = database.open();
    unprepared = connection.createStatement();
    unprepared.execute("CREATE TABLE owner (id integer PRIMARY KEY, name varchar(40))");
    unprepared.execute(
        "CREATE TABLE account (id integer PRIMARY KEY, owner_id integer, opened integer, balance bigint, note varchar(40))");
    unprepared.execute("CREATE INDEX account_opened ON account (opened)");
    connection.setAutoCommit(false);
    try (PreparedStatement owner = connection.prepareStatement("INSERT INTO owner VALUES (?, ?)");
        PreparedStatement account =
            connection.prepareStatement("INSERT INTO account VALUES (?, ?, ?, 100, ?)")) {
      for (int id = 0; id < OWNERS; id++) {
        owner.setInt(1, id);
        owner.setString(2, "owner number " + id);
        owner.executeUpdate();
      }
      for (int id = 0; id < ROWS; id++) {
        account.setInt(1, id);
        account.setInt(2, random.nextInt(OWNERS));
        // A multiplier with no factor in common with ROWS scatters the index over the table.
        account.setInt(3, (int) (id * 7919L % ROWS));
        account.setString(4, "account number " + id);
        account.executeUpdate();
        if (id % 1000 == 0) {
          connection.commit();
        }
      }
    }
    connection.setAutoCommit(true);
    point = connection.prepareStatement("SELECT balance, note FROM account WHERE id = ?");
    update = connection.prepareStatement("UPDATE account SET balance = balance + 1 WHERE id = ?");
    range =
        connection.prepareStatement(
            "SELECT balance, note FROM account WHERE opened >= ? AND opened < ?");
    // The parameter keeps H2 from answering with the result that it gave last time.
    grouping =
        connection.prepareStatement(
            "SELECT sum(balance), owner_id FROM account WHERE balance > ? GROUP BY owner_id");
    join =
        connection.prepareStatement(
            "SELECT balance, name FROM account a JOIN owner o ON o.id = a.owner_id WHERE a.id >= ? AND a.id < ?");
  }

  @TearDown
  public void close() throws SQLException {
    connection.close();
  }

  @Benchmark
  public long pointQuery() throws SQLException {
    point.setInt(1, random.nextInt(ROWS));
    return read(point.executeQuery(), 1);
  }

  @Benchmark
  public long unpreparedQuery() throws SQLException {
    return read(
        unprepared.executeQuery(
            "SELECT balance, note FROM account WHERE id = " + random.nextInt(ROWS)),
        1);
  }

  @Benchmark
  public int pointUpdate() throws SQLException {
    update.setInt(1, random.nextInt(ROWS));
    return update.executeUpdate();
  }

  @Benchmark
  public long indexRange() throws SQLException {
    return between(range, RANGE);
  }

  @Benchmark
  public long groupBy() throws SQLException {
    grouping.setLong(1, -random.nextInt(ROWS));
    return read(grouping.executeQuery(), OWNERS);
  }

  @Benchmark
  public long join() throws SQLException {
    return between(join, JOINED);
  }

  private long between(PreparedStatement query, int rows) throws SQLException {
    int from = random.nextInt(ROWS - rows);
    query.setInt(1, from);
    query.setInt(2, from + rows);
    return read(query.executeQuery(), rows);
  }

  private static long read(ResultSet result, int expected) throws SQLException {
    long sum = 0;
    int rows = 0;
    try (result) {
      for (; result.next(); rows++) {
        sum += result.getLong(1) + result.getString(2).length();
      }
    }
    if (rows != expected) {
      throw new IllegalStateException("expected " + expected + " rows, but there were " + rows);
    }
    return sum;
  }
}

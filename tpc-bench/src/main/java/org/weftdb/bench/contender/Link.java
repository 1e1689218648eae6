package org.weftdb.bench.contender;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.lockstep.Lockstep;

/** A connection on which each statement is prepared once. Every statement goes through here. */
public final class Link implements AutoCloseable {
  private static final long LONGEST_PAUSE_NANOS = 1_000_000;
  private static final Pattern SUM = Pattern.compile("(\\w+) = \\1 [+-]");

  private final Contender contender;
  private final Connection connection;
  private final Dialect dialect;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();
  private boolean readOnly;
  private boolean begun;
  private volatile long beginNanos;

  /** Borrows a connection. */
  public Link(Pool pool) throws SQLException {
    this(pool.connection(), pool);
  }

  /** Takes over a connection to a pool's database. */
  public Link(Connection connection, Pool pool) throws SQLException {
    this.connection = connection;
    this.contender = pool.contender();
    this.dialect = pool.dialect();
    connection.setAutoCommit(dialect.beginsBySql());
  }

  /** Begins a transaction. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes it.
  public void begin(boolean onlyReads) throws SQLException {
    if (dialect.beginsBySql()) {
      long start = System.nanoTime();
      try {
        update(onlyReads ? "BEGIN" : "BEGIN IMMEDIATE");
      } finally {
        beginNanos += System.nanoTime() - start;
      }
    } else if (onlyReads != readOnly) {
      connection.setReadOnly(onlyReads);
      readOnly = onlyReads;
    }
    begun = true;
  }

  /** Commits. */
  public void commit() throws SQLException {
    Lockstep.endTurn();
    if (dialect.beginsBySql()) {
      update("COMMIT");
    } else {
      connection.commit();
    }
    begun = false;
  }

  /** Rolls back, if a transaction is open. */
  public void rollback() throws SQLException {
    if (begun && dialect.beginsBySql()) {
      update("ROLLBACK");
    } else if (begun) {
      connection.rollback();
    }
    begun = false;
  }

  /** Returns the time spent in {@code BEGIN}, which is where SQLite waits for its one lock. */
  public long beginNanos() {
    return beginNanos;
  }

  /** Runs a query. */
  public ResultSet query(String sql, Object... parameters) throws SQLException {
    return bind(sql, parameters).executeQuery();
  }

  /** Runs a query that must give a row, and moves to it. */
  public ResultSet row(String sql, Object... parameters) throws SQLException {
    ResultSet result = query(sql, parameters);
    if (!result.next()) {
      result.close();
      throw new SQLException("no row for " + Arrays.toString(parameters) + " in " + sql);
    }
    return result;
  }

  /** Runs a change. */
  public int update(String sql, @Nullable Object... parameters) throws SQLException {
    return bind(sql, parameters).executeUpdate();
  }

  /** Returns the statement for some SQL, with its parameters set. */
  public PreparedStatement bind(String sql, @Nullable Object... parameters) throws SQLException {
    Lockstep.endTurn();
    PreparedStatement statement = prepared.get(sql);
    if (statement == null) {
      String text = dialect.expand(contender.forUpdate() ? sql : sql.replace("{lock}", ""));
      statement = connection.prepareStatement(contender.lateAdds() ? text : readingItsSums(text));
      prepared.put(sql, statement);
    }
    for (int i = 0; i < parameters.length; i++) {
      Object value = parameters[i];
      if (value instanceof Integer number) {
        statement.setInt(i + 1, number);
      } else if (value instanceof String text) {
        statement.setString(i + 1, text);
      } else if (value instanceof BigDecimal decimal) {
        statement.setBigDecimal(i + 1, decimal);
      } else if (value instanceof Timestamp stamp) {
        statement.setTimestamp(i + 1, stamp);
      } else {
        statement.setObject(i + 1, value);
      }
    }
    return statement;
  }

  /** A sum that its own statement returns cannot be put off until the commit. */
  private static String readingItsSums(String sql) {
    List<String> sums = SUM.matcher(sql).results().map(sum -> sum.group(1)).toList();
    return sums.isEmpty() ? sql : sql + " RETURNING " + String.join(", ", sums);
  }

  /** Reads a row's first columns, as a terminal would to show them. */
  public static void show(ResultSet row, int columns) throws SQLException {
    for (int i = 1; i <= columns; i++) {
      row.getObject(i);
    }
  }

  /** Lets a winner finish: with more terminals than cores, it may not even be running. */
  public static void pauseAfter(int earlierLosses) {
    long most = Math.min(20_000L << Math.min(earlierLosses, 10), LONGEST_PAUSE_NANOS);
    LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(most));
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      rollback();
    }
  }
}

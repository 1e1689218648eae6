package org.weftdb.bench.micro;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;

/**
 * A load, a join, a sort and a cascading delete, on tables of a given size. No index is declared on
 * the foreign key, which is where a naive join or cascade turns quadratic.
 */
public final class Scaling {
  /** What is timed, in the order of {@link #fastest}. */
  public static final List<String> WORK = List.of("load", "join", "sort", "cascade");

  private static final int BATCH_ROWS = 1000;

  private Scaling() {}

  /** Returns the best time, in milliseconds, of each piece of work over some runs. */
  public static double[] fastest(String url, int rows, int runs) throws SQLException {
    double[] millis = new double[WORK.size()];
    Arrays.fill(millis, Double.MAX_VALUE);
    try (Connection connection = DriverManager.getConnection(url);
        Statement sql = connection.createStatement()) {
      for (int run = 0; run < runs; run++) {
        sql.execute("CREATE TABLE parent (id int PRIMARY KEY, name varchar(20))");
        sql.execute(
            "CREATE TABLE child (id int PRIMARY KEY,"
                + " parent int REFERENCES parent (id) ON DELETE CASCADE)");
        for (int work = 0; work < millis.length; work++) {
          // Otherwise a statement would pay for collecting what the one before it left.
          System.gc();
          long start = System.nanoTime();
          int done = perform(sql, WORK.get(work), rows);
          millis[work] = Math.min(millis[work], (System.nanoTime() - start) / 1e6);
          check(done == rows, WORK.get(work) + " gave " + done + " rows of " + rows);
        }
        check(count(sql, "SELECT id FROM child") == 0, "the cascade left rows behind");
        sql.execute("DROP TABLE child");
        sql.execute("DROP TABLE parent");
      }
    }
    return millis;
  }

  private static int perform(Statement sql, String work, int rows) throws SQLException {
    return switch (work) {
      case "load" -> load(sql.getConnection(), rows);
      case "join" -> count(sql, "SELECT name FROM child c JOIN parent p ON c.parent = p.id");
      case "sort" -> count(sql, "SELECT name FROM parent ORDER BY name");
      default -> sql.executeUpdate("DELETE FROM parent");
    };
  }

  private static int load(Connection connection, int rows) throws SQLException {
    int loaded = 0;
    try (PreparedStatement parent =
            connection.prepareStatement("INSERT INTO parent VALUES (?, ?)");
        PreparedStatement child = connection.prepareStatement("INSERT INTO child VALUES (?, ?)")) {
      for (int id = 1; id <= rows; id++) {
        parent.setInt(1, id);
        parent.setString(2, Long.toHexString(id * 0x9E3779B97F4A7C15L));
        parent.addBatch();
        child.setInt(1, id);
        child.setInt(2, id);
        child.addBatch();
        if (id % BATCH_ROWS == 0 || id == rows) {
          parent.executeBatch();
          loaded += child.executeBatch().length;
        }
      }
    }
    return loaded;
  }

  private static int count(Statement sql, String query) throws SQLException {
    int count = 0;
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        count++;
      }
    }
    return count;
  }

  private static void check(boolean holds, String breach) throws SQLException {
    if (!holds) {
      throw new SQLException(breach);
    }
  }
}

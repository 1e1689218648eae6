package org.weftdb.bench.schedulers;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.weftdb.jdbc.WeftDataSource;

/**
 * Plays transactions through {@code submit}, under {@code 2pl} without waits: the paper's model.
 */
public final class RealPool {
  /** How long it took for all to commit, and how many attempts were aborted on the way. */
  public record Result(double millis, long aborts) {}

  private RealPool() {}

  /** Runs them on a new database, as fast as the pool takes them. */
  public static Result play(String scheduler, int workers, int items, List<Script> scripts)
      throws SQLException {
    String url =
        "jdbc:weft:mem:schedulers?protocol=2pl&granularity=row&waits=false&scheduler="
            + scheduler
            + "&workers="
            + workers;
    try (WeftDataSource source = new WeftDataSource(url);
        Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE item (id int PRIMARY KEY, n int); INSERT INTO item SELECT i, 0 FROM generate_series(0, "
              + (items - 1)
              + ") i");
      long start = System.nanoTime();
      List<CompletableFuture<Integer>> writes =
          scripts.stream().map(script -> source.submit(db -> run(script, db))).toList();
      long written = writes.stream().mapToLong(CompletableFuture::join).sum();
      double millis = (System.nanoTime() - start) / 1e6;
      ResultSet totals =
          statement.executeQuery(
              "SELECT sum(n), (SELECT value FROM weft_stats WHERE name = 'aborts') FROM item");
      totals.next();
      long found = totals.getLong(1);
      Result result = new Result(millis, totals.getLong(2));
      statement.execute("SHUTDOWN");
      if (found != written) {
        throw new IllegalStateException(written + " writes committed, but " + found + " are there");
      }
      return result;
    }
  }

  private static int run(Script script, Connection connection) throws SQLException {
    int writes = 0;
    for (Script.Access access : script.accesses()) {
      try (PreparedStatement statement =
          connection.prepareStatement(
              access.writes()
                  ? "UPDATE item SET n = n + 1 WHERE id = ?"
                  : "SELECT n FROM item WHERE id = ?")) {
        statement.setInt(1, access.item());
        writes += statement.execute() ? 0 : statement.getUpdateCount();
      }
    }
    return writes;
  }
}

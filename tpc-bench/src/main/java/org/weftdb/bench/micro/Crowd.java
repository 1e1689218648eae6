package org.weftdb.bench.micro;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;

/** Connections, each on a thread of its own, that all lock, read and write one row. */
public final class Crowd {
  /**
   * What a run gave.
   *
   * @param longestMillis the longest that any transaction took, warm-up included
   * @param failures transactions that ended with an error, and increments that the row lacks
   */
  public record Result(double commitsPerSecond, double longestMillis, long failures) {}

  private final LongAdder commits = new LongAdder();
  private final LongAdder failures = new LongAdder();
  private final LongAccumulator longestNanos = new LongAccumulator(Math::max, 0);
  private final Phaser start = new Phaser(1);
  private final long thinkNanos;
  private volatile boolean over;

  private Crowd(long thinkNanos) {
    this.thinkNanos = thinkNanos;
  }

  /** Runs on a new database of Weft's, and shuts it down. */
  public static Result run(
      String url, int connections, long thinkNanos, double warmupSeconds, double seconds)
      throws SQLException, InterruptedException {
    Crowd crowd = new Crowd(thinkNanos);
    try (Connection main = DriverManager.getConnection(url);
        Statement sql = main.createStatement()) {
      sql.execute("CREATE TABLE hot (id int PRIMARY KEY, n bigint); INSERT INTO hot VALUES (1, 0)");
      double rate = crowd.measure(url, connections, warmupSeconds, seconds);
      ResultSet row = sql.executeQuery("SELECT n FROM hot");
      long lost = Math.abs(crowd.commits.sum() - (row.next() ? row.getLong(1) : 0));
      sql.execute("SHUTDOWN");
      return new Result(rate, crowd.longestNanos.get() / 1e6, crowd.failures.sum() + lost);
    }
  }

  private double measure(String url, int connections, double warmupSeconds, double seconds)
      throws SQLException, InterruptedException {
    List<Thread> threads = new ArrayList<>();
    try {
      while (threads.size() < connections) {
        Connection connection = DriverManager.getConnection(url);
        threads.add(new Thread(() -> work(connection)));
        threads.get(threads.size() - 1).start();
      }
      start.arrive();
      TimeUnit.NANOSECONDS.sleep((long) (warmupSeconds * 1e9));
      long from = System.nanoTime();
      long before = commits.sum();
      TimeUnit.NANOSECONDS.sleep((long) (seconds * 1e9));
      return (commits.sum() - before) * 1e9 / (System.nanoTime() - from);
    } finally {
      over = true;
      start.forceTermination();
      for (Thread thread : threads) {
        thread.join();
      }
    }
  }

  private void work(Connection connection) {
    try (connection;
        PreparedStatement read =
            connection.prepareStatement("SELECT n FROM hot WHERE id = 1 FOR UPDATE");
        PreparedStatement write =
            connection.prepareStatement("UPDATE hot SET n = ? WHERE id = 1")) {
      connection.setAutoCommit(false);
      start.awaitAdvance(0);
      while (!over) {
        long began = System.nanoTime();
        try (ResultSet row = read.executeQuery()) {
          write.setLong(1, row.next() ? row.getLong(1) + 1 : 0);
          write.executeUpdate();
          connection.commit();
          commits.increment();
        } catch (SQLException e) {
          failures.increment();
          connection.rollback();
        }
        longestNanos.accumulate(System.nanoTime() - began);
        LockSupport.parkNanos(thinkNanos);
      }
    } catch (SQLException e) {
      failures.increment();
    }
  }
}

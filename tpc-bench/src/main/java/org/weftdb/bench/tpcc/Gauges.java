package org.weftdb.bench.tpcc;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.weftdb.bench.contender.Dialect;
import org.weftdb.bench.contender.Pool;

/** Reads what the terminals cannot see for themselves: time spent waiting, and hidden retries. */
final class Gauges {
  /** Totals since some earlier time. */
  record Reading(long atNanos, long waitNanos, long retries) {}

  private final ThreadMXBean jvm = ManagementFactory.getThreadMXBean();
  private final Pool pool;

  Gauges(Pool pool) {
    this.pool = pool;
    jvm.setThreadContentionMonitoringEnabled(pool.dialect() != Dialect.WEFT);
  }

  /** Whether waits can be told from work. For a server they cannot. */
  boolean seesWaits() {
    return pool.dialect().isPureJava() || pool.dialect().beginsBySql();
  }

  Reading read(List<Terminal> terminals, List<Thread> threads) throws SQLException {
    if (pool.dialect() == Dialect.WEFT) {
      Map<String, Long> stats = new HashMap<>();
      pool.each(
          "SELECT name, value FROM weft_stats", row -> stats.put(row.getString(1), row.getLong(2)));
      return new Reading(
          System.nanoTime(),
          TimeUnit.MICROSECONDS.toNanos(stats.getOrDefault("wait_micros", 0L)),
          stats.getOrDefault("retries", 0L));
    }
    long nanos = 0;
    for (Terminal terminal : terminals) {
      nanos += terminal.client().nativeWaitNanos() - terminal.pausedNanos();
    }
    for (Thread thread : threads) {
      ThreadInfo info = jvm.getThreadInfo(thread.getId());
      nanos +=
          info == null
              ? 0
              : TimeUnit.MILLISECONDS.toNanos(info.getBlockedTime() + info.getWaitedTime());
    }
    return new Reading(System.nanoTime(), nanos, 0);
  }

  List<Measurement.Cause> causes() throws SQLException {
    List<Measurement.Cause> causes = new ArrayList<>();
    if (pool.dialect() == Dialect.WEFT) {
      pool.each(
          "SELECT relation, columns, sum(aborts), sum(waits) FROM weft_conflicts GROUP BY 1, 2 ORDER BY 3 DESC, 4 DESC",
          row ->
              causes.add(
                  new Measurement.Cause(
                      row.getString(1), row.getString(2), row.getLong(3), row.getLong(4))));
    }
    return causes;
  }
}

package org.weftdb.engine;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.weftdb.cc.Statistics;

/** Gives JMX a database's counts as they are when it asks. */
final class StatisticsBean implements StatisticsMXBean {
  private final String protocol;
  private final Supplier<Statistics> statistics;

  StatisticsBean(String protocol, Supplier<Statistics> statistics) {
    this.protocol = protocol;
    this.statistics = statistics;
  }

  @Override
  public String getProtocol() {
    return protocol;
  }

  @Override
  public long getCommits() {
    return statistics.get().commits();
  }

  @Override
  public long getRollbacks() {
    return statistics.get().rollbacks();
  }

  @Override
  public long getAborts() {
    return statistics.get().aborts();
  }

  @Override
  public long getRetries() {
    return statistics.get().retries();
  }

  @Override
  public long getWaits() {
    return statistics.get().waits();
  }

  @Override
  public long getWaitMicros() {
    return TimeUnit.NANOSECONDS.toMicros(statistics.get().waitNanos());
  }

  @Override
  public long getLiveVersions() {
    return statistics.get().liveVersions();
  }

  @Override
  public long getLiveTransactions() {
    return statistics.get().liveTransactions();
  }
}

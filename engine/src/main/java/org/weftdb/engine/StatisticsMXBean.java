package org.weftdb.engine;

/** A database's counts since it was opened: the rows of {@code weft_stats}, for JMX. */
public interface StatisticsMXBean {
  /** Returns the name of the concurrency-control protocol. */
  String getProtocol();

  /** Returns the transactions committed. */
  long getCommits();

  /** Returns the transactions that the application rolled back. */
  long getRollbacks();

  /** Returns the transactions that lost a conflict. */
  long getAborts();

  /** Returns the transactions that the engine began again after a conflict. */
  long getRetries();

  /** Returns how often a transaction waited for another. */
  long getWaits();

  /** Returns how long those waits took together. */
  long getWaitMicros();

  /** Returns the versions of rows that have not settled. */
  long getLiveVersions();

  /** Returns the finished transactions that the protocol still remembers. */
  long getLiveTransactions();
}

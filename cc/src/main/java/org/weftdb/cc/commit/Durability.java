package org.weftdb.cc.commit;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.mvcc.ActiveTransactions;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.WriteSet;

/**
 * What makes commits last. A commit is appended under the latch, which decides it, and is visible
 * at once; its caller waits for the disk afterwards. A log that fails <em>stops</em>, and the
 * commits that it had not reached are taken back by the next {@link Repair}.
 */
public interface Durability {
  /** That of a store in memory, where each commit is as durable as it will ever be. */
  Durability NONE = new NoDurability();

  /** Notes where the log stands as a transaction begins. */
  @Latched
  void begin(TransactionState txn);

  /** Logs a commit with the counters that have moved. If this throws, it has logged nothing. */
  @Latched
  void append(WriteSet writes, long time);

  /** Returns a time by which every commit is durable. */
  @Latched
  long durableThrough();

  /** Whether the log has stopped, and its last commits have not been taken back. */
  @Latched
  boolean hasNewFailure();

  /** Returns what the open transactions are told of a new failure. */
  Stopped takingBack();

  /** Notes that the commits after {@link #durableThrough} have been taken back. */
  @Latched
  void tookBack(ActiveTransactions snapshots);

  /** Throws if the log has stopped and cannot resume yet. The caller holds no lock. */
  void checkRunning();

  /**
   * Logs the counters for a transaction that has no write to log them with, if it may have drawn.
   */
  void logDraws(TransactionState txn);

  /** Logs a row of a keyspace that counts only if its creation commits. */
  void appendLoad(StoredKeyspace keyspace, byte[] key, @Nullable Object[] row);

  /** Returns when all that a transaction has read or drawn is durable. */
  void awaitSources(TransactionState txn);

  /** Returns what waits, once a transaction has committed, until it is durable. */
  Runnable acknowledgement(TransactionState txn);

  /** Ends the files. No commit can be appended any more. */
  void close();
}

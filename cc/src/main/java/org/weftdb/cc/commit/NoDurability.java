package org.weftdb.cc.commit;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.mvcc.ActiveTransactions;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.WriteSet;

/** Is {@link Durability#NONE}, and its own acknowledgement. */
final class NoDurability implements Durability, Runnable {
  @Override
  public void begin(TransactionState txn) {}

  @Override
  public void append(WriteSet writes, long time) {}

  @Override
  public long durableThrough() {
    return Long.MAX_VALUE;
  }

  @Override
  public boolean hasNewFailure() {
    return false;
  }

  @Override
  public Stopped takingBack() {
    throw new IllegalStateException("there is no log to fail");
  }

  @Override
  public void tookBack(ActiveTransactions snapshots) {}

  @Override
  public void checkRunning() {}

  @Override
  public void logDraws(TransactionState txn) {}

  @Override
  public void appendLoad(StoredKeyspace keyspace, byte[] key, @Nullable Object[] row) {}

  @Override
  public void awaitSources(TransactionState txn) {}

  @Override
  public Runnable acknowledgement(TransactionState txn) {
    return this;
  }

  @Override
  public void run() {}

  @Override
  public void close() {}
}

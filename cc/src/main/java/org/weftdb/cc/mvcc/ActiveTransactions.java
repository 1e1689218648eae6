package org.weftdb.cc.mvcc;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The transactions that have not finished, oldest first. */
@Latched
public final class ActiveTransactions {
  public @Nullable TransactionState oldest;
  @Nullable TransactionState oldestSnapshot;

  private @Nullable TransactionState youngest;
  private int snapshots;

  public void add(TransactionState txn) {
    if (txn.isSnapshot() && snapshots++ == 0) {
      oldestSnapshot = txn;
    }
    txn.older = youngest;
    if (youngest == null) {
      oldest = txn;
    } else {
      youngest.younger = txn;
    }
    youngest = txn;
  }

  /** Removes one. A stack overflow can come only before the first change. */
  public void remove(TransactionState txn) {
    if (txn.isSnapshot()) {
      TransactionState next = oldestSnapshot;
      while (next != null && (next == txn || !next.isSnapshot())) {
        next = snapshots == 1 ? null : next.younger;
      }
      oldestSnapshot = next;
      snapshots--;
    }
    if (txn.older == null) {
      oldest = txn.younger;
    } else {
      txn.older.younger = txn.younger;
    }
    if (txn.younger == null) {
      youngest = txn.older;
    } else {
      txn.younger.older = txn.older;
    }
    txn.older = null;
    txn.younger = null;
  }

  /** Returns the time of the oldest snapshot, or the end of time. */
  public long oldestSnapshotTime() {
    return oldestSnapshot == null ? Long.MAX_VALUE : oldestSnapshot.participant.horizon();
  }

  /** Returns the times of the snapshots, in order. */
  public long[] snapshotTimes() {
    LongStream.Builder times = LongStream.builder();
    for (TransactionState txn = oldestSnapshot; txn != null; txn = txn.younger) {
      if (txn.isSnapshot()) {
        times.add(txn.participant.horizon());
      }
    }
    return times.build().sorted().toArray();
  }

  /**
   * Returns the likeliest to keep one that finished at {@code time} from settling: the oldest that
   * was open then and has been overtaken, or else the oldest. Only the protocol knows for sure.
   */
  @Nullable TransactionState likelyToPrecede(long time) {
    TransactionState first = null;
    for (TransactionState txn = oldest; txn != null; txn = txn.younger) {
      if (txn.isSnapshot()) {
        continue;
      }
      if (txn.overtaken && txn.beganAt < time) {
        return txn;
      }
      first = first == null ? txn : first;
    }
    return first;
  }
}

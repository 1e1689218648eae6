package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Activity;

/** The transactions that have not finished, oldest first. Guarded by the latch. */
final class ActiveTransactions {
  @Nullable TransactionState oldest;
  @Nullable TransactionState oldestSnapshot;

  private @Nullable TransactionState youngest;
  private int snapshots;

  void add(TransactionState txn) {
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

  void remove(TransactionState txn) {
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
  long oldestSnapshotTime() {
    return oldestSnapshot == null ? Long.MAX_VALUE : oldestSnapshot.participant.horizon();
  }

  /** Returns the times of the snapshots, in order. */
  long[] snapshotTimes() {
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

  List<Activity> describe() {
    List<Activity> open = new ArrayList<>();
    for (TransactionState txn = oldest; txn != null; txn = txn.younger) {
      LockRequest request = txn.waiting;
      ProtocolWaiter.Hold hold = txn.client.hold;
      List<Long> blockers = List.of();
      String place = "";
      if (request != null) {
        blockers =
            request.blockers().stream().map(blocker -> blocker.txn().id()).distinct().toList();
        place = request.place().toString();
      } else if (hold != null) {
        blockers = List.of(hold.blocker().getAsLong());
        place = hold.where();
      }
      boolean readOnly = txn.participant.isReadOnly();
      open.add(new Activity(txn.id(), readOnly, txn.client.statement, blockers, place));
    }
    return open;
  }
}

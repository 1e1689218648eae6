package org.weftdb.cc.commit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.mvcc.FinishedTransactions;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.Retirement;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.storage.thread.Background;

/**
 * Has settled transactions retire, outside the latch, and keeps those that cannot within bounds.
 * Whoever settles a transaction retires it, so a large commit pays for itself.
 */
public final class Reclaimer {
  private final Sequencer sequencer;
  private final Repair repair;
  private final Retirement retirement;

  /** Set under the latch. */
  private volatile boolean trimWanted;

  /** Those that a failure kept from retiring, for the next thread. Changed under the monitor. */
  private volatile @Nullable TransactionState leftOver;

  @GuardedBy("this")
  private long versionsFolded;

  /** Makes one that has nothing to retire. */
  public Reclaimer(Sequencer sequencer, Repair repair, Retirement retirement) {
    this.sequencer = sequencer;
    this.repair = repair;
    this.retirement = retirement;
  }

  /** Repairs what a failure left, and retires what was waiting for that or for the disk. */
  public void catchUp() {
    repair.enter();
    try {
      sequencer.unsound = true;
      sequencer.settle(sequencer.protocol);
      sequencer.unsound = false;
      unlockAndRetire();
    } finally {
      sequencer.latch.unlock();
    }
  }

  /** Goes on as far as it can after a failure that is not the caller's to hear of. */
  public void recover(@Nullable Throwable failure) {
    try {
      catchUp();
    } catch (RuntimeException | Error again) {
      repair.leaveToOthers();
    }
    if (failure != null && !(failure instanceof VirtualMachineError)) {
      Background.warn("Weft recovered from a failure at the end of a transaction", failure);
    }
  }

  /**
   * Ends the step in which a transaction finished: hands its locks on, frees the latch, and retires
   * what has settled. The caller still frees the latch in a {@code finally}, which then does
   * nothing.
   */
  @Latched
  @SuppressWarnings("GuardedBy") // Callers reach the same latch by another path.
  void release(TransactionState txn) {
    sequencer.queues.reconsider(txn);
    sequencer.unsound = false;
    if (sequencer.finished.wantsMerging() || sequencer.finished.isOverfull()) {
      trimWanted = true;
    }
    unlockAndRetire();
  }

  synchronized long versionsFolded() {
    return versionsFolded;
  }

  @GuardedBy("sequencer.latch")
  private void unlockAndRetire() {
    unlockAndRetireSettled();
    if (trimWanted) {
      trim();
    }
  }

  /**
   * One frame takes the list, works through it, and gives back the rest without a call. So not even
   * a stack overflow can lose a transaction.
   */
  @GuardedBy("sequencer.latch")
  private void unlockAndRetireSettled() {
    long folded = 0;
    TransactionState txn = sequencer.finished.takeRetiring();
    try {
      sequencer.latch.unlock();
      if (leftOver != null) {
        txn = withLeftOver(txn);
      }
      if (txn == null || sequencer.isClosed()) {
        txn = null;
        return;
      }
      long foldableThrough = sequencer.finished.foldableThrough;
      while (txn != null) {
        retirement.retire(txn, foldableThrough);
        folded += txn.versionCount;
        TransactionState next = txn.next;
        txn.next = null;
        txn = next;
      }
    } finally {
      if (folded != 0 || txn != null) {
        synchronized (this) {
          versionsFolded += folded;
          for (TransactionState next; txn != null; txn = next) {
            next = txn.next;
            txn.next = leftOver;
            leftOver = txn;
          }
        }
      }
    }
    retirement.trimTables();
  }

  private synchronized @Nullable TransactionState withLeftOver(@Nullable TransactionState list) {
    TransactionState all = list;
    for (TransactionState txn = leftOver; txn != null; txn = leftOver) {
      leftOver = txn.next;
      txn.next = all;
      all = txn;
    }
    return all;
  }

  /** Merges what snapshots hold back, and ends the transactions that still keep too much. */
  private void trim() {
    FinishedTransactions finished = sequencer.finished;
    repair.enter();
    try {
      trimWanted = false;
      boolean overfull = finished.isOverfull();
      merge();
      while (overfull && finished.isNearlyFull()) {
        TransactionState keeper = finished.keeper(sequencer.active);
        if (keeper == null) {
          break;
        }
        Conflict why = ForcedAborts.tooOld(keeper, finished.mostBytes);
        TransactionState remains = keeper.shell();
        sequencer.unsound = true;
        sequencer.doom(keeper, why);
        sequencer.finish(keeper, remains, Protocol.Outcome.ABORTED);
        sequencer.queues.reconsider(keeper);
        sequencer.unsound = false;
        merge();
      }
      unlockAndRetireSettled();
    } finally {
      sequencer.latch.unlock();
    }
  }

  @GuardedBy("sequencer.latch")
  private void merge() {
    sequencer.finished.merge(
        sequencer.durability().durableThrough(), sequencer.active.snapshotTimes());
  }
}

package org.weftdb.cc.commit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.function.Supplier;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.WriteSet;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;

/**
 * Lets the store go on after a failure under the latch.
 *
 * <p>Any step may fail, if only for want of memory, and a protocol cannot be asked to survive that.
 * So {@link Sequencer#unsound} is set around the steps that must not be left half done, and whoever
 * {@link #enter}s and finds it set first starts afresh: a decided commit is installed, every open
 * transaction but the snapshots is aborted, all that has finished is settled, and the protocol is
 * replaced. The same follows a stop of the log, with the commits that it had not reached taken
 * back. Nothing that this relies on allocates while it changes.
 */
public final class Repair {
  private final Sequencer sequencer;
  private final Supplier<Protocol<Participant>> protocols;

  /** Set under the latch. */
  private volatile boolean overdue;

  /** Makes one that asks {@code protocols} for a new one after each failure. */
  public Repair(Sequencer sequencer, Supplier<Protocol<Participant>> protocols) {
    this.sequencer = sequencer;
    this.protocols = protocols;
  }

  /** Takes the latch, unless it throws. What a failure left has been repaired when this returns. */
  @SuppressWarnings("GuardedBy") // The latch is held, and is the caller's to free.
  public void enter() {
    sequencer.latch.lock();
    try {
      if (sequencer.unsound || hasLogFailed()) {
        startAfresh();
      }
    } catch (RuntimeException | Error e) {
      sequencer.latch.unlock();
      throw e;
    }
  }

  /** Whether a repair has been tried and has failed. */
  boolean isOverdue() {
    return overdue;
  }

  /** Notes that {@link #enter} has failed. Those who wait for locks must not count on others. */
  void leaveToOthers() {
    sequencer.latch.lock();
    try {
      overdue = sequencer.unsound;
      sequencer.wakeAll();
    } finally {
      sequencer.latch.unlock();
    }
  }

  @GuardedBy("sequencer.latch")
  private boolean hasLogFailed() {
    return sequencer.durability().hasNewFailure() && !sequencer.isClosed();
  }

  /** If this fails too it can be repeated, and until then nobody enters. */
  @GuardedBy("sequencer.latch")
  private void startAfresh() {
    sequencer.unsound = true;
    sequencer.completeLeaving();
    WriteSet decided = sequencer.decided;
    if (decided != null) {
      if (decided.txn.finishedAt == 0) {
        sequencer.leave(decided.txn, decided.txn, Protocol.Outcome.COMMITTED);
      }
      sequencer.install(decided, decided.alone);
    }
    Durability durability = sequencer.durability();
    boolean logFailed = hasLogFailed();
    abortAll(logFailed ? new Conflict(durability.takingBack()) : ForcedAborts.afterFailure());
    if (logFailed) {
      sequencer.finished.takeBackAfter(durability.durableThrough());
      durability.tookBack(sequencer.active);
    }
    sequencer.finished.settledThrough = sequencer.time;
    sequencer.settle(null);
    sequencer.protocol = protocols.get();
    sequencer.unsound = false;
    overdue = false;
  }

  @GuardedBy("sequencer.latch")
  private void abortAll(Conflict why) {
    for (TransactionState txn = sequencer.active.oldest, next; txn != null; txn = next) {
      next = txn.younger;
      txn.orphaned = true;
      if (!txn.isSnapshot()) {
        TransactionState remains = txn.shell();
        sequencer.doom(txn, why);
        sequencer.leave(txn, remains, Protocol.Outcome.ABORTED);
      }
    }
  }
}

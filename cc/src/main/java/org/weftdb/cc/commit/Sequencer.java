package org.weftdb.cc.commit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.lock.HotSpotCounter;
import org.weftdb.cc.lock.Latch;
import org.weftdb.cc.lock.LoadControl;
import org.weftdb.cc.lock.LockQueues;
import org.weftdb.cc.lock.WaitCounter;
import org.weftdb.cc.mvcc.ActiveTransactions;
import org.weftdb.cc.mvcc.FinishedTransactions;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.WriteSet;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;

/**
 * The store's latch and all that it guards: the time, the open and the finished transactions, the
 * queues for locks, and the protocol. The other classes of this package are the steps that change
 * it.
 */
public final class Sequencer {
  /** Take it by {@link Repair#enter}, unless what a failure left is of no account. */
  public final Latch latch = new Latch();

  public final HotSpotCounter hotSpots = new HotSpotCounter();
  public final WaitCounter waits = new WaitCounter();
  public final LoadControl load = new LoadControl(waits, this::lastIdUnlatched);

  @GuardedBy("latch")
  final LockQueues queues = new LockQueues(hotSpots, waits);

  @GuardedBy("latch")
  final ActiveTransactions active = new ActiveTransactions();

  /** Its two volatile times need no latch. */
  final FinishedTransactions finished;

  @GuardedBy("latch")
  Protocol<Participant> protocol;

  /** Set around each step that must not be left half done. */
  @GuardedBy("latch")
  boolean unsound;

  /** A commit that has been decided, until it is installed. */
  @GuardedBy("latch")
  @Nullable WriteSet decided;

  @GuardedBy("latch")
  long time;

  @GuardedBy("latch")
  long lastId;

  /** How many transactions have ended in each way, and how many began as retries. */
  @GuardedBy("latch")
  final long[] outcomes = new long[Protocol.Outcome.values().length];

  @GuardedBy("latch")
  long retries;

  @GuardedBy("latch")
  long versionsInstalled;

  /** One that is no longer active and not yet among the finished. Only a failure leaves one so. */
  @GuardedBy("latch")
  private @Nullable TransactionState leaving;

  private Durability durability = Durability.NONE;

  /** Set under the latch. */
  private volatile boolean closed;

  /** Makes one at time zero. */
  public Sequencer(Protocol<Participant> protocol, FinishedTransactions finished) {
    this.protocol = protocol;
    this.finished = finished;
  }

  /** Returns what a use of a closed store throws. */
  public static Stopped shutDown() {
    return new Stopped(Stopped.Reason.CLOSED, "the database has been shut down");
  }

  /** Has commits logged. This comes before the first transaction, and before any other thread. */
  public void logTo(Durability durability) {
    this.durability = durability;
  }

  public Durability durability() {
    return durability;
  }

  /** Throws if the store has been closed. */
  public void checkOpen() {
    if (closed) {
      throw shutDown();
    }
  }

  /** Refuses all further work, and returns false if it already did. */
  public boolean close() {
    latch.lock();
    try {
      boolean wasOpen = !closed;
      closed = true;
      wakeAll();
      return wasOpen;
    } finally {
      latch.unlock();
    }
  }

  /** Returns a new time, at which no transaction finishes. */
  @GuardedBy("latch")
  public long tick() {
    return ++time;
  }

  boolean isClosed() {
    return closed;
  }

  /** Returns the time by which another transaction must have finished to precede {@code txn}. */
  long horizon(TransactionState txn) {
    return Math.max(txn.participant.horizon(), finished.settledThrough);
  }

  /** Does the store's part of finishing. {@code remains} stands for it among the finished. */
  @GuardedBy("latch")
  @SuppressWarnings("EnumOrdinal") // An array of counts.
  void leave(TransactionState txn, TransactionState remains, Protocol.Outcome outcome) {
    completeLeaving();
    int counted = outcome.ordinal();
    boolean snapshot = txn.isSnapshot();
    active.remove(txn);
    // No call may come between that and the last of these.
    outcomes[counted] += txn.uncounted ? 0 : 1;
    if (remains == txn) {
      txn.textBytes = txn.client.textBytes;
      txn.client.textBytes = 0;
    }
    txn.finishedAt = snapshot ? Long.MAX_VALUE : ++time;
    if (!snapshot) {
      if (remains != txn) {
        remains.finishedAt = time;
      }
      try {
        finished.add(remains);
      } catch (StackOverflowError e) {
        leaving = remains;
        throw e;
      }
    }
  }

  /** Does what a failure kept the last {@link #leave} from doing. */
  @GuardedBy("latch")
  void completeLeaving() {
    if (leaving != null) {
      finished.add(leaving);
      leaving = null;
    }
  }

  /** Does {@link #leave}, tells the protocol, and settles what that lets settle. */
  @GuardedBy("latch")
  void finish(TransactionState txn, TransactionState remains, Protocol.Outcome outcome) {
    leave(txn, remains, outcome);
    if (!txn.orphaned) {
      protocol.finish(txn.participant, outcome, time);
    }
    settle(protocol);
  }

  /** Settles what {@code judge} allows, or without one all that has finished. */
  @GuardedBy("latch")
  void settle(@Nullable Protocol<Participant> judge) {
    finished.settle(judge, Math.min(active.oldestSnapshotTime(), durability.durableThrough()));
  }

  @GuardedBy("latch")
  void install(WriteSet writes, boolean foldable) {
    writes.install(foldable);
    versionsInstalled += writes.txn.versionCount;
    decided = null;
  }

  /** Has a transaction abort, and ends its wait if it is in one. */
  @GuardedBy("latch")
  void doom(TransactionState txn, Conflict why) {
    if (txn.conflict == null) {
      txn.conflict = why;
    }
    queues.withdraw(txn);
  }

  /** Dooms a transaction that its protocol refused, which leaves that protocol sound. */
  @GuardedBy("latch")
  void refuse(TransactionState txn, Refusal refusal) {
    Dependency at = refusal.at();
    boolean first = at.first().transaction() == txn.id();
    Dependency.Use own = first ? at.first() : at.second();
    Dependency.Use winner = first ? at.second() : at.first();
    hotSpots.countAbort(at.place(), own.statement());
    txn.conflict = new Conflict(String.valueOf(refusal.getMessage()), winner.transaction());
    unsound = false;
  }

  @GuardedBy("latch")
  void wakeAll() {
    for (TransactionState txn = active.oldest; txn != null; txn = txn.younger) {
      txn.client.wake();
    }
  }

  @SuppressWarnings("GuardedBy") // The caller only watches for a change.
  private long lastIdUnlatched() {
    VarHandle.acquireFence();
    return lastId;
  }
}

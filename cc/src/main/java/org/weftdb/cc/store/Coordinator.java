package org.weftdb.cc.store;

import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Activity;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.lock.Latch;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;
import org.weftdb.storage.thread.Background;

/**
 * Begins, finishes and settles transactions, and keeps the time.
 *
 * <p>Any step may fail, if only for want of memory, and a protocol cannot be asked to survive that.
 * So {@link #unsound} is set around the steps that must not be left half done, and whoever {@link
 * #enter}s and finds it set first starts afresh: a decided commit is installed, every open
 * transaction but the snapshots is aborted, all that has finished is settled, and the protocol is
 * replaced. The same follows a stop of the log, with the commits that it had not reached taken
 * back. Nothing that this relies on allocates while it changes.
 */
final class Coordinator {
  final Latch latch = new Latch();
  final HotSpotCounter hotSpots = new HotSpotCounter();
  final LockQueues waits = new LockQueues(hotSpots, this::lastIdUnlatched);

  /** Set once, before the first transaction, if the store has files. */
  @Nullable CommitLog commitLog;

  /** Whether a repair has been tried and has failed. */
  volatile boolean repairOverdue;

  private final Supplier<Protocol<Participant>> protocols;
  private final Retirement retirement;
  private final StoreLimits limits;
  private volatile boolean closed;
  private volatile boolean trimWanted;

  // The rest is guarded by the latch.
  private final ActiveTransactions active = new ActiveTransactions();
  private final FinishedTransactions finished;
  private final long[] outcomes = new long[Protocol.Outcome.values().length];
  private Protocol<Participant> protocol;
  private boolean unsound;

  /** A commit that has been decided, until it is installed. */
  private @Nullable WriteSet decided;

  private long time;
  private long lastId;
  private long retries;
  private long liveVersions;

  /** Makes one that asks {@code protocols} for one now, and again after each failure. */
  Coordinator(
      Supplier<Protocol<Participant>> protocols, Retirement retirement, StoreLimits limits) {
    this.protocols = protocols;
    this.protocol = protocols.get();
    this.retirement = retirement;
    this.limits = limits;
    this.finished = new FinishedTransactions(limits);
  }

  /** Takes the latch, unless it throws. What a failure left has been repaired when this returns. */
  void enter() {
    latch.lock();
    try {
      if (unsound || (commitLog != null && commitLog.hasNewFailure() && !closed)) {
        repair();
      }
    } catch (RuntimeException | Error e) {
      latch.unlock();
      throw e;
    }
  }

  /** Begins a transaction, which is a retry of older work unless {@code retriedAge} is zero. */
  TransactionState begin(StoreClient client, boolean readOnly, long retriedAge) {
    enter();
    try {
      checkOpen();
      Start start = new Start(++lastId, readOnly, time, finished.unsettled());
      unsound = true;
      Participant participant =
          protocol.begin(start, client.previousProtocol == protocol ? client.previous : null);
      TransactionState txn =
          new TransactionState(client, participant, retriedAge == 0 ? start.id() : retriedAge);
      txn.beganAt = time;
      if (commitLog != null) {
        commitLog.begin(txn);
      }
      active.add(txn);
      unsound = false;
      retries += retriedAge == 0 ? 0 : 1;
      client.previous = participant;
      if (client.previousProtocol != protocol) {
        client.previousProtocol = protocol;
      }
      return txn;
    } finally {
      latch.unlock();
    }
  }

  /** Returns the time by which another transaction must have finished to precede {@code txn}. */
  long horizon(TransactionState txn) {
    return Math.max(txn.participant.horizon(), finished.settledThrough);
  }

  /** Returns the time at which the next transaction to finish will do so. Needs the latch. */
  long nextTime() {
    return time + 1;
  }

  /** Whether there is no log, and no other transaction is open or unsettled. Needs the latch. */
  boolean isAlone(TransactionState txn) {
    return commitLog == null && active.oldest == txn && txn.younger == null && finished.size() == 0;
  }

  /** Returns a new time, at which no transaction finishes. Needs the latch. */
  long tick() {
    return ++time;
  }

  /** Does {@link Protocol#sees}. Needs the latch; a refusal goes to {@link #refuse}. */
  boolean sees(TransactionState reader, Participant writer, Dependency why) {
    unsound = true;
    boolean sees = protocol.sees(reader.participant, writer, why);
    unsound = false;
    return sees;
  }

  /** Does {@link Protocol#cannotSee}. Needs the latch. */
  Refusal cannotSee(TransactionState reader, Participant writer, Dependency why) {
    return protocol.cannotSee(reader.participant, writer, why);
  }

  /** Has the protocol place a staged commit. Needs the latch; a refusal goes to {@link #refuse}. */
  void order(WriteSet commit, OverwriteCollector overwrites) {
    unsound = true;
    protocol.commit(commit.txn.participant, overwrites.list(), overwrites.isAnyBlind());
    if (!overwrites.list().isEmpty()) {
      commit.place(protocol, horizon(commit.txn));
    }
    unsound = false;
  }

  /** Dooms a transaction that its protocol refused. Needs the latch. */
  void refuse(TransactionState txn, Refusal refusal) {
    Dependency at = refusal.at();
    boolean first = at.first().transaction() == txn.id();
    Dependency.Use own = first ? at.first() : at.second();
    Dependency.Use winner = first ? at.second() : at.first();
    hotSpots.countAbort(at.place(), own.statement());
    txn.conflict = new Conflict(String.valueOf(refusal.getMessage()), winner.transaction());
    unsound = false;
  }

  /**
   * Logs a commit that is in order, which decides it, and installs it. Needs the latch.
   *
   * @return the transactions to {@link #retire} once the latch is free
   */
  @Nullable TransactionState decide(WriteSet commit) {
    TransactionState txn = commit.txn;
    int writes = commit.writes.size();
    long bytes = commit.sizeBytes();
    if (commitLog != null && writes > 0) {
      commitLog.append(commit, nextTime());
    }
    // No call may come between the log's record and these.
    txn.committed = true;
    txn.ended = true;
    txn.writeCount = writes;
    txn.writtenBytes = bytes;
    decided = commit;
    unsound = true;

    finish(txn, txn, Protocol.Outcome.COMMITTED);
    install(commit, txn.finishedAt <= finished.foldableThrough);
    return release(txn);
  }

  /**
   * Ends a transaction that installs no write, and throws nothing that it can help. Only its own
   * thread may.
   */
  void end(TransactionState txn, Protocol.Outcome outcome) {
    TransactionState retiring = null;
    Throwable failure = null;
    boolean clean = false;
    txn.dropWrites();
    latch.lock();
    try {
      if (txn.finishedAt != 0) {
        // The store has ended it, and left it what only its own thread may touch.
        finished.retire(txn);
      } else if (unsound) {
        waits.withdraw(txn);
        leave(txn, txn, outcome);
      } else {
        unsound = true;
        finish(txn, txn, outcome);
        retiring = release(txn);
        clean = true;
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      txn.ended = txn.finishedAt != 0;
      latch.unlock();
    }
    try {
      if (failure == null && clean) {
        retire(retiring);
        return;
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    recover(failure);
  }

  /** Grants a request, queues it, or has one side abort. Returns whether it was queued. */
  boolean request(LockRequest request, boolean patient, boolean mayWait) {
    enter();
    try {
      if (request.txn.conflict != null) {
        return false;
      }
      unsound = true;
      boolean refused = !waits.offer(request) && patient;
      if (refused && mayWait) {
        protocol.waited(request.txn.participant);
        waits.enqueue(request);
      } else if (refused) {
        waits.fight(request);
      }
      unsound = false;
      return refused && mayWait;
    } finally {
      latch.unlock();
    }
  }

  /** Withdraws a request, if it is still queued. */
  void withdraw(LockRequest request) {
    latch.lock();
    try {
      if (request.txn.waiting == request) {
        boolean wasUnsound = unsound;
        unsound = true;
        waits.withdraw(request.txn);
        if (!wasUnsound) {
          waits.reconsider(request.txn);
          unsound = false;
        }
      }
    } finally {
      latch.unlock();
    }
  }

  /** Ends the transaction if it has lost a conflict, and throws that; or if the store is closed. */
  void checkAlive(TransactionState txn) {
    Conflict conflict = txn.conflict;
    if (conflict != null) {
      if (!txn.ended) {
        end(txn, Protocol.Outcome.ABORTED);
      }
      throw conflict;
    }
    checkOpen();
  }

  void checkOpen() {
    if (closed) {
      throw shutDown();
    }
  }

  static Stopped shutDown() {
    return new Stopped(Stopped.Reason.CLOSED, "the database has been shut down");
  }

  /** Repairs what a failure left, and retires what was waiting for that or for the disk. */
  void catchUp() {
    TransactionState retiring;
    enter();
    try {
      unsound = true;
      settle(protocol);
      unsound = false;
      retiring = finished.takeRetiring();
    } finally {
      latch.unlock();
    }
    retire(retiring);
  }

  /** Goes on as far as it can after a failure that is not the caller's to hear of. */
  void recover(@Nullable Throwable failure) {
    try {
      catchUp();
    } catch (RuntimeException | Error again) {
      // Whoever enters next tries again, and those who wait for locks must not count on others.
      latch.lock();
      try {
        repairOverdue = unsound;
        wakeAll();
      } finally {
        latch.unlock();
      }
    }
    if (failure != null && !(failure instanceof VirtualMachineError)) {
      Background.warn("Weft recovered from a failure at the end of a transaction", failure);
    }
  }

  /** Retires a list of transactions. The caller holds no lock of the store's. */
  void retire(@Nullable TransactionState first) {
    retireNow(first);
    if (trimWanted) {
      retireNow(trimBacklog());
    }
  }

  @SuppressWarnings("EnumOrdinal") // An array of counts.
  Statistics statistics() {
    enter();
    try {
      return new Statistics(
          outcomes[Protocol.Outcome.COMMITTED.ordinal()],
          outcomes[Protocol.Outcome.ROLLED_BACK.ordinal()],
          outcomes[Protocol.Outcome.ABORTED.ordinal()],
          retries,
          waits.count(),
          waits.totalNanos(),
          liveVersions,
          finished.size());
    } finally {
      latch.unlock();
    }
  }

  List<Activity> activity() {
    enter();
    try {
      return active.describe();
    } finally {
      latch.unlock();
    }
  }

  /** Refuses all further work, and returns false if it already did. */
  boolean close() {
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

  private void wakeAll() {
    for (TransactionState txn = active.oldest; txn != null; txn = txn.younger) {
      txn.client.wake();
    }
  }

  private long lastIdUnlatched() {
    VarHandle.acquireFence();
    return lastId;
  }

  /** Does the store's part of finishing. {@code remains} stands for it in the backlog. */
  @SuppressWarnings("EnumOrdinal") // An array of counts.
  private void leave(TransactionState txn, TransactionState remains, Protocol.Outcome outcome) {
    outcomes[outcome.ordinal()] += txn.uncounted ? 0 : 1;
    boolean snapshot = txn.isSnapshot();
    if (remains == txn) {
      txn.textBytes = txn.client.textBytes;
      txn.client.textBytes = 0;
    }
    active.remove(txn);
    txn.finishedAt = snapshot ? Long.MAX_VALUE : ++time;
    if (!snapshot) {
      if (remains != txn) {
        remains.finishedAt = time;
      }
      finished.add(remains);
    }
  }

  private void finish(TransactionState txn, TransactionState remains, Protocol.Outcome outcome) {
    leave(txn, remains, outcome);
    if (!txn.orphaned) {
      protocol.finish(txn.participant, outcome, time);
    }
    settle(protocol);
  }

  private void settle(@Nullable Protocol<Participant> judge) {
    finished.settle(judge, Math.min(active.oldestSnapshotTime(), durableThrough()));
  }

  private long durableThrough() {
    return commitLog == null ? Long.MAX_VALUE : commitLog.durableThrough();
  }

  private void install(WriteSet commit, boolean foldable) {
    commit.install(foldable);
    liveVersions += commit.txn.versionCount;
    decided = null;
  }

  /** Hands a finished transaction's locks on, and returns the transactions to retire. */
  private @Nullable TransactionState release(TransactionState txn) {
    waits.reconsider(txn);
    unsound = false;
    if (finished.wantsMerging() || finished.isOverfull()) {
      trimWanted = true;
    }
    return finished.takeRetiring();
  }

  /** What this does not get through waits in the backlog for the next to retire anything. */
  private void retireNow(@Nullable TransactionState first) {
    if (first == null || closed) {
      return;
    }
    long foldableThrough = finished.foldableThrough;
    long folded = 0;
    TransactionState txn = first;
    try {
      while (txn != null) {
        retirement.retire(txn, foldableThrough);
        folded += txn.versionCount;
        TransactionState next = txn.next;
        txn.next = null;
        txn = next;
      }
    } finally {
      if (folded != 0 || txn != null) {
        latch.lock();
        try {
          liveVersions -= folded;
          for (TransactionState next; txn != null; txn = next) {
            next = txn.next;
            finished.retire(txn);
          }
        } finally {
          latch.unlock();
        }
      }
    }
    retirement.trimCache();
  }

  /** Merges what snapshots hold back, and ends the transactions that still keep too much. */
  private @Nullable TransactionState trimBacklog() {
    enter();
    try {
      trimWanted = false;
      boolean overfull = finished.isOverfull();
      finished.merge(durableThrough(), active.snapshotTimes());
      while (overfull && finished.isNearlyFull()) {
        TransactionState keeper = finished.keeper(active);
        if (keeper == null) {
          break;
        }
        Conflict why = ForcedAborts.tooOld(keeper, limits);
        TransactionState remains = keeper.shell();
        unsound = true;
        doom(keeper, why);
        finish(keeper, remains, Protocol.Outcome.ABORTED);
        waits.reconsider(keeper);
        unsound = false;
        finished.merge(durableThrough(), active.snapshotTimes());
      }
      return finished.takeRetiring();
    } finally {
      latch.unlock();
    }
  }

  private void doom(TransactionState txn, Conflict why) {
    if (txn.conflict == null) {
      txn.conflict = why;
    }
    waits.withdraw(txn);
  }

  /** Starts afresh. If this fails too it can be repeated, and until then nobody enters. */
  private void repair() {
    unsound = true;
    WriteSet commit = decided;
    if (commit != null) {
      if (commit.txn.finishedAt == 0) {
        leave(commit.txn, commit.txn, Protocol.Outcome.COMMITTED);
      }
      install(commit, commit.alone);
    }
    CommitLog stopped =
        commitLog != null && commitLog.hasNewFailure() && !closed ? commitLog : null;
    Conflict why =
        stopped == null ? ForcedAborts.afterFailure() : new Conflict(stopped.takingBack());
    for (TransactionState txn = active.oldest, next; txn != null; txn = next) {
      next = txn.younger;
      txn.orphaned = true;
      if (!txn.isSnapshot()) {
        TransactionState remains = txn.shell();
        doom(txn, why);
        leave(txn, remains, Protocol.Outcome.ABORTED);
      }
    }
    if (stopped != null) {
      finished.takeBackAfter(stopped.durableTime());
      stopped.startEpoch(active);
    }
    finished.settledThrough = time;
    settle(null);
    protocol = protocols.get();
    unsound = false;
    repairOverdue = false;
  }
}

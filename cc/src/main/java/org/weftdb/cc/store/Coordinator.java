package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Activity;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;
import org.weftdb.storage.jit.OutOfLine;

/** Begins, finishes and settles transactions, and keeps the time. */
final class Coordinator {
  final Latch latch = new Latch();
  final Protocol<Participant> protocol;
  final HotSpots hotSpots = new HotSpots();
  final WaitQueue waits;

  /** Set once, before the first transaction, if the store has files. */
  @Nullable Journal journal;

  private final Retirement retirement;

  private volatile boolean closed;
  private volatile boolean mergeWanted;

  // The rest is guarded by the latch.
  private final Backlog backlog;
  private final long[] outcomes = new long[Protocol.Outcome.values().length];
  private @Nullable Txn oldest;
  private @Nullable Txn youngest;
  private long time;
  private long lastId;
  private int snapshots;
  private long oldestSnapshotTime = Long.MAX_VALUE;
  private long retries;
  private long liveVersions;

  @SuppressWarnings("unchecked") // The protocol is only handed participants of its own making.
  Coordinator(Protocol<?> protocol, Retirement retirement, long backlogBytes) {
    this.protocol = (Protocol<Participant>) protocol;
    this.retirement = retirement;
    this.backlog = new Backlog(this.protocol, backlogBytes);
    this.waits = new WaitQueue(hotSpots);
  }

  /** Begins a transaction, which is a retry of older work unless {@code retriedAge} is zero. */
  @OutOfLine
  Txn begin(Session session, boolean readOnly, @Nullable Participant previous, long retriedAge) {
    latch.lock();
    try {
      checkOpen();
      Start start = new Start(++lastId, readOnly, time, backlog.unsettled());
      Journal files = journal;
      boolean failed = files != null && files.hasFailed();
      Participant participant =
          files != null && failed
              ? new Participant(start, Participant.Mode.SNAPSHOT, files.durableTime())
              : protocol.begin(start, previous);
      Txn txn = new Txn(session, participant, retriedAge == 0 ? start.id() : retriedAge);
      txn.afterFailure = failed;
      txn.lastCommitSeen = files == null ? 0 : files.appendedTime();
      retries += retriedAge == 0 ? 0 : 1;
      if (txn.isSnapshot() && snapshots++ == 0) {
        oldestSnapshotTime = participant.horizon();
      }
      link(txn);
      return txn;
    } finally {
      latch.unlock();
    }
  }

  /** Returns the time by which another transaction must have finished to precede {@code txn}. */
  long horizon(Txn txn) {
    return Math.max(txn.participant.horizon(), backlog.settledThrough);
  }

  long foldableThrough() {
    return backlog.foldableThrough;
  }

  /** Ends a transaction that installs no write. Only its own thread may. */
  @OutOfLine
  void end(Txn txn, Protocol.Outcome outcome) {
    Txn retiring;
    latch.lock();
    try {
      retiring = finish(txn, outcome);
      release(txn);
    } finally {
      latch.unlock();
    }
    retire(retiring);
  }

  /** Ends the transaction if it has lost a conflict, and throws that; or if the store is closed. */
  void checkAlive(Txn txn) {
    Conflict conflict = txn.conflict;
    if (conflict != null) {
      if (txn.finishedAt == 0) {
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

  /** Dooms a transaction that its protocol refused. Needs the latch. */
  void refuse(Txn txn, Refusal refusal) {
    Dependency at = refusal.at();
    boolean first = at.first().transaction() == txn.id();
    Dependency.Use own = first ? at.first() : at.second();
    Dependency.Use winner = first ? at.second() : at.first();
    hotSpots.countAbort(at.place(), own.statement());
    txn.conflict = new Conflict(String.valueOf(refusal.getMessage()), winner.transaction());
  }

  /**
   * Finishes a transaction and settles what can be. Needs the latch.
   *
   * @return the transactions to {@link #retire} once the latch is free
   */
  @SuppressWarnings("EnumOrdinal") // An array of counts.
  @OutOfLine
  @Nullable Txn finish(Txn txn, Protocol.Outcome outcome) {
    outcomes[outcome.ordinal()] += txn.uncounted ? 0 : 1;
    unlink(txn);
    if (txn.isSnapshot()) {
      txn.finishedAt = Long.MAX_VALUE;
      findOldestSnapshot();
    } else {
      txn.finishedAt = ++time;
      backlog.add(txn);
    }
    if (!txn.afterFailure) {
      protocol.finish(txn.participant, outcome, time);
    }
    return settle();
  }

  /** Returns the time at which the next transaction to finish will do so. Needs the latch. */
  long nextTime() {
    return time + 1;
  }

  /** Retires the transactions that were waiting only for the disk. */
  void retireDurable() {
    Txn retiring;
    latch.lock();
    try {
      retiring = settle();
    } finally {
      latch.unlock();
    }
    retire(retiring);
  }

  /** Hands a finished transaction's locks on. Needs the latch. */
  void release(Txn txn) {
    liveVersions += txn.versionCount;
    waits.reconsider(txn);
    if (backlog.wantsMerging()) {
      mergeWanted = true;
    }
  }

  /** Retires what {@link #finish} returned. The caller holds no lock of the store's. */
  @OutOfLine
  void retire(@Nullable Txn first) {
    retireNow(first);
    if (mergeWanted) {
      retireNow(merge());
    }
  }

  private void retireNow(@Nullable Txn first) {
    if (first != null && !closed) {
      long folded = retirement.retire(first, backlog.foldableThrough);
      if (folded != 0) {
        latch.lock();
        liveVersions -= folded;
        latch.unlock();
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // An array of counts.
  Statistics statistics() {
    latch.lock();
    try {
      return new Statistics(
          outcomes[Protocol.Outcome.COMMITTED.ordinal()],
          outcomes[Protocol.Outcome.ROLLED_BACK.ordinal()],
          outcomes[Protocol.Outcome.ABORTED.ordinal()],
          retries,
          waits.count(),
          waits.totalNanos(),
          liveVersions,
          backlog.size());
    } finally {
      latch.unlock();
    }
  }

  List<Activity> activity() {
    List<Activity> open = new ArrayList<>();
    latch.lock();
    try {
      for (Txn txn = oldest; txn != null; txn = txn.younger) {
        Wait wait = txn.waiting;
        ProtocolWaits.Hold hold = txn.session.hold;
        List<Long> blockers = List.of();
        String place = "";
        if (wait != null) {
          blockers = wait.blockerIds();
          place = wait.place().toString();
        } else if (hold != null) {
          blockers = List.of(hold.blocker().getAsLong());
          place = hold.where();
        }
        boolean readOnly = txn.participant.isReadOnly();
        open.add(new Activity(txn.id(), readOnly, txn.session.statement, blockers, place));
      }
    } finally {
      latch.unlock();
    }
    return open;
  }

  /** Refuses all further work, and returns false if it already did. */
  boolean close() {
    latch.lock();
    try {
      boolean wasOpen = !closed;
      closed = true;
      for (Txn txn = oldest; txn != null; txn = txn.younger) {
        txn.session.wake();
      }
      return wasOpen;
    } finally {
      latch.unlock();
    }
  }

  private @Nullable Txn settle() {
    return backlog.settle(Math.min(oldestSnapshotTime, durableThrough()));
  }

  private long durableThrough() {
    return journal == null ? Long.MAX_VALUE : journal.durableThrough();
  }

  private @Nullable Txn merge() {
    latch.lock();
    try {
      mergeWanted = false;
      LongStream.Builder times = LongStream.builder();
      for (Txn txn = oldest; txn != null; txn = txn.younger) {
        if (txn.isSnapshot()) {
          times.add(txn.participant.horizon());
        }
      }
      return backlog.merge(durableThrough(), times.build().sorted().toArray());
    } finally {
      latch.unlock();
    }
  }

  private void findOldestSnapshot() {
    oldestSnapshotTime = Long.MAX_VALUE;
    if (--snapshots > 0) {
      Txn txn = oldest;
      while (txn != null && !txn.isSnapshot()) {
        txn = txn.younger;
      }
      oldestSnapshotTime = Objects.requireNonNull(txn).participant.horizon();
    }
  }

  private void link(Txn txn) {
    txn.older = youngest;
    if (youngest == null) {
      oldest = txn;
    } else {
      youngest.younger = txn;
    }
    youngest = txn;
  }

  private void unlink(Txn txn) {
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
}

package org.weftdb.cc.store;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Stopped;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.log.DatabaseFiles;
import org.weftdb.storage.log.WriteAheadLog;
import org.weftdb.storage.row.RowCodec;
import org.weftdb.storage.thread.Background;
import org.weftdb.storage.thread.Mutex;

/**
 * Makes a store durable: logs its commits, waits for the disk, and goes on after a failure.
 *
 * <p>A commit is appended under the latch, with its time as its mark, and is visible at once. Its
 * writes stay versions until it is durable, so a reader can tell whom it has to wait for, and the
 * commit can still be taken back.
 *
 * <p>That is what happens when the log stops. Say commit 7 is durable, and writing 8 and 9 fails.
 * The next to take the latch drops their versions, aborts the open transactions, and ends the
 * {@link Epoch} at 7. The callers of 8 and 9 then cut the log back to 7: if that works they are
 * told that they were rolled back, and otherwise that it is in doubt. Each later write tries to cut
 * the log back and to resume it, and is refused until both work.
 */
final class CommitLog {
  /** The time from one stop of the log to the next. */
  static final class Epoch {
    /** How often the log had resumed when it took this epoch's records. */
    private final int number;

    /** The time of its last commit that counts. */
    private volatile long keptThrough = Long.MAX_VALUE;

    private volatile @Nullable FileFault fault;

    private Epoch(int number) {
      this.number = number;
    }
  }

  private static final long SYNC_INTERVAL_NANOS = 100_000_000;

  /** A few syncs of a fast disk, each about as long as it takes to wake one of a throng. */
  private static final long THRONG_SPIN_NANOS = 500_000;

  final Checkpointer checkpointer;
  final DatabaseFiles files;

  private final LocalStore store;
  private final WriteAheadLog log;
  private final boolean sync;
  private final AtomicBoolean syncerRuns = new AtomicBoolean();
  private final Runnable syncer = this::syncWhileNeeded;

  /** Made beforehand, for when there is no memory to say it. */
  private final Stopped interruptedWait =
      new Stopped(
          Stopped.Reason.IN_DOUBT,
          "the commit ran out of memory or stack while it waited for the disk, so it is not known"
              + " whether the transaction took effect. It did so whole or not at all");

  /** Guarded by the latch: the time of the last commit appended, and of the last with a counter. */
  private long appendedTime;

  private long countedTime;
  private Epoch epoch = new Epoch(0);

  /** Held to cut the log back or resume it. It is taken before the latch. */
  private final Mutex repairLock = new Mutex();

  /** The files are known to lack what the epochs before this one took back. */
  private volatile int firstUncutEpoch;

  /** Why the log can never resume, if it has lost something that was acknowledged. */
  private volatile @Nullable FileFault damage;

  CommitLog(LocalStore store, DatabaseFiles files, boolean sync) {
    this.store = store;
    this.files = files;
    this.log = files.log();
    this.sync = sync;
    this.checkpointer = new Checkpointer(store, files, this::checkRunning);
  }

  /** Notes where the log stands as a transaction begins. Needs the latch. */
  void begin(TransactionState txn) {
    txn.lastCommitSeen = appendedTime;
    txn.epoch = epoch;
  }

  /** Returns the time of the last commit that is durable. */
  long durableTime() {
    return log.reachedMark();
  }

  /** Returns a time by which every commit is durable. Needs the latch. */
  long durableThrough() {
    long durable = durableTime();
    return durable >= appendedTime ? Long.MAX_VALUE : durable;
  }

  /**
   * Logs a commit with the counters that have moved. If this throws, it has logged nothing. Needs
   * the latch.
   */
  void append(WriteSet commit, long time) {
    MovedCounters moved = store.keyspaces.movedCounters;
    boolean counted = !moved.isEmpty();
    append(
        time,
        changes -> {
          commit.record(changes);
          if (counted) {
            moved.recordAll(changes);
          }
        });
    appendedTime = time;
    countedTime = counted ? time : countedTime;
    commit.txn.dependsOnTime = time;
  }

  /**
   * Logs the counters for a transaction that has no write to log them with, if it may have drawn.
   */
  void logDraws(TransactionState txn) {
    if (!txn.drew && (txn.participant.isReadOnly() || log.isStopped())) {
      return;
    }
    checkRunning();
    store.coordinator.enter();
    try {
      store.coordinator.checkOpen();
      if (!store.keyspaces.movedCounters.isEmpty()) {
        long time = store.coordinator.tick();
        append(time, store.keyspaces.movedCounters::recordAll);
        appendedTime = time;
        countedTime = time;
      }
      // Another commit may have logged a number that this transaction drew.
      txn.dependOn(countedTime);
    } finally {
      store.coordinator.latch.unlock();
    }
  }

  /** Logs a row of a keyspace that counts only if its creation commits. */
  void appendLoad(StoredKeyspace keyspace, byte[] key, @Nullable Object[] row) {
    if (append(0, changes -> changes.put(keyspace.tag(), key, RowCodec.encode(row)))) {
      try {
        log.flush();
      } catch (FileFault e) {
        throw refusal(e);
      }
    }
  }

  /** Returns when all that a transaction has read or drawn is durable. */
  void awaitSources(TransactionState txn) {
    if (txn.drew) {
      logDraws(txn);
    }
    Stopped loss = await(txn, false);
    if (loss != null) {
      throw loss;
    }
    syncSoon();
  }

  /** Returns what waits, once a transaction has committed, until it is durable. */
  Runnable acknowledgement(TransactionState txn) {
    boolean dropsKeyspaces = !txn.dropped.isEmpty();
    return () -> acknowledge(txn, dropsKeyspaces);
  }

  /**
   * Throws if the log has stopped and cannot resume yet. The caller holds no lock of the store's.
   */
  void checkRunning() {
    FileFault obstacle = log.isStopped() ? mend(true) : null;
    if (obstacle != null) {
      throw refusal(obstacle);
    }
  }

  Stores.Health health() {
    if (!log.isStopped() || mend(true) == null || firstUncutEpoch > log.resumptions()) {
      return Stores.Health.SOUND;
    }
    return damage == null ? Stores.Health.IN_DOUBT : Stores.Health.MUST_REOPEN;
  }

  /** Whether the log has stopped in the present epoch. Needs the latch. */
  boolean hasNewFailure() {
    return epoch.number == log.resumptions() && log.isStopped();
  }

  /** Returns what the open transactions are told of a new failure. */
  Stopped takingBack() {
    return new Stopped(
        Stopped.Reason.IO_FAILURE,
        "the transaction has been rolled back, with the commits that it may have read from: "
            + Objects.requireNonNull(log.fault()).getMessage());
  }

  /** Ends the epoch of a new failure, whose last commits are out of the cells. Needs the latch. */
  void startEpoch(ActiveTransactions snapshots) {
    long durable = durableTime();
    for (TransactionState txn = snapshots.oldest; txn != null; txn = txn.younger) {
      txn.lastCommitSeen = Math.min(txn.lastCommitSeen, durable);
    }
    store.keyspaces.all().forEach(keyspace -> store.keyspaces.movedCounters.add(keyspace.counter));
    Epoch next = new Epoch(epoch.number + 1);
    epoch.fault = log.fault();
    epoch.keptThrough = durable;
    epoch = next;
    appendedTime = durable;
    countedTime = durable;
  }

  /** Ends the files. No commit can be appended any more. */
  void close() {
    checkpointer.close();
    try {
      if (!log.isStopped()) {
        log.append(0, store.keyspaces.movedCounters::recordAll);
      }
    } finally {
      files.close();
    }
  }

  private void acknowledge(TransactionState txn, boolean droppedKeyspaces) {
    boolean wrote = txn.writtenBytes > 0;
    Stopped loss;
    try {
      loss = await(txn, wrote);
    } catch (RuntimeException | Error e) {
      if (!wrote) {
        throw e;
      }
      loss = interruptedWait;
    }
    if (loss != null) {
      throw loss;
    }
    try {
      syncSoon();
      if (wrote) {
        store.coordinator.catchUp();
        checkpointer.consider(droppedKeyspaces);
      }
    } catch (RuntimeException | Error e) {
      // The commit is durable, and the next one does all this again.
    }
  }

  /** Waits for the commit that a transaction depends on, and returns what to say if it is lost. */
  private @Nullable Stopped await(TransactionState txn, boolean wrote) {
    long time = txn.dependsOnTime;
    Epoch own = Objects.requireNonNull(txn.epoch);
    FileFault fault = null;
    try {
      log.await(time, store.coordinator.waits.load.isThronged() ? THRONG_SPIN_NANOS : 0);
    } catch (FileFault e) {
      fault = e;
    }
    if (time <= log.reachedMark() && time <= own.keptThrough) {
      return null;
    }
    if (firstUncutEpoch <= own.number) {
      FileFault unused = mend(false);
    }
    String why = Objects.requireNonNull(fault == null ? own.fault : fault).getMessage();
    if (!wrote) {
      return new Stopped(
          Stopped.Reason.IO_FAILURE, "what the transaction read or drew was not kept: " + why);
    }
    return firstUncutEpoch > own.number
        ? new Stopped(
            Stopped.Reason.IO_FAILURE,
            "the commit failed, and the transaction has been rolled back: " + why)
        : new Stopped(
            Stopped.Reason.IN_DOUBT,
            "it is not known whether the transaction took effect: "
                + why
                + ". Reads do not show it, but a later opening may find it, whole");
  }

  /** Cuts a stopped log back, and may resume it. Returns what keeps it from that, if anything. */
  private @Nullable FileFault mend(boolean resume) {
    repairLock.lock();
    try {
      if (damage != null || !log.isStopped()) {
        return damage;
      }
      store.coordinator.catchUp();
      if (resume || firstUncutEpoch <= log.resumptions()) {
        files.cutBack();
        firstUncutEpoch = log.resumptions() + 1;
      }
      if (resume) {
        store.coordinator.checkOpen();
        files.resume();
      }
      return null;
    } catch (FileFault e) {
      damage = e.kind() == FileFault.Kind.DAMAGED ? e : null;
      return e;
    } finally {
      repairLock.unlock();
    }
  }

  private boolean append(long mark, Consumer<ChangeSink> record) {
    try {
      return log.append(mark, record);
    } catch (FileFault e) {
      throw refusal(e);
    }
  }

  private void syncSoon() {
    if (!sync && log.needsSync()) {
      Background.start("weft-syncer", syncerRuns, syncer);
    }
  }

  private void syncWhileNeeded() {
    do {
      LockSupport.parkNanos(SYNC_INTERVAL_NANOS);
      try {
        log.sync();
      } catch (FileFault | OutOfMemoryError e) {
        // If the log has stopped, the next write deals with that.
      } finally {
        syncerRuns.set(false);
      }
    } while (log.needsSync() && syncerRuns.compareAndSet(false, true));
  }

  private static Stopped refusal(FileFault failure) {
    return new Stopped(
        Stopped.Reason.IO_FAILURE,
        "the database refuses writes while its files fail: " + failure.getMessage());
  }
}

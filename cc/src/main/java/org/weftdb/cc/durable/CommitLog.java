package org.weftdb.cc.durable;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.commit.Durability;
import org.weftdb.cc.commit.Reclaimer;
import org.weftdb.cc.commit.Repair;
import org.weftdb.cc.commit.Sequencer;
import org.weftdb.cc.mvcc.ActiveTransactions;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.Keyspaces;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.RowWrites;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.WriteSet;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.log.DatabaseFiles;
import org.weftdb.storage.log.WriteAheadLog;
import org.weftdb.storage.row.RowCodec;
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
final class CommitLog implements Durability {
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

  /** A few syncs of a fast disk, each about as long as it takes to wake one of a throng. */
  private static final long THRONG_SPIN_NANOS = 500_000;

  final Checkpointer checkpointer;
  private final DatabaseFiles files;
  private final WriteAheadLog log;
  private final Keyspaces keyspaces;
  private final Sequencer sequencer;
  private final Repair repair;
  private final Reclaimer reclaimer;

  /** Null if each commit waits for its own sync. */
  private final @Nullable BackgroundSyncer syncer;

  /** Made beforehand, for when there is no memory to say it. */
  private final Stopped interruptedWait =
      new Stopped(
          Stopped.Reason.IN_DOUBT,
          "the commit ran out of memory or stack while it waited for the disk, so it is not known"
              + " whether the transaction took effect. It did so whole or not at all");

  /** The time of the last commit appended, and of the last with a counter. */
  @GuardedBy("sequencer.latch")
  private long appendedTime;

  @GuardedBy("sequencer.latch")
  private long countedTime;

  @GuardedBy("sequencer.latch")
  private Epoch epoch = new Epoch(0);

  /** Held to cut the log back or resume it. It is taken before the latch. */
  private final Mutex repairLock = new Mutex();

  /** The files are known to lack what the epochs before this one took back. Set under that lock. */
  private volatile int firstUncutEpoch;

  /** Why the log can never resume, if it has lost something that was acknowledged. */
  private volatile @Nullable FileFault damage;

  CommitLog(LoggedStore store, DatabaseFiles files, boolean sync) {
    this.keyspaces = store.keyspaces();
    this.sequencer = store.sequencer();
    this.repair = store.repair();
    this.reclaimer = store.reclaimer();
    this.files = files;
    this.log = files.log();
    this.syncer = sync ? null : new BackgroundSyncer(log);
    this.checkpointer = new Checkpointer(store, files, this::checkRunning);
  }

  @Override
  @GuardedBy("sequencer.latch")
  public void begin(TransactionState txn) {
    txn.lastCommitSeen = appendedTime;
    txn.logEpoch = epoch;
  }

  @Override
  @GuardedBy("sequencer.latch")
  public long durableThrough() {
    long durable = log.reachedMark();
    return durable >= appendedTime ? Long.MAX_VALUE : durable;
  }

  @Override
  @GuardedBy("sequencer.latch")
  public void append(WriteSet writeSet, long time) {
    boolean counted = !keyspaces.movedCounters.isEmpty();
    append(
        time,
        changes -> {
          recordWrites(writeSet, changes);
          if (counted) {
            recordCounters(changes);
          }
        });
    appendedTime = time;
    countedTime = counted ? time : countedTime;
    writeSet.txn.dependsOnTime = time;
  }

  @Override
  public void logDraws(TransactionState txn) {
    if (!txn.drew && (txn.participant.isReadOnly() || log.isStopped())) {
      return;
    }
    checkRunning();
    repair.enter();
    try {
      sequencer.checkOpen();
      if (!keyspaces.movedCounters.isEmpty()) {
        long time = sequencer.tick();
        append(time, this::recordCounters);
        appendedTime = time;
        countedTime = time;
      }
      // Another commit may have logged a number that this transaction drew.
      txn.dependOn(countedTime);
    } finally {
      sequencer.latch.unlock();
    }
  }

  @Override
  public void appendLoad(StoredKeyspace keyspace, byte[] key, @Nullable Object[] row) {
    if (append(0, changes -> changes.put(keyspace.tag(), key, RowCodec.encode(row)))) {
      try {
        log.flush();
      } catch (FileFault e) {
        throw refusal(e);
      }
    }
  }

  @Override
  public void awaitSources(TransactionState txn) {
    if (txn.drew) {
      logDraws(txn);
    }
    Stopped loss = await(txn, false);
    if (loss != null) {
      throw loss;
    }
    syncSoon();
  }

  @Override
  public Runnable acknowledgement(TransactionState txn) {
    boolean dropsKeyspaces = !txn.dropped.isEmpty();
    return () -> acknowledge(txn, dropsKeyspaces);
  }

  @Override
  public void checkRunning() {
    FileFault obstacle = log.isStopped() ? mend(true) : null;
    if (obstacle != null) {
      throw refusal(obstacle);
    }
  }

  boolean isInDoubt() {
    return log.isStopped() && mend(true) != null && firstUncutEpoch <= log.resumptions();
  }

  boolean isDamaged() {
    return damage != null;
  }

  @Override
  @GuardedBy("sequencer.latch")
  public boolean hasNewFailure() {
    return epoch.number == log.resumptions() && log.isStopped();
  }

  @Override
  public Stopped takingBack() {
    return new Stopped(
        Stopped.Reason.IO_FAILURE,
        "the transaction has been rolled back, with the commits that it may have read from: "
            + Objects.requireNonNull(log.fault()).getMessage());
  }

  /** Ends the epoch. */
  @Override
  @GuardedBy("sequencer.latch")
  public void tookBack(ActiveTransactions snapshots) {
    long durable = log.reachedMark();
    for (TransactionState txn = snapshots.oldest; txn != null; txn = txn.younger) {
      txn.lastCommitSeen = Math.min(txn.lastCommitSeen, durable);
    }
    keyspaces.all().forEach(keyspace -> keyspaces.movedCounters.add(keyspace.counter));
    Epoch next = new Epoch(epoch.number + 1);
    epoch.fault = log.fault();
    epoch.keptThrough = durable;
    epoch = next;
    appendedTime = durable;
    countedTime = durable;
  }

  @Override
  public void close() {
    checkpointer.close();
    try {
      if (!log.isStopped()) {
        log.append(0, this::recordCounters);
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
        reclaimer.catchUp();
        checkpointer.consider(droppedKeyspaces);
      }
    } catch (RuntimeException | Error e) {
      // The commit is durable, and the next one does all this again.
    }
  }

  /** Waits for the commit that a transaction depends on, and returns what to say if it is lost. */
  private @Nullable Stopped await(TransactionState txn, boolean wrote) {
    long time = txn.dependsOnTime;
    Epoch own = (Epoch) Objects.requireNonNull(txn.logEpoch);
    FileFault fault = null;
    try {
      log.await(time, sequencer.load.isThronged() ? THRONG_SPIN_NANOS : 0);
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
      reclaimer.catchUp();
      if (resume || firstUncutEpoch <= log.resumptions()) {
        files.cutBack();
        firstUncutEpoch = log.resumptions() + 1;
      }
      if (resume) {
        sequencer.checkOpen();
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

  /** Gives the log the values that the staged writes leave as the newest. */
  @Latched
  private static void recordWrites(WriteSet writeSet, ChangeSink changes) {
    for (int i = 0; i < writeSet.writes.size(); i++) {
      KeyAccess write = writeSet.writes.get(i);
      long tag = write.state.keyspace.tag();
      long columns = writeSet.surviving(write);
      if (columns == 0) {
        continue;
      }
      if (write.values == null) {
        changes.delete(tag, write.state.key);
      } else if (columns == Columns.ALL) {
        changes.put(tag, write.state.key, RowCodec.encode(write.values));
      } else {
        changes.update(
            tag, write.state.key, columns, RowCodec.encode(RowWrites.only(columns, write.values)));
      }
    }
  }

  private void recordCounters(ChangeSink changes) {
    keyspaces.movedCounters.drain(counter -> changes.setCounter(counter.tag, counter.get()));
  }

  private void syncSoon() {
    if (syncer != null) {
      syncer.syncSoon();
    }
  }

  private static Stopped refusal(FileFault failure) {
    return new Stopped(
        Stopped.Reason.IO_FAILURE,
        "the database refuses writes while its files fail: " + failure.getMessage());
  }
}

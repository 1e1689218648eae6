package org.weftdb.cc.store;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Stopped;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.jit.OutOfLine;
import org.weftdb.storage.log.Archive;
import org.weftdb.storage.log.Changes;
import org.weftdb.storage.log.Log;
import org.weftdb.storage.row.RowCodec;

/**
 * Makes a store durable: logs its commits, waits for the disk, and starts checkpoints.
 *
 * <p>A commit is appended under the latch, with its time as its mark, and is visible at once. Its
 * writes stay versions until it is durable, so a reader can tell whom it has to wait for, and after
 * a failure the store can show exactly what it acknowledged.
 */
final class Journal {
  private static final long SYNC_INTERVAL_NANOS = 100_000_000;
  private static final long BYTES_BETWEEN_COUNTS = 1 << 20;

  private final LocalStore store;
  private final Archive archive;
  private final Log log;
  private final boolean sync;

  /** Guarded by the latch: the time of the last commit appended, and of the last with a counter. */
  private long appendedTime;

  private long countedTime;

  private final AtomicBoolean syncerRuns = new AtomicBoolean();
  private final AtomicBoolean checkpointerRuns = new AtomicBoolean();
  private final ReentrantLock checkpointLock = new ReentrantLock();

  /** The keys that the last checkpoint had, and the length of log at which to think of the next. */
  private volatile long checkpointKeys;

  private volatile long nextCountAtBytes;
  private volatile boolean closing;

  Journal(LocalStore store, Archive archive, boolean sync) {
    this.store = store;
    this.archive = archive;
    this.log = archive.log();
    this.sync = sync;
    this.checkpointKeys = store.spaces.keyCount();
  }

  boolean hasFailed() {
    return log.failure() != null;
  }

  void checkSound() {
    FileFault failure = log.failure();
    if (failure != null) {
      throw refusal(failure);
    }
  }

  /** Returns the time of the last commit that is durable. */
  long durableTime() {
    return log.reachedMark(sync);
  }

  /** Returns the time of the last commit that was appended. Needs the latch. */
  long appendedTime() {
    return appendedTime;
  }

  /** Returns a time by which every commit is durable. Needs the latch. */
  long durableThrough() {
    long durable = durableTime();
    return durable >= appendedTime ? Long.MAX_VALUE : durable;
  }

  /**
   * Logs a commit with the counters that have moved, and notes what it must wait for. Needs the
   * latch.
   *
   * @param surviving the columns of a write that no version ahead of it overwrites
   */
  @OutOfLine
  void append(Txn txn, long time, List<Access> writes, ToLongFunction<Access> surviving) {
    if (txn.participant.isReadOnly()) {
      return;
    }
    boolean counted = !store.spaces.movedCounters.isEmpty();
    if (counted || !writes.isEmpty()) {
      append(
          time,
          changes -> {
            writes.forEach(write -> record(write, surviving.applyAsLong(write), changes));
            store.spaces.movedCounters.recordAll(changes);
          });
      appendedTime = time;
      countedTime = counted ? time : countedTime;
      txn.dependOn(time);
    }
    // Another commit may have logged a number that this transaction drew.
    txn.dependOn(countedTime);
  }

  /** Logs a row of a keyspace that counts only if its creation commits. */
  void appendLoad(Space space, byte[] key, @Nullable Object[] row) {
    if (append(0, changes -> changes.put(space.tag(), key, RowCodec.encode(row)))) {
      try {
        log.flush();
      } catch (FileFault e) {
        throw refusal(e);
      }
    }
  }

  /** Returns when a transaction that has committed is durable, with all that it read. */
  @OutOfLine
  void await(Txn txn, boolean droppedKeyspaces) {
    try {
      log.await(txn.dependsOnTime, sync);
    } catch (FileFault e) {
      throw new Stopped(
          Stopped.Reason.IO_FAILURE,
          "the commit failed: "
              + e.getMessage()
              + ". The database refuses writes until it is reopened, and may then have this"
              + " transaction, whole, or none of it");
    }
    if (txn.writeCount > 0) {
      store.coordinator.retireDurable();
      considerCheckpoint(droppedKeyspaces);
    }
    if (!sync && log.needsSync() && !syncerRuns.get() && syncerRuns.compareAndSet(false, true)) {
      Background.start("weft-syncer", this::syncWhileNeeded);
    }
  }

  /** Writes a checkpoint on the calling thread. */
  void checkpoint() {
    checkpointLock.lock();
    try {
      if (!closing) {
        long keys = store.spaces.keyCount();
        archive.checkpoint(
            store.limits.frameBytes(), changes -> Contents.newest(store, changes, () -> closing));
        checkpointKeys = keys;
        nextCountAtBytes = 0;
      }
    } finally {
      checkpointLock.unlock();
    }
  }

  /** Ends the files. No commit can be appended any more. */
  void close() {
    closing = true;
    checkpointLock.lock();
    try {
      if (!hasFailed()) {
        log.append(0, store.spaces.movedCounters::recordAll);
      }
    } finally {
      try {
        archive.close();
      } finally {
        checkpointLock.unlock();
      }
    }
  }

  private boolean append(long mark, Consumer<Changes> record) {
    try {
      return log.append(mark, record);
    } catch (FileFault e) {
      throw refusal(e);
    }
  }

  private static void record(Access write, long columns, Changes changes) {
    long tag = write.cell.space.tag();
    @Nullable Object[] values = write.values;
    if (columns == 0) {
      return;
    } else if (values == null) {
      changes.delete(tag, write.cell.key);
    } else if (columns == Columns.ALL) {
      changes.put(tag, write.cell.key, RowCodec.encode(values));
    } else {
      changes.update(tag, write.cell.key, columns, RowCodec.encode(Rows.only(columns, values)));
    }
  }

  /** Starts one when the log is half as long as the last, or half of that one's keys are gone. */
  private void considerCheckpoint(boolean droppedKeyspaces) {
    long logBytes = archive.logBytes();
    if ((logBytes < nextCountAtBytes && !droppedKeyspaces) || checkpointerRuns.get()) {
      return;
    }
    long least = store.limits.logBytes();
    nextCountAtBytes = logBytes + Math.min(BYTES_BETWEEN_COUNTS, least);
    boolean due =
        logBytes >= Math.max(least, archive.checkpointBytes() / 2)
            || (archive.checkpointBytes() >= least && store.spaces.keyCount() < checkpointKeys / 2);
    if (due && checkpointerRuns.compareAndSet(false, true)) {
      Background.start("weft-checkpointer", this::checkpointInBackground);
    }
  }

  private void checkpointInBackground() {
    try {
      checkpoint();
    } catch (RuntimeException e) {
      nextCountAtBytes = archive.logBytes() + store.limits.logBytes();
      if (!closing) {
        System.getLogger("org.weftdb").log(Level.WARNING, "Weft's checkpoint failed", e);
      }
    } finally {
      checkpointerRuns.set(false);
    }
  }

  private void syncWhileNeeded() {
    do {
      LockSupport.parkNanos(SYNC_INTERVAL_NANOS);
      try {
        log.sync();
      } catch (FileFault e) {
        // The log has stopped, which the next write reports.
        return;
      }
      syncerRuns.set(false);
    } while (log.needsSync() && syncerRuns.compareAndSet(false, true));
  }

  private static Stopped refusal(FileFault failure) {
    return new Stopped(
        Stopped.Reason.IO_FAILURE,
        "the database refuses writes until it is reopened: " + failure.getMessage());
  }
}

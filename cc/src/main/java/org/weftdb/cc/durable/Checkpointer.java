package org.weftdb.cc.durable;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.weftdb.storage.log.DatabaseFiles;
import org.weftdb.storage.thread.Background;

/** Decides when a store's log is replaced by a checkpoint, and writes that. */
final class Checkpointer {
  private static final long BYTES_BETWEEN_COUNTS = 1 << 20;

  private final LoggedStore store;
  private final DatabaseFiles files;
  private final Runnable checkRunning;
  private final AtomicBoolean runs = new AtomicBoolean();
  private final ReentrantLock lock = new ReentrantLock();

  /** The keys that the last checkpoint had, and the length of log at which to think of the next. */
  private volatile long checkpointKeys;

  private volatile long nextCountAtBytes;
  private volatile boolean closing;

  Checkpointer(LoggedStore store, DatabaseFiles files, Runnable checkRunning) {
    this.checkRunning = checkRunning;
    this.store = store;
    this.files = files;
    this.checkpointKeys = store.keyspaces().keyCount();
  }

  /** Writes one on the calling thread. */
  void write() {
    checkRunning.run();
    lock.lock();
    try {
      if (!closing) {
        long keys = store.keyspaces().keyCount();
        files.checkpoint(
            store.frameBytes(),
            changes ->
                StoreExporter.newest(store.keyspaces(), store.reader(), changes, () -> closing));
        checkpointKeys = keys;
        nextCountAtBytes = 0;
      }
    } finally {
      lock.unlock();
    }
  }

  /** Starts one when the log is half as long as the last, or half of that one's keys are gone. */
  void consider(boolean droppedKeyspaces) {
    long logBytes = files.logBytes();
    if ((logBytes < nextCountAtBytes && !droppedKeyspaces) || runs.get()) {
      return;
    }
    long least = store.logBytes();
    nextCountAtBytes = logBytes + Math.min(BYTES_BETWEEN_COUNTS, least);
    if (logBytes >= Math.max(least, files.checkpointBytes() / 2)
        || (files.checkpointBytes() >= least
            && store.keyspaces().keyCount() < checkpointKeys / 2)) {
      Background.start("weft-checkpointer", runs, this::writeInBackground);
    }
  }

  /** Returns when none is being written, or ever will be. */
  void close() {
    closing = true;
    lock.lock();
    try {
      nextCountAtBytes = Long.MAX_VALUE;
    } finally {
      lock.unlock();
    }
  }

  private void writeInBackground() {
    try {
      write();
    } catch (RuntimeException | OutOfMemoryError e) {
      nextCountAtBytes = files.logBytes() + store.logBytes();
      if (!closing) {
        Background.warn("Weft's checkpoint failed, and will be tried again", e);
      }
    } finally {
      runs.set(false);
    }
  }
}

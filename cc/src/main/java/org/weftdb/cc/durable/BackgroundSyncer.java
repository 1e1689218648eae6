package org.weftdb.cc.durable;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.log.WriteAheadLog;
import org.weftdb.storage.thread.Background;

/** Syncs the log a little after commits that did not wait for that. */
final class BackgroundSyncer implements Runnable {
  private static final long INTERVAL_NANOS = 100_000_000;

  private final WriteAheadLog log;
  private final AtomicBoolean runs = new AtomicBoolean();

  BackgroundSyncer(WriteAheadLog log) {
    this.log = log;
  }

  void syncSoon() {
    if (log.needsSync()) {
      Background.start("weft-syncer", runs, this);
    }
  }

  @Override
  public void run() {
    do {
      LockSupport.parkNanos(INTERVAL_NANOS);
      try {
        log.sync();
      } catch (FileFault | OutOfMemoryError e) {
        // If the log has stopped, the next write deals with that.
      } finally {
        runs.set(false);
      }
    } while (log.needsSync() && runs.compareAndSet(false, true));
  }
}

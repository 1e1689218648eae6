package org.weftdb.cc.store;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;

/**
 * Breaks up convoys. Where busy clients outnumber the cores, a lock is handed to a thread that is
 * not running, others pile up behind it, and soon each transaction costs a sleep and a wake-up. So
 * a client that comes straight from such a wait stands aside, holding nothing, while many others
 * still wait.
 *
 * <p>A client that has not waited, or that has taken its time since, is never held up: there the
 * locks are the limit and not the cores.
 */
final class LoadControl {
  /** A client that begins again this soon after a wait has hardly done anything but compute. */
  static final long BUSY_NANOS = 250_000;

  /** The longest that the first of those who stand aside does so. */
  static final long SLICE_NANOS = 2_000_000;

  /** The longest that any does, however many there are. A cancel or a time-out waits no longer. */
  private static final long LONGEST_NANOS = 100_000_000;

  private static final long POLL_NANOS = 250_000;

  private final ReentrantLock queue = new ReentrantLock(true);
  private final IntSupplier waiters;
  private final int crowd;

  /** Makes one for which {@code crowd} or more {@code waiters} are many. */
  LoadControl(IntSupplier waiters, int crowd) {
    this.waiters = waiters;
    this.crowd = crowd;
  }

  /** Returns, when a client may begin, how long it stood aside. Its last wait was that long ago. */
  long admit(long sinceWaitNanos) {
    if (sinceWaitNanos >= BUSY_NANOS || waiters.getAsInt() < crowd) {
      return 0;
    }
    long arrived = System.nanoTime();
    try {
      if (!queue.tryLock(LONGEST_NANOS, TimeUnit.NANOSECONDS)) {
        return System.nanoTime() - arrived;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return System.nanoTime() - arrived;
    }
    try {
      long first = System.nanoTime();
      while (waiters.getAsInt() >= crowd && System.nanoTime() - first < SLICE_NANOS) {
        LockSupport.parkNanos(this, POLL_NANOS);
      }
    } finally {
      queue.unlock();
    }
    return System.nanoTime() - arrived;
  }
}

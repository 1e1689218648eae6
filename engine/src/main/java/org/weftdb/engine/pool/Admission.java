package org.weftdb.engine.pool;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.lock.WaitingLine;

/**
 * Keeps about as many calls running as there are cores. A call that commits by itself never waits
 * for its application, so more of them only take the cores from those that hold locks, and then
 * queue up behind them.
 *
 * <p>A thread may take a free place ahead of those that wait, so a busy one goes from call to call
 * without being put to sleep. Whoever has been first in the queue for a slice of time goes in
 * regardless, and the calls then running no longer count. So none, however long it takes or
 * whatever it waits for, keeps another out.
 */
public final class Admission {
  private static final long REFUSED = -1;

  private final int places;
  private final long sliceNanos;

  /** The number of the slice in the high half, and the calls let in during it that are running. */
  private final AtomicLong state = new AtomicLong();

  private final WaitingLine queue = new WaitingLine();

  /** The first in the queue, until it has been woken once. */
  private volatile @Nullable Thread hopeful;

  /** Makes one that lets {@code places} calls run, and one more after each slice of waiting. */
  public Admission(int places, long sliceNanos) {
    this.places = places;
    this.sliceNanos = sliceNanos;
  }

  /**
   * Returns, when the call may run, what to give to {@link #leave}. It runs uncounted after {@code
   * mostNanos}, or once it is {@code stopped} and {@link #wakeStopped} is called.
   */
  public long enter(long mostNanos, BooleanSupplier stopped) {
    long slice = tryEnter();
    if (slice != REFUSED) {
      return slice;
    }
    try {
      return queue.awaitFront(mostNanos, stopped) ? await() : REFUSED;
    } finally {
      queue.leave();
    }
  }

  /** Ends a call, given what {@link #enter} returned for it. */
  public void leave(long slice) {
    long now = state.get();
    while (sliceOf(now) == slice && !state.compareAndSet(now, now - 1)) {
      now = state.get();
    }
    Thread first = hopeful;
    if (first != null) {
      hopeful = null;
      LockSupport.unpark(first);
    }
  }

  /** Wakes the calls in the queue that have been stopped. */
  public void wakeStopped() {
    queue.wakeStopped();
  }

  private long tryEnter() {
    for (long now = state.get(); (int) now < places; now = state.get()) {
      if (state.compareAndSet(now, now + 1)) {
        return sliceOf(now);
      }
    }
    return REFUSED;
  }

  private long await() {
    try {
      long start = System.nanoTime();
      hopeful = Thread.currentThread();
      for (long left = sliceNanos; left > 0; left = sliceNanos - (System.nanoTime() - start)) {
        long slice = tryEnter();
        if (slice != REFUSED) {
          return slice;
        }
        LockSupport.parkNanos(this, left);
      }
      return sliceOf(state.updateAndGet(now -> ((sliceOf(now) + 1) << Integer.SIZE) + 1));
    } finally {
      hopeful = null;
    }
  }

  private static long sliceOf(long state) {
    return state >>> Integer.SIZE;
  }
}

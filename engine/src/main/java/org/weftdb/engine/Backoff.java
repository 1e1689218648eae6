package org.weftdb.engine;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;

/**
 * Spaces the attempts at one transaction. Where nobody waits, a loser would otherwise spin for as
 * long as the winner stays open, so retrying counts as waiting and has the same time limit.
 */
final class Backoff {
  private static final int EAGER_ATTEMPTS = 3;
  private static final long LONGEST_PAUSE_NANOS = 4_000_000;

  private final long startNanos = System.nanoTime();
  private final long limitNanos;
  private long pauseNanos = 20_000;
  private int attempts;

  Backoff(long limitNanos) {
    this.limitNanos = limitNanos;
  }

  /** Returns when it is time for the next attempt. */
  void after(Conflict conflict) {
    if (++attempts <= EAGER_ATTEMPTS) {
      return;
    }
    if (limitNanos != 0 && System.nanoTime() - startNanos > limitNanos) {
      throw new Stopped(
          Stopped.Reason.LOCK_TIMEOUT,
          "canceling statement due to lock timeout, after "
              + attempts
              + " attempts. The last: "
              + conflict.getMessage());
    }
    LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(pauseNanos));
    pauseNanos = Math.min(2 * pauseNanos, LONGEST_PAUSE_NANOS);
  }
}

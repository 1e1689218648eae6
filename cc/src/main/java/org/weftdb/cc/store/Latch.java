package org.weftdb.cc.store;

import org.weftdb.storage.thread.Mutex;

/**
 * A {@link Mutex} for what is mostly free or held so briefly that a short spin wins: the one under
 * which the protocol runs, and a connection's.
 */
public final class Latch {
  private static final int SPINS = 200;

  private final Mutex mutex = new Mutex();

  /** Takes it. It is never nested. */
  public void lock() {
    for (int spin = 0; spin < SPINS; spin++) {
      if (mutex.tryLock()) {
        return;
      }
      Thread.onSpinWait();
    }
    mutex.lock();
  }

  /** Frees it. */
  public void unlock() {
    mutex.unlock();
  }
}

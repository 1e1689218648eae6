package org.weftdb.cc.lock;

import org.weftdb.storage.thread.Mutex;
import org.weftdb.storage.thread.UninterruptibleLock;

/**
 * A {@link Mutex} for what is mostly free or held so briefly that a short spin wins: the one under
 * which the protocol runs, and a connection's.
 */
public final class Latch implements UninterruptibleLock {
  private static final int SPINS = 200;

  private final Mutex mutex = new Mutex();

  /** Takes it. It is never nested. */
  @Override
  public void lock() {
    for (int spin = 0; spin < SPINS; spin++) {
      if (mutex.tryLock()) {
        return;
      }
      Thread.onSpinWait();
    }
    mutex.lock();
  }

  @Override
  public boolean tryLock() {
    return mutex.tryLock();
  }

  /** Frees it, if the calling thread has it. */
  @Override
  public void unlock() {
    mutex.unlock();
  }
}

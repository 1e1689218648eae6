package org.weftdb.cc.store;

import java.util.concurrent.locks.ReentrantLock;
import org.weftdb.storage.jit.OutOfLine;

/** The lock under which the protocol runs. It is held so briefly that a short spin usually wins. */
final class Latch {
  private static final int SPINS = 200;

  private final ReentrantLock lock = new ReentrantLock();

  @OutOfLine
  @SuppressWarnings("ThreadPriorityCheck") // There is no other way to wait without memory.
  void lock() {
    for (int spin = 0; spin < SPINS; spin++) {
      if (lock.tryLock()) {
        return;
      }
      Thread.onSpinWait();
    }
    try {
      lock.lock();
    } catch (OutOfMemoryError noRoomInTheQueue) {
      while (!lock.tryLock()) {
        Thread.yield();
      }
    }
  }

  /** The latch is never nested, but a stack overflow may have left an earlier hold behind. */
  @OutOfLine
  void unlock() {
    do {
      lock.unlock();
    } while (lock.isHeldByCurrentThread());
  }
}

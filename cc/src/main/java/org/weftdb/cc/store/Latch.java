package org.weftdb.cc.store;

import java.util.concurrent.locks.ReentrantLock;
import org.weftdb.storage.jit.OutOfLine;

/** The lock under which the protocol runs. It is held so briefly that a short spin usually wins. */
final class Latch {
  private static final int SPINS = 200;

  private final ReentrantLock lock = new ReentrantLock();

  @OutOfLine
  void lock() {
    for (int spin = 0; spin < SPINS; spin++) {
      if (lock.tryLock()) {
        return;
      }
      Thread.onSpinWait();
    }
    lock.lock();
  }

  @OutOfLine
  void unlock() {
    lock.unlock();
  }
}

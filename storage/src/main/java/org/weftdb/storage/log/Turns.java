package org.weftdb.storage.log;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A lock for those who may find, while they wait, that another's turn has done their work. When a
 * turn ends, those are woken, and one of the others. An interrupt does not end a wait, and is kept.
 */
final class Turns {
  private static final class Waiter {
    final Thread thread = Thread.currentThread();
    final BooleanSupplier needless;
    volatile boolean woken;

    Waiter(BooleanSupplier needless) {
      this.needless = needless;
    }
  }

  private final List<Waiter> waiters = new ArrayList<>();
  private boolean busy;

  /**
   * Returns true with the turn, or false without it once that is {@code needless}, which only a
   * turn can bring about.
   */
  boolean take(BooleanSupplier needless) {
    while (!needless.getAsBoolean()) {
      Waiter waiter;
      synchronized (this) {
        if (!busy) {
          busy = !needless.getAsBoolean();
          return busy;
        }
        waiter = new Waiter(needless);
        waiters.add(waiter);
      }
      await(waiter);
    }
    return false;
  }

  /** The next to take a turn is woken last, so that more has gathered when it does. */
  void end() {
    List<Waiter> served = new ArrayList<>();
    synchronized (this) {
      busy = false;
      waiters.removeIf(waiter -> waiter.needless.getAsBoolean() && served.add(waiter));
      if (!waiters.isEmpty()) {
        served.add(waiters.remove(0));
      }
    }
    for (Waiter waiter : served) {
      waiter.woken = true;
      LockSupport.unpark(waiter.thread);
    }
  }

  private void await(Waiter waiter) {
    boolean interrupted = false;
    while (!waiter.woken) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      waiter.thread.interrupt();
    }
  }
}

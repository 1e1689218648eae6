package org.weftdb.storage.log;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A lock for those who may find, while they wait, that another's turn has done their work. When a
 * turn ends, those are woken, and one of the others. An interrupt does not end a wait, and is kept.
 */
final class GroupCommitLock {
  private static final class Waiter {
    final Thread thread = Thread.currentThread();
    final BooleanSupplier needless;
    volatile boolean woken;
    @Nullable Waiter next;

    Waiter(BooleanSupplier needless) {
      this.needless = needless;
    }
  }

  @GuardedBy("this")
  private @Nullable Waiter first;

  @GuardedBy("this")
  private @Nullable Waiter last;

  @GuardedBy("this")
  private boolean busy;

  /**
   * Returns true with the turn, or false without it once that is {@code needless}, which only a
   * turn can bring about.
   */
  boolean take(BooleanSupplier needless) {
    return take(needless, 0);
  }

  /** Like {@link #take(BooleanSupplier)}, but stays awake for the first {@code spinNanos}. */
  boolean take(BooleanSupplier needless, long spinNanos) {
    while (!needless.getAsBoolean()) {
      Waiter waiter;
      synchronized (this) {
        if (!busy) {
          busy = !needless.getAsBoolean();
          return busy;
        }
        waiter = new Waiter(needless);
        add(waiter);
      }
      await(waiter, spinNanos);
    }
    return false;
  }

  /**
   * The next to take a turn is woken last, so that more has gathered when it does. This allocates
   * nothing, so a turn always ends.
   */
  void end() {
    Waiter served = null;
    Waiter successor = null;
    synchronized (this) {
      busy = false;
      Waiter waiter = first;
      first = null;
      last = null;
      while (waiter != null) {
        Waiter next = waiter.next;
        waiter.next = null;
        if (waiter.needless.getAsBoolean()) {
          waiter.next = served;
          served = waiter;
        } else if (successor == null) {
          successor = waiter;
        } else {
          add(waiter);
        }
        waiter = next;
      }
    }
    for (; served != null; served = served.next) {
      wake(served);
    }
    if (successor != null) {
      wake(successor);
    }
  }

  @GuardedBy("this")
  private void add(Waiter waiter) {
    if (last == null) {
      first = waiter;
    } else {
      last.next = waiter;
    }
    last = waiter;
  }

  private static void wake(Waiter waiter) {
    waiter.woken = true;
    LockSupport.unpark(waiter.thread);
  }

  @SuppressWarnings("ThreadPriorityCheck") // The thread that has the turn may need this core.
  private void await(Waiter waiter, long spinNanos) {
    for (long start = System.nanoTime(); !waiter.woken && System.nanoTime() - start < spinNanos; ) {
      Thread.yield();
    }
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

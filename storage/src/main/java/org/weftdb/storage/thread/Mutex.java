package org.weftdb.storage.thread;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import org.jspecify.annotations.Nullable;

/**
 * A lock that outlives a full heap and a full stack. It is never nested.
 *
 * <p>It is not held if taking it throws. {@code ReentrantLock} has a reserve of stack, and where it
 * needs that the JVM throws {@code StackOverflowError} afterwards, with the lock taken. And since
 * the call that gives it up can overflow too, a thread that finds that it still has it takes it
 * over, and frees it with its next {@link #unlock}.
 */
public final class Mutex implements UninterruptibleLock {
  private final Sync sync = new Sync();

  /** Takes the lock, whatever interrupts. */
  @SuppressWarnings("ThreadPriorityCheck") // There is no other way to wait without memory.
  @Override
  public void lock() {
    try {
      sync.acquire(1);
    } catch (OutOfMemoryError noRoomInTheQueue) {
      while (!tryLock()) {
        Thread.yield();
      }
    }
  }

  /** Takes the lock if that needs no wait. */
  @Override
  public boolean tryLock() {
    return sync.tryAcquire(1);
  }

  /** Frees the lock, if the calling thread has it. */
  @Override
  public void unlock() {
    sync.release(1);
  }

  @SuppressWarnings("serial") // It is never serialized.
  private static final class Sync extends AbstractQueuedSynchronizer {
    private static final AtomicReferenceFieldUpdater<Sync, @Nullable Thread> OWNER =
        AtomicReferenceFieldUpdater.newUpdater(Sync.class, Thread.class, "owner");

    /** The whole state, so that it changes in one step. */
    volatile @Nullable Thread owner;

    @Override
    protected boolean tryAcquire(int unused) {
      Thread current = Thread.currentThread();
      Thread holder = owner;
      return holder == null ? OWNER.compareAndSet(this, null, current) : holder == current;
    }

    @Override
    protected boolean tryRelease(int unused) {
      if (owner != Thread.currentThread()) {
        return false;
      }
      owner = null;
      return true;
    }
  }
}

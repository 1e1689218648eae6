package org.weftdb.cc.lock;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Threads that stand in line for a throttle, of which only the first is awake. Unlike a fair lock,
 * it lets a thread leave when its statement is cancelled.
 */
public final class WaitingLine {
  private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();
  private final Map<Thread, BooleanSupplier> stops = new ConcurrentHashMap<>();
  private final AtomicInteger length = new AtomicInteger();

  /**
   * Joins the line, and returns true when the calling thread is first. Returns false after {@code
   * nanos}, or when it is interrupted or {@linkplain #wakeStopped stopped}. Either way it must
   * {@link #leave}.
   */
  public boolean awaitFront(long nanos, BooleanSupplier stopped) {
    Thread own = Thread.currentThread();
    long start = System.nanoTime();
    length.incrementAndGet();
    stops.put(own, stopped);
    threads.add(own);
    while (threads.peek() != own) {
      long left = nanos - (System.nanoTime() - start);
      if (left <= 0 || own.isInterrupted() || stopped.getAsBoolean()) {
        return false;
      }
      LockSupport.parkNanos(this, left);
    }
    return true;
  }

  /** Takes the calling thread out of the line, and wakes the first. */
  public void leave() {
    length.decrementAndGet();
    threads.remove(Thread.currentThread());
    LockSupport.unpark(threads.peek());
    stops.remove(Thread.currentThread());
  }

  /** Wakes those in the line that are stopped. Whoever stops one calls this afterwards. */
  public void wakeStopped() {
    for (Map.Entry<Thread, BooleanSupplier> member : stops.entrySet()) {
      if (member.getValue().getAsBoolean()) {
        LockSupport.unpark(member.getKey());
      }
    }
  }

  /** Returns how many stand in the line. */
  public int length() {
    return length.get();
  }
}

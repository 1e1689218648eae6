package org.weftdb.cc.lock;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntSupplier;

/** Counts the waits for locks, and those on a protocol's behalf. Thread-safe. */
public final class WaitCounter implements IntSupplier {
  private final LongAdder totalNanos = new LongAdder();
  private final LongAdder count = new LongAdder();
  private final AtomicInteger waiters = new AtomicInteger();

  /** Returns how many wait now. */
  @Override
  public int getAsInt() {
    return waiters.get();
  }

  /** Returns how many waits have begun. */
  public long count() {
    return count.sum();
  }

  /** Returns how long those that have ended took. */
  public long totalNanos() {
    return totalNanos.sum();
  }

  /** Counts a wait, until {@link #end}. If this throws, it has not begun. */
  public void begin() {
    count.increment();
    waiters.incrementAndGet();
  }

  /** Notes that one has ended. */
  public void end() {
    waiters.decrementAndGet();
  }

  /** Counts the length of a wait. */
  public void addTime(long nanos) {
    totalNanos.add(nanos);
  }
}

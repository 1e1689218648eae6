package org.weftdb.cc.mvcc;

import java.util.concurrent.atomic.AtomicLong;
import org.weftdb.cc.Keyspace;

/** A keyspace's counter. Once it has moved, the next record of the log carries its value. */
public final class KeyspaceCounter implements Keyspace.Counter {
  private final AtomicLong value = new AtomicLong();

  /** The {@link StoredKeyspace#tag} of its keyspace. */
  public final long tag;

  private final MovedCounters moved;

  /** Whether it is among the moved counters. Cleared before its value is read for the log. */
  volatile boolean listed;

  KeyspaceCounter(long tag, MovedCounters moved) {
    this.tag = tag;
    this.moved = moved;
  }

  @Override
  public long get() {
    return value.get();
  }

  @Override
  public long next() {
    long next = value.incrementAndGet();
    noteMove();
    return next;
  }

  @Override
  public boolean compareAndSet(long expected, long newValue) {
    boolean set = value.compareAndSet(expected, newValue);
    noteMove();
    return set;
  }

  /** Sets the value of a keyspace that is being filled. */
  public void restore(long restored) {
    value.set(restored);
  }

  private void noteMove() {
    if (!listed) {
      moved.add(this);
    }
  }
}

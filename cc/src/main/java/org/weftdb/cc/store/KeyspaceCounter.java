package org.weftdb.cc.store;

import java.util.concurrent.atomic.AtomicLong;
import org.weftdb.cc.Keyspace;
import org.weftdb.storage.log.ChangeSink;

/** A keyspace's counter. Once it has moved, the next record of the log carries its value. */
final class KeyspaceCounter implements Keyspace.Counter {
  private final AtomicLong value = new AtomicLong();
  private final long tag;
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
  void restore(long restored) {
    value.set(restored);
  }

  void record(ChangeSink changes) {
    changes.setCounter(tag, value.get());
  }

  private void noteMove() {
    if (!listed) {
      moved.add(this);
    }
  }
}

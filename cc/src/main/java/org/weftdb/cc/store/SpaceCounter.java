package org.weftdb.cc.store;

import java.util.concurrent.atomic.AtomicLong;
import org.weftdb.cc.Keyspace;

/** A keyspace's counter. */
final class SpaceCounter implements Keyspace.Counter {
  private final AtomicLong value = new AtomicLong();

  @Override
  public long get() {
    return value.get();
  }

  @Override
  public long next() {
    return value.incrementAndGet();
  }

  @Override
  public boolean compareAndSet(long expected, long newValue) {
    return value.compareAndSet(expected, newValue);
  }

  /** Sets the value of a keyspace that is being filled. */
  void restore(long restored) {
    value.set(restored);
  }
}

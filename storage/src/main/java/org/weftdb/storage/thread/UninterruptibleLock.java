package org.weftdb.storage.thread;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/**
 * A lock that is only taken and freed. It is a {@link Lock} so that Error Prone checks the fields
 * that name it in {@code @GuardedBy}.
 */
public interface UninterruptibleLock extends Lock {
  @Override
  default void lockInterruptibly() {
    throw new UnsupportedOperationException();
  }

  @Override
  default boolean tryLock(long time, TimeUnit unit) {
    throw new UnsupportedOperationException();
  }

  @Override
  default Condition newCondition() {
    throw new UnsupportedOperationException();
  }
}

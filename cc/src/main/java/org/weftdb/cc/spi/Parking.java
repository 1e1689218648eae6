package org.weftdb.cc.spi;

import java.util.concurrent.locks.LockSupport;

/**
 * How a thread waits for another transaction. A {@link Thread} that implements this is asked
 * instead of the JVM, which is how tests and simulations decide who runs.
 */
public interface Parking {
  /** Blocks the calling thread until {@link #unpark}, for at most this long. May return early. */
  void park(long timeoutNanos);

  /** Ends the present or the next {@link #park}. Never blocks. */
  void unpark();

  /** Returns the calling thread's. */
  static Parking current() {
    Thread thread = Thread.currentThread();
    if (thread instanceof Parking driven) {
      return driven;
    }
    return new Parking() {
      @Override
      public void park(long timeoutNanos) {
        LockSupport.parkNanos(this, timeoutNanos);
      }

      @Override
      public void unpark() {
        LockSupport.unpark(thread);
      }
    };
  }
}

package org.weftdb.cc.spi;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weftdb.cc.Client;
import org.weftdb.cc.Stopped;

/** Waits on a client's thread for a protocol, and shows the wait in the store's statistics. */
public interface Waiter {
  /**
   * Parks until {@code done}, or for about {@code nanos} if that is sooner.
   *
   * @param parking what the protocol unparks when the wait may be over
   * @throws Stopped as {@link Client#checkStopped} does
   */
  void await(Parking parking, BooleanSupplier done, long nanos);

  /** Returns the longest that the client waits for another transaction. */
  long timeoutNanos();

  /** Counts a wait for another transaction, which lasts until {@link #endWait}. */
  void beginWait(LongSupplier blocker, String where);

  /** Ends the wait, if there is one. */
  void endWait();
}

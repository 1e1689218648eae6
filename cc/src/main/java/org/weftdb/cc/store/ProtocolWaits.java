package org.weftdb.cc.store;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Waiter;

/** The waits of one client that its protocol asks for, which are not for locks. */
final class ProtocolWaits implements Waiter {
  record Hold(LongSupplier blocker, String where, long sinceNanos) {}

  private final Session session;

  ProtocolWaits(Session session) {
    this.session = session;
  }

  @Override
  public void await(Parking parking, BooleanSupplier done, long nanos) {
    long start = System.nanoTime();
    session.parking = parking;
    try {
      session.store.coordinator.waits.load.spin(done);
      for (long left = nanos;
          left > 0 && !done.getAsBoolean();
          left = nanos - (System.nanoTime() - start)) {
        session.checkStopped();
        parking.park(Math.min(left, session.nanosLeft()));
      }
    } finally {
      session.parking = null;
    }
  }

  @Override
  public long timeoutNanos() {
    return session.lockTimeoutNanos;
  }

  @Override
  public void beginWait(LongSupplier blocker, String where) {
    endWait();
    Hold hold = new Hold(blocker, where, System.nanoTime());
    session.store.coordinator.waits.beginOtherWait();
    session.hold = hold;
  }

  @Override
  public void endWait() {
    Hold hold = session.hold;
    if (hold != null) {
      session.hold = null;
      session.store.coordinator.waits.endOtherWait();
      session.waitEndedNanos = System.nanoTime();
      session.store.coordinator.waits.addTime(session.waitEndedNanos - hold.sinceNanos());
    }
  }
}

package org.weftdb.cc.store;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Waiter;

/** The waits of one client that its protocol asks for, which are not for locks. */
final class ProtocolWaiter implements Waiter {
  record Hold(LongSupplier blocker, String where, long sinceNanos) {}

  private final StoreClient client;

  ProtocolWaiter(StoreClient client) {
    this.client = client;
  }

  @Override
  public void await(Parking parking, BooleanSupplier done, long nanos) {
    long start = System.nanoTime();
    client.parking = parking;
    try {
      client.store.coordinator.waits.load.spin(done);
      for (long left = nanos;
          left > 0 && !done.getAsBoolean();
          left = nanos - (System.nanoTime() - start)) {
        client.checkStopped();
        parking.park(Math.min(left, client.nanosLeft()));
      }
    } finally {
      client.parking = null;
    }
  }

  @Override
  public long timeoutNanos() {
    return client.lockTimeoutNanos;
  }

  @Override
  public void beginWait(LongSupplier blocker, String where) {
    endWait();
    Hold hold = new Hold(blocker, where, System.nanoTime());
    client.store.coordinator.waits.beginOtherWait();
    client.hold = hold;
  }

  @Override
  public void endWait() {
    Hold hold = client.hold;
    if (hold != null) {
      client.hold = null;
      client.store.coordinator.waits.endOtherWait();
      client.waitEndedNanos = System.nanoTime();
      client.store.coordinator.waits.addTime(client.waitEndedNanos - hold.sinceNanos());
    }
  }
}

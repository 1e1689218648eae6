package org.weftdb.cc.store;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weftdb.cc.mvcc.ClientState;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Waiter;

/** The waits of one client that its protocol asks for, which are not for locks. */
final class ProtocolWaiter implements Waiter {
  private final StoreLayers layers;
  private final ClientState client;

  ProtocolWaiter(StoreLayers layers, ClientState client) {
    this.layers = layers;
    this.client = client;
  }

  @Override
  public void await(Parking parking, BooleanSupplier done, long nanos) {
    long start = System.nanoTime();
    client.parking = parking;
    try {
      layers.sequencer.load.spin(done);
      for (long left = nanos;
          left > 0 && !done.getAsBoolean();
          left = nanos - (System.nanoTime() - start)) {
        layers.coordinator.checkStopped(client);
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
    ClientState.ProtocolWait wait = new ClientState.ProtocolWait(blocker, where, System.nanoTime());
    layers.sequencer.waits.begin();
    client.protocolWait = wait;
  }

  @Override
  public void endWait() {
    ClientState.ProtocolWait wait = client.protocolWait;
    if (wait != null) {
      client.protocolWait = null;
      layers.sequencer.waits.end();
      client.waitEndedNanos = System.nanoTime();
      layers.sequencer.waits.addTime(client.waitEndedNanos - wait.sinceNanos());
    }
  }
}

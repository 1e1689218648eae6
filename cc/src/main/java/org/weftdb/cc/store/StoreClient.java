package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Contender;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.mvcc.ClientState;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Protocol;

/** A client of a store. */
final class StoreClient implements Client {
  private final Store store;
  private final StoreLayers layers;
  private final ClientState state;
  private long previousAge;

  StoreClient(Store store, StoreLayers layers, ClientState state) {
    this.store = store;
    this.layers = layers;
    this.state = state;
    setLockTimeout(-1);
  }

  @Override
  public Transaction begin(boolean readOnly) {
    if (state.waitEndedNanos != 0 && !readOnly) {
      standAsideIfBusy();
    }
    return start(readOnly, 0, false);
  }

  @Override
  public Transaction beginUncounted() {
    return start(true, 0, true);
  }

  @Override
  public Transaction retry() {
    return start(state.previous != null && state.previous.isReadOnly(), previousAge, false);
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public void setLockTimeout(long nanos) {
    long chosen = nanos < 0 ? layers.settings.lockTimeoutNanos() : nanos;
    state.lockTimeoutNanos = chosen == 0 ? Long.MAX_VALUE : chosen;
  }

  @Override
  public void setContender(@Nullable Contender contender) {
    state.contender = contender;
  }

  @Override
  public void startStatement(String text, long timeoutNanos) {
    state.startStatement(text, timeoutNanos);
  }

  @Override
  public void cancel() {
    state.cancel();
    layers.sequencer.load.wakeStopped();
  }

  @Override
  public void checkStopped() {
    layers.coordinator.checkStopped(state);
  }

  /** A statement with a time limit keeps half of it for its own work. */
  private void standAsideIfBusy() {
    long sinceWaitNanos = System.nanoTime() - state.waitEndedNanos;
    state.waitEndedNanos = 0;
    layers.sequencer.waits.addTime(
        layers.sequencer.load.admit(sinceWaitNanos, state.nanosLeft() / 2, state::isCancelled));
  }

  private Transaction start(boolean readOnly, long retriedAge, boolean uncounted) {
    TransactionState txn = layers.coordinator.begin(state, readOnly, retriedAge);
    previousAge = txn.age;
    txn.uncounted = uncounted;
    try {
      return new OpenTransaction(layers, txn);
    } catch (RuntimeException | Error e) {
      layers.coordinator.end(txn, Protocol.Outcome.ROLLED_BACK);
      throw e;
    }
  }
}

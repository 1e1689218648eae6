package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Contender;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;

/** A client of a store: its running statement, and what its next transaction must know. */
final class StoreClient implements Client {
  /** Shorter statements tend to be prepared, and then one text serves every transaction. */
  private static final int SHORT_TEXT = 256;

  final LocalStore store;

  /** Others read this under the latch, to explain a conflict, and may see an earlier one. */
  String statement = "";

  /** How to wake the client's thread, while it waits for a lock. */
  volatile @Nullable Parking parking;

  /** What it waits for on its protocol's behalf, if anything. */
  volatile ProtocolWaiter.@Nullable Hold hold;

  @Nullable Contender contender;
  long lockTimeoutNanos;

  /** The long statements since its last transaction ended, which that one's successor keeps. */
  long textBytes;

  /** When it last ended a wait for a lock, or zero if it has begun a writer since. */
  long waitEndedNanos;

  /** Takes the results of {@link Prefetch}, which mean nothing. */
  int prefetched;

  /** Its last transaction, and the instance of the protocol that knows it. */
  @Nullable Participant previous;

  @Nullable Protocol<Participant> previousProtocol;

  private volatile boolean cancelled;
  private boolean timed;
  private long deadlineNanos;

  private long previousAge;

  StoreClient(LocalStore store) {
    this.store = store;
    setLockTimeout(-1);
  }

  @Override
  public Transaction begin(boolean readOnly) {
    if (waitEndedNanos != 0 && !readOnly) {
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
    return start(previous != null && previous.isReadOnly(), previousAge, false);
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public void setLockTimeout(long nanos) {
    long chosen = nanos < 0 ? store.settings.lockTimeoutNanos() : nanos;
    lockTimeoutNanos = chosen == 0 ? Long.MAX_VALUE : chosen;
  }

  @Override
  public void setContender(@Nullable Contender contender) {
    this.contender = contender;
  }

  @Override
  public void startStatement(String text, long timeoutNanos) {
    textBytes += text.length() > SHORT_TEXT ? text.length() : 0;
    statement = text;
    timed = timeoutNanos != 0;
    if (timed) {
      deadlineNanos = System.nanoTime() + timeoutNanos;
    }
    if (cancelled) {
      cancelled = false;
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
    wake();
    store.coordinator.waits.load.wakeStopped();
  }

  /** Has the client's thread look up from a wait, if it is in one. */
  void wake() {
    Parking waiting = parking;
    if (waiting != null) {
      waiting.unpark();
    }
  }

  @Override
  public void checkStopped() {
    store.coordinator.checkOpen();
    if (cancelled) {
      throw new Stopped(Stopped.Reason.CANCELLED, "the statement was cancelled");
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new Stopped(Stopped.Reason.INTERRUPTED, "the statement's thread was interrupted");
    }
    if (nanosLeft() <= 0) {
      throw new Stopped(Stopped.Reason.STATEMENT_TIMEOUT, "the statement ran out of time");
    }
  }

  long nanosLeft() {
    return timed ? deadlineNanos - System.nanoTime() : Long.MAX_VALUE;
  }

  /** A statement with a time limit keeps half of it for its own work. */
  private void standAsideIfBusy() {
    LockQueues waits = store.coordinator.waits;
    long sinceWaitNanos = System.nanoTime() - waitEndedNanos;
    waitEndedNanos = 0;
    waits.addTime(waits.load.admit(sinceWaitNanos, nanosLeft() / 2, () -> cancelled));
  }

  private Transaction start(boolean readOnly, long retriedAge, boolean uncounted) {
    TransactionState txn = store.coordinator.begin(this, readOnly, retriedAge);
    previousAge = txn.age;
    txn.uncounted = uncounted;
    try {
      return new OpenTransaction(store, txn);
    } catch (RuntimeException | Error e) {
      store.coordinator.end(txn, Protocol.Outcome.ROLLED_BACK);
      throw e;
    }
  }
}

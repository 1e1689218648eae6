package org.weftdb.cc.mvcc;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Contender;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;

/**
 * What the layers under a client know of it: its running statement, and what its next transaction
 * must know. What is neither volatile nor marked belongs to the client's thread.
 */
public final class ClientState {
  /** A wait that a protocol has asked for, and that is for no lock. */
  public record ProtocolWait(LongSupplier blocker, String where, long sinceNanos) {}

  /** Shorter statements tend to be prepared, and then one text serves every transaction. */
  private static final int SHORT_TEXT = 256;

  /** Others read this under the latch, to explain a conflict, and may see an earlier one. */
  public String statement = "";

  /** How to wake the client's thread, while it waits. */
  public volatile @Nullable Parking parking;

  public volatile @Nullable ProtocolWait protocolWait;
  public @Nullable Contender contender;
  public long lockTimeoutNanos;

  /** The length of its long statements, until the transaction that ran them ends and keeps them. */
  public long textBytes;

  /** When it last ended a wait for a lock, or zero if it has begun a writer since. */
  public long waitEndedNanos;

  /** Its last transaction, and the instance of the protocol that knows it. */
  public @Nullable Participant previous;

  public @Nullable Protocol<Participant> previousProtocol;

  private volatile boolean cancelled;
  private boolean timed;
  private long deadlineNanos;

  /** Does {@link org.weftdb.cc.Client#startStatement}. */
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

  /** Stops the running statement. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    wake();
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Has the client's thread look up from a wait, if it is in one. */
  public void wake() {
    Parking waiting = parking;
    if (waiting != null) {
      waiting.unpark();
    }
  }

  /** Throws if the statement was cancelled or is out of time, or its thread was interrupted. */
  public void checkStopped() {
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

  /** Returns the time that the statement has left. */
  public long nanosLeft() {
    return timed ? deadlineNanos - System.nanoTime() : Long.MAX_VALUE;
  }
}

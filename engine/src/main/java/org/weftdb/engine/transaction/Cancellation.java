package org.weftdb.engine.transaction;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.engine.pool.Admission;

/**
 * Makes a cancel last for a whole call of the client's. The store forgets one at the start of each
 * statement, and a call may have many, or may not have reached its first.
 */
public final class Cancellation {
  private final Client client;
  private volatile boolean cancelled;
  private volatile @Nullable Thread awaitingAdmission;

  /** Makes one for a client's calls. */
  public Cancellation(Client client) {
    this.client = client;
  }

  /** Stops the call under way. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    client.cancel();
    LockSupport.unpark(awaitingAdmission);
  }

  /** Waits for a call's place, until it is cancelled or for {@code mostNanos}. */
  public long await(Admission admission, long mostNanos) {
    awaitingAdmission = Thread.currentThread();
    try {
      return admission.enter(mostNanos, () -> cancelled);
    } finally {
      awaitingAdmission = null;
    }
  }

  void startCall() {
    if (cancelled) {
      cancelled = false;
    }
  }

  /** Marks the start of something that may take so long, or with zero, any time. */
  public void startStatement(String text, long timeoutNanos) {
    client.startStatement(text, timeoutNanos);
    if (cancelled) {
      client.cancel();
    }
  }
}

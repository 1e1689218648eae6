package org.weftdb.engine.transaction;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.engine.pool.Admission;

/**
 * Makes a cancel last for a whole call of the client's. The store forgets one at the start of each
 * statement, and a call may have many, or may not have reached its first.
 */
public final class Cancellation {
  private final Client client;
  private final @Nullable Admission admission;
  private volatile boolean cancelled;

  /** Makes one for a client's calls, which may have to wait for {@code admission}. */
  public Cancellation(Client client, @Nullable Admission admission) {
    this.admission = admission;
    this.client = client;
  }

  /** Stops the call under way. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    client.cancel();
    if (admission != null) {
      admission.wakeStopped();
    }
  }

  /** Whether the call under way has been cancelled. */
  public boolean isCancelled() {
    return cancelled;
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

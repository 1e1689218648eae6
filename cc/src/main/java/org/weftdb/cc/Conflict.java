package org.weftdb.cc;

/** A transaction had no place in the serial order and is over. The message says why. */
public final class Conflict extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long winner;

  /** Makes one that names the transaction that went on instead. */
  public Conflict(String message, long winner) {
    super(message, null, true, false);
    this.winner = winner;
  }

  /** Makes one for a transaction that the store ended, and that is not to be retried. */
  public Conflict(Stopped cause) {
    super(cause.getMessage(), cause, true, false);
    this.winner = 0;
  }

  /** Returns the {@link Transaction#id} of the transaction that this one lost to, or zero. */
  public long winner() {
    return winner;
  }
}

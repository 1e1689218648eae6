package org.weftdb.cc;

/**
 * A statement was stopped from outside, or by a limit. Unless the store closed, its transaction can
 * go on.
 */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a statement was stopped. */
  public enum Reason {
    LOCK_TIMEOUT,
    STATEMENT_TIMEOUT,
    CANCELLED,
    /** The thread was interrupted. Its interrupt flag stays set. */
    INTERRUPTED,
    /** The transaction's writes would take more of the heap than one transaction may. */
    TOO_LARGE,
    /** The files could not be written. */
    IO_FAILURE,
    CLOSED,
    /** A commit failed in such a way that it may yet take effect, whole. */
    IN_DOUBT,
    /** A read-only transaction kept more of the past than the heap can spare. */
    TOO_OLD
  }

  private final Reason reason;

  /** Makes one with a message for the user. */
  public Stopped(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns why the statement was stopped. */
  public Reason reason() {
    return reason;
  }
}

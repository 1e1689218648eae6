package org.weftdb.cc.spi;

import org.weftdb.cc.Settings;

/** A transaction as its protocol knows it. A protocol extends this with what it needs. */
public class Participant {
  private final long id;
  private final boolean readOnly;
  private final Mode mode;
  private final long horizon;

  /** Makes one that follows every transaction that finished by the time {@code horizon}. */
  public Participant(Start start, Mode mode, long horizon) {
    this.id = start.id();
    this.readOnly = start.readOnly();
    this.mode = mode;
    this.horizon = horizon;
  }

  /** Returns the number by which explanations name the transaction. */
  public final long id() {
    return id;
  }

  /** Whether the transaction only reads. */
  public final boolean isReadOnly() {
    return readOnly;
  }

  /** Returns what the store does on the transaction's behalf. */
  public final Mode mode() {
    return mode;
  }

  /** Returns the time by which another transaction must have finished to come first unasked. */
  public final long horizon() {
    return horizon;
  }

  /** What the store does when a transaction reads and writes. */
  public enum Mode {
    /**
     * Reads what was committed when it began, and leaves no trace; it never has to settle. The
     * protocol must order every later commit after all the earlier ones. For read-only use.
     */
    SNAPSHOT,
    /**
     * Reads the newest rows, and neither registers that nor waits. The protocol keeps apart all
     * transactions that conflict.
     */
    ISOLATED,
    /** Registers its reads, and never waits. */
    OPTIMISTIC,
    /** Registers its reads, and waits for other writers of what it writes. */
    WRITE_INTENTS,
    /** Also locks what it reads, ranges included, against others that lock. */
    LOCKING;

    /** Returns the mode that the option {@code waits} asks of a protocol without read locks. */
    public static Mode withoutReadLocks(Settings settings) {
      return settings.waits() ? WRITE_INTENTS : OPTIMISTIC;
    }
  }
}

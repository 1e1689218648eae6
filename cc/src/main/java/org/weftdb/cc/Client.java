package org.weftdb.cc;

import org.jspecify.annotations.Nullable;

/**
 * A connection's view of a store: a series of transactions, each a series of statements. One thread
 * at a time uses a client and its transaction; only {@link #cancel} may come from another.
 */
public interface Client {
  /**
   * Begins a transaction. A read-only one never waits, and under multiple versions never aborts.
   */
  Transaction begin(boolean readOnly);

  /** Begins a read-only transaction that only prepares another, and that statistics leave out. */
  default Transaction beginUncounted() {
    return begin(true);
  }

  /** Begins again after a {@link Conflict}, keeping the age of the transaction that it ended. */
  Transaction retry();

  /** Whether the protocol gains by being handed whole programs. */
  default boolean takesPrograms() {
    return false;
  }

  /**
   * Runs a program as one transaction, commits it, and returns its variables. The client has no
   * open transaction. If an instruction throws, that is thrown here, and nothing has changed.
   */
  default @Nullable Object[] run(Program program, @Nullable Object[] variables) {
    return program.runIn(begin(false), this::checkStopped, variables);
  }

  /** Returns the store that this is a client of. */
  Store store();

  /** Sets the longest wait for a lock: zero for no limit, or negative for the store's. */
  void setLockTimeout(long nanos);

  /** Sets who speaks for the transactions that begin from now on, if anyone. */
  void setContender(@Nullable Contender contender);

  /**
   * Marks the start of a statement, and forgets any earlier cancel.
   *
   * @param text what explanations of conflicts call the statement
   * @param timeoutNanos how long it may take, or zero for no limit
   */
  void startStatement(String text, long timeoutNanos);

  /** Ends the running statement with {@link Stopped}, at its next wait or {@link #checkStopped}. */
  void cancel();

  /**
   * Throws {@link Stopped} if the statement was cancelled or is out of time, or its thread was
   * interrupted. Cursors call this as they go; other long loops should, every so many rounds.
   */
  void checkStopped();
}

package org.weftdb.engine;

/** A session's transaction as its client sees it between calls. */
public enum TransactionStatus {
  /** There is nothing to commit or roll back. */
  IDLE,
  /** A transaction is open, or {@code BEGIN} has announced one. */
  OPEN,
  /** A transaction is open, and refuses statements until it is rolled back. */
  FAILED
}

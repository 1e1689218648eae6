package org.weftdb.engine.transaction;

/** The states of {@link TransactionControl}, which has the picture. */
enum TransactionState {
  /** The store has no transaction of this session's. */
  IDLE,
  /** The transaction is that of one auto-commit statement, script or batch. */
  IMPLICIT,
  /** The transaction is the client's to end. */
  EXPLICIT,
  /** A statement of it failed, and the client asked that nothing run after that. */
  FAILED,
  /** It lost a conflict. The store has rolled it back, and the client has yet to. */
  ABORTED,
  /**
   * It is meant to be over. Between calls, this means that ending it ran out of memory or stack.
   */
  ENDING
}

package org.weftdb.engine;

/**
 * A whole transaction, which may be run several times and on any session.
 *
 * @param <T> what it gives
 */
public interface TransactionBody<T> {
  /** Runs its statements. The session begins and ends the transaction. */
  T run(Session session) throws Exception;
}

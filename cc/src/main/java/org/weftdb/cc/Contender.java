package org.weftdb.cc;

/**
 * A scheduler's say in the conflicts of a client's transactions. It is asked where a lock is denied
 * and nobody may wait, and only if both sides have one; otherwise the younger transaction loses.
 * The calls come from any thread, with the store held up, so they must be quick.
 */
public interface Contender {
  /** Notes that the client's transaction is about to ask for its first write intent. */
  void startsWriting();

  /** Whether this side aborts, or the other. */
  boolean yieldsTo(Contender other);

  /** Notes that the transaction is doomed by a fight or a deadlock, while the winner is open. */
  void lostTo(Contender winner);
}

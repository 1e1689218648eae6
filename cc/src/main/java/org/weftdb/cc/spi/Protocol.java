package org.weftdb.cc.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;

/**
 * Puts one store's transactions in a serial order. The store makes one call at a time, so a
 * protocol needs no locks, and must not block.
 *
 * <p>The store asks nothing about a transaction that has settled, or that finished within the
 * {@link Participant#horizon} of the one at hand: that one comes first.
 *
 * <p>If a call throws anything but a {@link Refusal}, as when the heap runs out, the protocol is
 * not called again. The store aborts the open transactions and goes on with a new one from the same
 * provider; or, where {@link #serve} has handed out clients that may share its state, with
 * snapshots alone.
 *
 * @param <P> what the protocol keeps about a transaction
 */
public interface Protocol<P extends Participant> {
  /**
   * Begins a transaction.
   *
   * @param previous the last transaction of the same connection
   */
  P begin(Start start, @Nullable P previous);

  /**
   * Decides whether {@code reader} reads the version that {@code writer} committed, and so follows
   * it, or passes on to an older one, and so precedes it. The answer for a pair never changes.
   *
   * @throws Refusal if the reader can do neither
   */
  boolean sees(P reader, P writer, Dependency why);

  /** Explains why a reader cannot go on that needs a version which {@link #sees} denied it. */
  default Refusal cannotSee(P reader, P writer, Dependency why) {
    return new Refusal(why + ", but the second has to come first", why);
  }

  /**
   * Finds a transaction that wrote its place in the order. If this returns, it has committed,
   * unless the store then runs out of memory or disk, and finishes it as rolled back.
   *
   * @param overwrites where its writes meet other transactions
   * @param blind whether it wrote anything without reading it
   * @throws Refusal if it has no place
   */
  void commit(P writer, List<Overwrite<P>> overwrites, boolean blind);

  /**
   * Whether the transaction just committed precedes {@code other}, so that its versions go behind
   * the other's. Asked between {@link #commit} and {@link #finish}.
   */
  default boolean precedes(P committer, P other) {
    return false;
  }

  /** Notes that a transaction had to wait for a lock. */
  default void waited(P transaction) {}

  /**
   * Ends a transaction. Whatever the outcome, what it read still counts until it settles.
   *
   * @param time the time with this transaction counted; a snapshot does not count
   */
  void finish(P transaction, Outcome outcome, long time);

  /**
   * Settles the transaction that finished first among those that have not, if it can. To return
   * true is to promise that no open or later transaction, snapshots aside, comes before it.
   */
  boolean settle(P transaction);

  /**
   * Asked when very many transactions wait to settle. To return true is to promise that every
   * commit from now on comes after all that have finished, or is refused. The store then forgets
   * what they read, and never asks to settle those that wrote nothing.
   */
  default boolean seal() {
    return false;
  }

  /**
   * Returns what the store hands out in place of a new client, for a protocol that holds whole
   * transactions back. This call, and those on the result, come from many threads at once.
   */
  default Client serve(Client client, Waiter waiter) {
    return client;
  }

  /** How a transaction ended. */
  enum Outcome {
    COMMITTED,
    ROLLED_BACK,
    /** It lost a conflict. */
    ABORTED
  }
}

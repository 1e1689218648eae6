package org.weftdb.cc.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Cursor;

/** What all cursors do: pass over keys without a row, and look up now and then. */
abstract class BaseCursor implements Cursor {
  private static final int KEYS_BETWEEN_CHECKS = 256;

  final LocalStore store;
  final TransactionState txn;
  final Walk walk;

  /** The last key passed, and its row if it has one. */
  byte @Nullable [] key;

  @Nullable Object @Nullable [] row;

  @Nullable Gate gate;
  private int passed;
  private boolean ended;

  BaseCursor(LocalStore store, TransactionState txn, Walk walk) {
    this.store = store;
    this.txn = txn;
    this.walk = walk;
  }

  /** Passes one key, setting {@link #key} and {@link #row}. Returns false at the end. */
  abstract boolean pass();

  @Override
  public final boolean next() {
    store.checkUsable(txn);
    while (!ended) {
      if (++passed % KEYS_BETWEEN_CHECKS == 0) {
        txn.client.checkStopped();
        store.cache.trim();
      }
      if (!pass()) {
        ended = true;
        // A store that closes empties its keyspaces, and a doomed transaction has lost its locks.
        store.checkUsable(txn);
      } else if (row != null) {
        // One that was doomed meanwhile read without its locks, or its versions.
        store.coordinator.checkAlive(txn);
        return true;
      }
    }
    row = null;
    return false;
  }

  @Override
  public final byte[] key() {
    return Objects.requireNonNull(key, "the cursor is on no row");
  }

  @Override
  public final @Nullable Object[] row() {
    return Objects.requireNonNull(row, "the cursor is on no row");
  }

  @Override
  public final Cursor through(Gate gate) {
    this.gate = gate;
    return this;
  }
}

package org.weftdb.cc.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.storage.table.TableCursor;

/** What all cursors do: pass over keys without a row, and look up now and then. */
abstract class BaseCursor implements Cursor {
  private static final int KEYS_BETWEEN_CHECKS = 256;

  final StoreLayers layers;
  final TransactionState txn;
  final TableCursor keys;

  /** The last key passed, and its row if it has one. */
  byte @Nullable [] key;

  @Nullable Object @Nullable [] row;

  @Nullable Gate gate;
  private int passed;
  private boolean ended;

  BaseCursor(StoreLayers layers, TransactionState txn, TableCursor keys) {
    this.layers = layers;
    this.txn = txn;
    this.keys = keys;
  }

  /** Passes one key, setting {@link #key} and {@link #row}. Returns false at the end. */
  abstract boolean pass();

  @Override
  public final boolean next() {
    layers.checkUsable(txn);
    while (!ended) {
      if (++passed % KEYS_BETWEEN_CHECKS == 0) {
        layers.coordinator.checkStopped(txn.client);
        layers.tables.trim();
      }
      if (!pass()) {
        ended = true;
        // A store that closes empties its keyspaces, and a doomed transaction has lost its locks.
        layers.checkUsable(txn);
      } else if (row != null) {
        // One that was doomed meanwhile read without its locks, or its versions.
        layers.coordinator.checkAlive(txn);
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

package org.weftdb.cc.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.lock.LockMode;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.ScannedRange;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.storage.table.TableCursor;

/**
 * A cursor whose reads are registered, as a range that grows with it.
 *
 * <p>For each key it first does whatever may wait, then extends the range, then makes sure that no
 * key has come between, and only then reads. So it never waits for a writer that it precedes, and a
 * key that it does not meet is one whose writer will meet the range.
 */
final class RangeCursor extends BaseCursor {
  /** How often the gate is shown one key whose row keeps changing. */
  private static final int MOST_LOOKS = 3;

  private final Workspace workspace;
  private final StoredKeyspace keyspace;
  private final long columns;
  private final ScannedRange range;

  /**
   * Whether the keys' cursor may be beyond the key after {@link #key}, because a call failed half
   * way.
   */
  private boolean astray;

  RangeCursor(
      StoreLayers layers,
      TransactionState txn,
      Workspace workspace,
      StoredKeyspace keyspace,
      TableCursor keys,
      ScannedRange range) {
    super(layers, txn, keys);
    this.workspace = workspace;
    this.keyspace = keyspace;
    this.columns = range.columns;
    this.range = range;
    if (txn.registersReads()) {
      txn.rangeReadsOf(keyspace).add(range, layers.limits.ranges());
    }
  }

  @Override
  boolean pass() {
    byte[] next = astray ? keys.seekPast(key) : keys.step();
    astray = true;
    for (int looks = 1; ; looks++) {
      @Nullable Object[] shown = next == null ? null : prepare(next);
      boolean admitted = next == null || shown == null || gate == null || gate.admit(next, shown);
      if (next != null && gate != null) {
        range.setSkipped(next, !admitted);
      }
      range.moveTo(next);
      if (!keys.isStale() || Arrays.equals(next, keys.seekPast(key))) {
        if (next == null) {
          return false;
        }
        Object found = admitted ? keys.find(next) : null;
        if (!(found instanceof KeyState state)) {
          return arrive(next, (Object[]) found);
        }
        if (isLockedAgainstReading(state)) {
          range.retractTo(key);
          layers.locks.acquire(workspace.access(keyspace, next), LockMode.READ, columns, true);
        } else if (gate == null || looks >= MOST_LOOKS || isAsShown(state, shown)) {
          @Nullable Object[] read = layers.reader.readUnregistered(txn, state, columns);
          return arrive(next, workspace.overlay(state, read));
        }
      }
      range.retractTo(key);
      next = keys.seekPast(key);
    }
  }

  private boolean arrive(byte[] next, @Nullable Object @Nullable [] read) {

    key = next;
    row = read;
    astray = false;
    return true;
  }

  /** Applies the late adds that are about to be read, and returns the row to show the gate. */
  private @Nullable Object @Nullable [] prepare(byte[] next) {
    if (gate == null && !workspace.hasLateAdds()) {
      return null;
    }
    Object found = keys.find(next);
    if (!(found instanceof KeyState state)) {
      return (Object[]) found;
    }
    workspace.show(state);
    KeyAccess own = workspace.hasLateAdds() ? workspace.find(state) : null;
    if (own != null) {
      workspace.applyAdds(own, columns);
    }
    return gate == null ? null : workspace.overlay(state, layers.reader.peek(state));
  }

  private boolean isAsShown(KeyState state, @Nullable Object @Nullable [] shown) {
    return Arrays.equals(workspace.overlay(state, layers.reader.peek(state)), shown);
  }

  private boolean isLockedAgainstReading(KeyState state) {
    if (!txn.isLocking()) {
      return false;
    }
    synchronized (state) {
      if (LockMode.READ.isFree(txn, state, columns)) {
        return false;
      }
      KeyAccess own = state.find(txn);
      return own == null || !LockMode.READ.isHeld(own, columns);
    }
  }
}

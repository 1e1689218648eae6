package org.weftdb.cc.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
  private final long columns;
  private final ScannedRange range;

  /** Whether the walk may be beyond the key after {@link #key}, because a call failed half way. */
  private boolean astray;

  RangeCursor(
      LocalStore store, TransactionState txn, Workspace workspace, Walk walk, long columns) {
    super(store, txn, walk);
    this.workspace = workspace;
    this.columns = columns;
    this.range =
        new ScannedRange(walk.from, walk.to, walk.descending, columns, txn.client.statement);
    if (txn.registersReads()) {
      txn.rangeReadsOf(walk.keyspace).add(range);
    }
  }

  @Override
  boolean pass() {
    byte[] next = astray ? walk.seekPast(key) : walk.step();
    astray = true;
    for (int looks = 1; ; looks++) {
      @Nullable Object[] shown = next == null ? null : prepare(next);
      boolean admitted = next == null || shown == null || gate == null || gate.admit(next, shown);
      if (next != null && gate != null) {
        range.setSkipped(next, !admitted);
      }
      range.moveTo(next);
      if (!walk.isStale() || Arrays.equals(next, walk.seekPast(key))) {
        if (next == null) {
          return false;
        }
        Object found = admitted ? walk.open(next) : null;
        if (!(found instanceof KeyState state)) {
          return arrive(next, (Object[]) found);
        }
        if (isLockedAgainstReading(state)) {
          range.retractTo(key);
          store.locks.acquire(workspace.access(walk.keyspace, next), LockMode.READ, columns, true);
        } else if (gate == null || looks >= MOST_LOOKS || isAsShown(state, shown)) {
          @Nullable Object[] read = store.reader.readUnregistered(txn, state, columns);
          return arrive(next, workspace.overlay(state, read));
        }
      }
      range.retractTo(key);
      next = walk.seekPast(key);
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
    Object found = walk.open(next);
    if (!(found instanceof KeyState state)) {
      return (Object[]) found;
    }
    workspace.show(state);
    KeyAccess own = workspace.hasLateAdds() ? workspace.find(state) : null;
    if (own != null) {
      workspace.applyAdds(own, columns);
    }
    return gate == null ? null : workspace.overlay(state, store.reader.peek(state));
  }

  private boolean isAsShown(KeyState state, @Nullable Object @Nullable [] shown) {
    return Arrays.equals(workspace.overlay(state, store.reader.peek(state)), shown);
  }

  private boolean isLockedAgainstReading(KeyState state) {
    if (!txn.isLocking()) {
      return false;
    }
    synchronized (state) {
      if (LockAcquirer.isFree(txn, state, LockMode.READ, columns)) {
        return false;
      }
      KeyAccess own = state.find(txn);
      return own == null || !LockMode.READ.isHeld(own, columns);
    }
  }
}

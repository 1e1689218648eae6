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
  private final Range range;

  /** Whether the walk may be beyond the key after {@link #key}, because a call failed half way. */
  private boolean astray;

  RangeCursor(LocalStore store, Txn txn, Workspace workspace, Walk walk, long columns) {
    super(store, txn, walk);
    this.workspace = workspace;
    this.columns = columns;
    this.range = new Range(walk.from, walk.to, walk.descending, columns, txn.session.statement);
    if (txn.registersReads()) {
      txn.scansOf(walk.space).add(range);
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
        if (!(found instanceof Cell cell)) {
          return arrive(next, (Object[]) found);
        }
        if (isLockedAgainstReading(cell)) {
          range.retractTo(key);
          store.locks.acquire(workspace.access(walk.space, next), Lock.READ, columns, true);
        } else if (gate == null || looks >= MOST_LOOKS || isAsShown(cell, shown)) {
          @Nullable Object[] read = store.reader.readUnregistered(txn, cell, columns);
          return arrive(next, workspace.overlay(cell, read));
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
    if (!(found instanceof Cell cell)) {
      return (Object[]) found;
    }
    workspace.show(cell);
    Access own = workspace.hasLateAdds() ? workspace.find(cell) : null;
    if (own != null) {
      workspace.applyAdds(own, columns);
    }
    return gate == null ? null : workspace.overlay(cell, store.reader.peek(cell));
  }

  private boolean isAsShown(Cell cell, @Nullable Object @Nullable [] shown) {
    return Arrays.equals(workspace.overlay(cell, store.reader.peek(cell)), shown);
  }

  private boolean isLockedAgainstReading(Cell cell) {
    if (!txn.isLocking()) {
      return false;
    }
    synchronized (cell) {
      if (Locks.isFree(txn, cell, Lock.READ, columns)) {
        return false;
      }
      Access own = cell.find(txn);
      return own == null || !Lock.READ.isHeld(own, columns);
    }
  }
}

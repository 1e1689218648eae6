package org.weftdb.cc.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of lock on columns of a key. Reads and shares go together; an intent goes with none.
 */
enum Lock {
  /** What a locking transaction has read. It keeps off only the intents of others that lock. */
  READ,
  SHARE,
  INTENT;

  /** Whether {@code access} has this lock, or a stronger one, on all of {@code columns}. */
  boolean isHeld(Access access, long columns) {
    long held =
        switch (this) {
          case READ -> access.read | access.intent;
          case SHARE -> access.shared | access.intent;
          case INTENT -> access.intent;
        };
    return (columns & ~held) == 0;
  }

  /** Gives the lock. Needs the cell's monitor. */
  void grant(Access access, long columns) {
    if (this == READ) {
      access.noteRead(columns);
      return;
    }
    if (this == SHARE) {
      access.shared |= columns;
    } else {
      access.intent |= columns;
      access.cell.intended = true;
    }
    if (!access.hasWrite()) {
      access.writeStatement = access.txn.session.statement;
    }
  }

  /**
   * Whether a late add must wait. It does not for others that only wait to add: the order of the
   * two is of no account, and each would otherwise join a queue that never empties. Needs the
   * monitor.
   */
  static boolean keepsFromAdding(Access add) {
    if (INTENT.isHeld(add, add.added) || !INTENT.isDenied(add.txn, add.cell, add.added, null)) {
      return false;
    }
    for (Access holder = add.cell.open; holder != null; holder = holder.next) {
      if ((INTENT.deniedBy(holder, add.txn) & add.added & ~holder.intentToAdd) != 0) {
        return true;
      }
    }
    // A locking transaction may also be kept off by a range, or by a read of the holder's.
    return add.txn.isLocking();
  }

  /** Returns the columns on which {@code holder} keeps {@code txn} from this lock. */
  long deniedBy(Access holder, Txn txn) {
    long columns = holder.intent;
    if (this == INTENT) {
      columns |= holder.shared | (txn.isLocking() && holder.txn.isLocking() ? holder.read : 0);
    }
    return columns != 0 && holder.txn != txn && holder.txn.holdsLocks() ? columns : 0;
  }

  /**
   * Whether another transaction holds something that keeps {@code txn} from this lock. Needs the
   * cell's monitor.
   *
   * @param blockers is given every such transaction, unless it is null
   */
  boolean isDenied(Txn txn, Cell cell, long columns, @Nullable List<Blocker> blockers) {
    if (this != INTENT && !cell.intended) {
      return false;
    }
    boolean intended = false;
    for (Access holder = cell.open; holder != null; holder = holder.next) {
      intended |= holder.intent != 0;
      if ((deniedBy(holder, txn) & columns) != 0) {
        if (blockers == null) {
          return true;
        }
        boolean writes = ((holder.intent | holder.shared) & columns) != 0;
        blockers.add(
            new Blocker(holder.txn, writes ? holder.writeStatement : holder.readStatement));
      }
    }
    cell.intended = intended;
    if (this == INTENT && txn.isLocking() && cell.space.scanned) {
      synchronized (cell.space.scans) {
        for (Scans scans = cell.space.scans.open; scans != null; scans = scans.next) {
          Txn other = scans.txn;
          if (other != txn
              && other.isLocking()
              && other.holdsLocks()
              && scans.columnsRead(cell.key, columns) != 0) {
            if (blockers == null) {
              return true;
            }
            blockers.add(new Blocker(other, scans.statementThatRead(cell.key, columns)));
          }
        }
      }
    }
    return blockers != null && !blockers.isEmpty();
  }

  /** A transaction that is in the way, and the statement that put it there. */
  record Blocker(Txn txn, String statement) {}
}

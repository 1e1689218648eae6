package org.weftdb.cc.lock;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.RangeReads;
import org.weftdb.cc.mvcc.TransactionState;

/**
 * The kinds of lock on columns of a key. Reads and shares go together; an intent goes with none.
 */
public enum LockMode {
  /** What a locking transaction has read. It keeps off only the intents of others that lock. */
  READ,
  SHARE,
  INTENT;

  /** Whether {@code access} has this lock, or a stronger one, on all of {@code columns}. */
  public boolean isHeld(KeyAccess access, long columns) {
    long held =
        switch (this) {
          case READ -> access.read() | access.intent();
          case SHARE -> access.shared() | access.intent();
          case INTENT -> access.intent();
        };
    return (columns & ~held) == 0;
  }

  /** Whether {@code txn} could have this lock without going ahead of anyone. */
  @GuardedBy("state")
  public boolean isFree(TransactionState txn, KeyState state, long columns) {
    return state.lockQueue == null && !isDenied(txn, state, columns, null);
  }

  /** Gives the lock to an access to {@code state}. */
  @GuardedBy("state")
  @SuppressWarnings("GuardedBy") // That is the access's own.
  public void grant(KeyState state, KeyAccess access, long columns) {
    if (this == READ) {
      state.noteRead(access, columns, access.txn.client.statement);
      return;
    }
    if (this == SHARE) {
      access.noteShare(columns);
    } else {
      access.noteIntent(columns);
    }
    if (!access.hasWrite()) {
      access.writeStatement = access.txn.client.statement;
    }
  }

  /**
   * Whether a late add must wait. It does not for others that only wait to add: the order of the
   * two is of no account, and each would otherwise join a queue that never empties.
   */
  @GuardedBy("state")
  public static boolean keepsFromAdding(KeyState state, KeyAccess add) {
    if (INTENT.isHeld(add, add.added) || !INTENT.isDenied(add.txn, state, add.added, null)) {
      return false;
    }
    for (KeyAccess holder = state.open(); holder != null; holder = holder.next()) {
      if ((INTENT.deniedBy(holder, add.txn) & add.added & ~holder.intentToAdd()) != 0) {
        return true;
      }
    }
    // A locking transaction may also be kept off by a range, or by a read of the holder's.
    return add.txn.isLocking();
  }

  /** Returns the columns on which {@code holder} keeps {@code txn} from this lock. */
  long deniedBy(KeyAccess holder, TransactionState txn) {
    long columns = holder.intent();
    if (this == INTENT) {
      columns |= holder.shared() | (txn.isLocking() && holder.txn.isLocking() ? holder.read() : 0);
    }
    return columns != 0 && holder.txn != txn && holder.txn.holdsLocks() ? columns : 0;
  }

  /**
   * Whether another transaction holds something that keeps {@code txn} from this lock.
   *
   * @param blockers is given every such transaction, unless it is null
   */
  @GuardedBy("state")
  boolean isDenied(
      TransactionState txn, KeyState state, long columns, @Nullable List<Blocker> blockers) {
    if (this != INTENT && !state.intended) {
      return false;
    }
    boolean intended = false;
    for (KeyAccess holder = state.open(); holder != null; holder = holder.next()) {
      intended |= holder.intent() != 0;
      if ((deniedBy(holder, txn) & columns) != 0) {
        if (blockers == null) {
          return true;
        }
        boolean writes = ((holder.intent() | holder.shared()) & columns) != 0;
        blockers.add(
            new Blocker(holder.txn, writes ? holder.writeStatement : holder.readStatement()));
      }
    }
    state.intended = intended;
    if (this == INTENT && txn.isLocking() && state.keyspace.rangeReaders.hasAny()) {
      synchronized (state.keyspace.rangeReaders) {
        for (RangeReads rangeReads = state.keyspace.rangeReaders.open();
            rangeReads != null;
            rangeReads = rangeReads.next()) {
          TransactionState other = rangeReads.txn;
          if (other != txn
              && other.isLocking()
              && other.holdsLocks()
              && rangeReads.columnsRead(state.key, columns) != 0) {
            if (blockers == null) {
              return true;
            }
            blockers.add(new Blocker(other, rangeReads.statementThatRead(state.key, columns)));
          }
        }
      }
    }
    return blockers != null && !blockers.isEmpty();
  }

  /** A transaction that is in the way, and the statement that put it there. */
  public record Blocker(TransactionState txn, String statement) {}
}

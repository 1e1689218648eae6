package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Stopped;

/** A transaction's own side of each key: its accesses, its buffered writes, and their undo log. */
final class Workspace {
  private static final int ACCESS_BYTES = 200;
  private static final int UNDO_BYTES = 48;

  private final LocalStore store;
  private final Txn txn;
  private final List<Undo> undoLog = new ArrayList<>(4);

  /** A statement tends to lock, read and write one key in turn. */
  private @Nullable Access last;

  private byte @Nullable [] lastKey;

  /** The cell that a scan is showing its gate, which is likely to lock it. */
  private @Nullable Cell shown;

  /** Raised at each savepoint. An access needs one entry in the undo log between two of them. */
  private int epoch = 1;

  private long sizeBytes;
  private boolean intends;
  private boolean wrote;
  private boolean addedLate;

  Workspace(LocalStore store, Txn txn) {
    this.store = store;
    this.txn = txn;
  }

  long sizeBytes() {
    return sizeBytes;
  }

  boolean hasLateAdds() {
    return addedLate;
  }

  /** Returns the transaction's access to a key, which keeps its cell alive until it retires. */
  Access access(Space space, byte[] key) {
    return access(space, key, false);
  }

  /** Like {@link #access(Space, byte[])}, and quicker for a key that is {@code likelyNew}. */
  Access access(Space space, byte[] key, boolean likelyNew) {
    Access access = last;
    if (access != null && key == lastKey && access.cell.space == space) {
      return access;
    }
    long print = CellTable.print(key);
    if (access != null && access.cell.space == space && access.cell.has(key, print)) {
      return access;
    }
    reserve(0);
    Cell near = shown;
    access = near != null && near.space == space && near.has(key, print) ? access(near) : null;
    while (access == null) {
      access = access(likelyNew ? space.cellInIndex(key, true) : space.cell(key, print));
    }
    last = access;
    lastKey = key;
    return access;
  }

  void show(Cell cell) {
    shown = cell;
  }

  /** Returns the transaction's access to a cell if it has one. */
  @Nullable Access find(Cell cell) {
    // Without the monitor the list may look stale, but never empty while this thread is in it.
    if (cell.open == null) {
      return null;
    }
    synchronized (cell) {
      return cell.find(txn);
    }
  }

  /** Returns a committed row of {@code cell} as the transaction's own write leaves it. */
  @Nullable Object @Nullable [] overlay(Cell cell, @Nullable Object @Nullable [] row) {
    Access own = wrote ? find(cell) : null;
    return own == null ? row : own.overlay(row);
  }

  /** Reads columns of a key, after the transaction's own write and late adds. */
  @Nullable Object @Nullable [] read(Access access, long columns) {
    if (access.written == Columns.ALL) {
      return access.values;
    }
    applyAdds(access, columns);
    return access.overlay(readCommitted(access, columns & ~access.written));
  }

  /** Whether the transaction sees a row at a key. */
  boolean exists(Access access) {
    return (access.written == Columns.ALL ? access.values : readCommitted(access, 0)) != null;
  }

  /** Turns the late adds to any of {@code columns} into an ordinary update. */
  void applyAdds(Access access, long columns) {
    long due = access.added & columns;
    LateAdd additions = access.additions;
    if (due != 0 && additions != null) {
      lock(access, Lock.INTENT, due, true);
      @Nullable Object[] row = Objects.requireNonNull(readCommitted(access, due));
      write(access, due, additions.applyTo(row.clone(), due));
    }
  }

  boolean lock(Access access, Lock lock, long columns, boolean patient) {
    if (lock == Lock.INTENT && !intends) {
      intends = true;
      if (txn.contender != null) {
        txn.contender.startsWriting();
      }
    }
    return !txn.takesIntents() || store.locks.acquire(access, lock, columns, patient);
  }

  void write(Access access, long columns, @Nullable Object @Nullable [] values) {
    long bytes = Rows.footprint(columns, values);
    prepareChange(access, bytes);
    access.write(columns, values);
    access.writtenBytes =
        (int)
            Math.min(
                columns == Columns.ALL ? bytes : access.writtenBytes + bytes, Integer.MAX_VALUE);
  }

  void addLate(Access access, int column, Addition addition) {
    prepareChange(access, UNDO_BYTES);
    access.additions = new LateAdd(column, addition, access.additions);
    access.added |= Columns.of(column);
    addedLate = true;
  }

  void onUndo(Undo undo) {
    undoLog.add(undo);
  }

  int savepoint() {
    epoch++;
    return undoLog.size();
  }

  void rollbackTo(int savepoint) {
    epoch++;
    while (undoLog.size() > savepoint) {
      undoLog.remove(undoLog.size() - 1).undo();
    }
  }

  /** Lets go of everything, since a caller may keep a finished transaction for long. */
  void clear() {
    undoLog.clear();
    last = null;
    shown = null;
  }

  private @Nullable Access access(Cell cell) {
    synchronized (cell) {
      if (cell.dead) {
        return null;
      }
      cell.referenced = true;
      Access access = cell.find(txn);
      if (access == null) {
        access = new Access(txn, cell);
        txn.accesses.add(access);
        txn.pinnedBytes += cell.isUnused() ? Math.max(cell.sizeBytes, cell.key.length) : 0;
        cell.add(access);
        sizeBytes += ACCESS_BYTES + cell.sizeBytes;
      }
      return access;
    }
  }

  private @Nullable Object @Nullable [] readCommitted(Access access, long columns) {
    long read = store.widen(columns | Columns.EXISTENCE);
    if (txn.isLocking()) {
      store.locks.acquire(access, Lock.READ, read, true);
    }
    @Nullable Object[] row = store.reader.read(access, read);
    // A transaction that was doomed meanwhile read without its locks, or its versions.
    store.coordinator.checkAlive(txn);
    return row;
  }

  private void prepareChange(Access access, long bytes) {
    if (access.undoEpoch == epoch) {
      reserve(bytes);
    } else {
      Undo undo = access.checkpoint();
      reserve(undo == access ? bytes : bytes + UNDO_BYTES);
      undoLog.add(undo);
      access.undoEpoch = epoch;
    }
    access.writeStatement = txn.session.statement;
    wrote = true;
  }

  private void reserve(long bytes) {
    if (sizeBytes + bytes > store.limits.transactionBytes()) {
      throw new Stopped(
          Stopped.Reason.TOO_LARGE,
          "the transaction would take more than "
              + (store.limits.transactionBytes() >> 20)
              + " MB (a third of the heap, at most 2 GB): commit in smaller steps");
    }
    sizeBytes += bytes;
  }
}

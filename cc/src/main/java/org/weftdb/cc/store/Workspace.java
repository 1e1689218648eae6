package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.lock.LockMode;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.LateAdd;
import org.weftdb.cc.mvcc.RowWrites;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.UndoRecord;
import org.weftdb.storage.table.ResidentKey;

/** A transaction's own side of each key: its accesses, its buffered writes, and their undo log. */
final class Workspace {
  private static final int ACCESS_BYTES = 200;
  private static final int UNDO_BYTES = 48;

  private final StoreLayers layers;
  private final TransactionState txn;
  private final List<UndoRecord> undoLog = new ArrayList<>(4);

  /** A statement tends to lock, read and write one key in turn. */
  private @Nullable KeyAccess last;

  private byte @Nullable [] lastKey;

  /** The key that a scan is showing its gate, which is likely to lock it. */
  private @Nullable KeyState shown;

  /** Raised at each savepoint. An access needs one entry in the undo log between two of them. */
  private int savepointNumber = 1;

  private long sizeBytes;
  private boolean intends;
  private boolean wrote;
  private boolean addedLate;

  Workspace(StoreLayers layers, TransactionState txn) {
    this.layers = layers;
    this.txn = txn;
  }

  long sizeBytes() {
    return sizeBytes;
  }

  boolean hasLateAdds() {
    return addedLate;
  }

  /** Returns the transaction's access to a key, which keeps it resident until it retires. */
  KeyAccess access(StoredKeyspace keyspace, byte[] key) {
    return access(keyspace, key, false);
  }

  /**
   * Like {@link #access(StoredKeyspace, byte[])}, and quicker for a key that is {@code likelyNew}.
   */
  KeyAccess access(StoredKeyspace keyspace, byte[] key, boolean likelyNew) {
    KeyAccess access = last;
    if (access != null && key == lastKey && access.state.keyspace == keyspace) {
      return access;
    }
    long fingerprint = ResidentKey.fingerprint(key);
    if (access != null && access.state.keyspace == keyspace && access.state.has(key, fingerprint)) {
      return access;
    }
    reserve(0);
    KeyState near = shown;
    access =
        near != null && near.keyspace == keyspace && near.has(key, fingerprint)
            ? access(near)
            : null;
    while (access == null) {
      access =
          access(
              likelyNew
                  ? keyspace.table.makeNewKeyResident(key)
                  : keyspace.table.makeResident(key, fingerprint));
    }
    last = access;
    lastKey = key;
    return access;
  }

  void show(KeyState state) {
    shown = state;
  }

  /** Returns the transaction's access to a key if it has one. */
  @Nullable KeyAccess find(KeyState state) {
    if (!state.seemsBusy()) {
      return null;
    }
    synchronized (state) {
      return state.find(txn);
    }
  }

  /** Returns a committed row of {@code state} as the transaction's own write leaves it. */
  @Nullable Object @Nullable [] overlay(KeyState state, @Nullable Object @Nullable [] row) {
    KeyAccess own = wrote ? find(state) : null;
    return own == null ? row : own.overlay(row);
  }

  /** Reads columns of a key, after the transaction's own write and late adds. */
  @Nullable Object @Nullable [] read(KeyAccess access, long columns) {
    if (access.written == Columns.ALL) {
      return access.values;
    }
    applyAdds(access, columns);
    return access.overlay(readCommitted(access, columns & ~access.written));
  }

  /** Whether the transaction sees a row at a key. */
  boolean exists(KeyAccess access) {
    return (access.written == Columns.ALL ? access.values : readCommitted(access, 0)) != null;
  }

  /** Turns the late adds to any of {@code columns} into an ordinary update. */
  void applyAdds(KeyAccess access, long columns) {
    long due = access.added & columns;
    LateAdd additions = access.additions;
    if (due != 0 && additions != null) {
      lock(access, LockMode.INTENT, due, true);
      @Nullable Object[] row = Objects.requireNonNull(readCommitted(access, due));
      write(access, due, additions.applyTo(row.clone(), due));
    }
  }

  boolean lock(KeyAccess access, LockMode lock, long columns, boolean patient) {
    if (lock == LockMode.INTENT && !intends) {
      intends = true;
      if (txn.contender != null) {
        txn.contender.startsWriting();
      }
    }
    return !txn.takesIntents() || layers.locks.acquire(access, lock, columns, patient);
  }

  void write(KeyAccess access, long columns, @Nullable Object @Nullable [] values) {
    long bytes = RowWrites.footprint(columns, values);
    prepareChange(access, bytes);
    access.write(columns, values);
    access.writtenBytes =
        (int)
            Math.min(
                columns == Columns.ALL ? bytes : access.writtenBytes + bytes, Integer.MAX_VALUE);
  }

  void addLate(KeyAccess access, int column, Addition addition) {
    prepareChange(access, UNDO_BYTES);
    access.additions = new LateAdd(column, addition, access.additions);
    access.added |= Columns.of(column);
    addedLate = true;
  }

  void onUndo(UndoRecord undo) {
    undoLog.add(undo);
  }

  int savepoint() {
    savepointNumber++;
    return undoLog.size();
  }

  void rollbackTo(int savepoint) {
    savepointNumber++;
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

  private @Nullable KeyAccess access(KeyState state) {
    synchronized (state) {
      if (state.isEvicted()) {
        return null;
      }
      state.touch();
      KeyAccess access = state.find(txn);
      if (access == null) {
        access = new KeyAccess(txn, state);
        txn.accesses.add(access);
        txn.pinnedBytes += state.isUnused() ? Math.max(state.sizeBytes(), state.key.length) : 0;
        state.add(access);
        sizeBytes += ACCESS_BYTES + state.sizeBytes();
      }
      return access;
    }
  }

  private @Nullable Object @Nullable [] readCommitted(KeyAccess access, long columns) {
    long read = layers.widen(columns | Columns.EXISTENCE);
    if (txn.isLocking()) {
      layers.locks.acquire(access, LockMode.READ, read, true);
    }
    @Nullable Object[] row = layers.reader.read(access, read);
    // A transaction that was doomed meanwhile read without its locks, or its versions.
    layers.coordinator.checkAlive(txn);
    return row;
  }

  private void prepareChange(KeyAccess access, long bytes) {
    if (access.undoSavepoint == savepointNumber) {
      reserve(bytes);
    } else {
      UndoRecord undo = access.undoRecord();
      reserve(undo == access ? bytes : bytes + UNDO_BYTES);
      undoLog.add(undo);
      access.undoSavepoint = savepointNumber;
    }
    access.writeStatement = txn.client.statement;
    wrote = true;
  }

  private void reserve(long bytes) {
    if (sizeBytes + bytes > layers.limits.transactionBytes()) {
      throw new Stopped(
          Stopped.Reason.TOO_LARGE,
          "the transaction would take more than "
              + (layers.limits.transactionBytes() >> 20)
              + " MB (a third of the heap, at most 2 GB): commit in smaller steps");
    }
    sizeBytes += bytes;
  }
}

package org.weftdb.cc.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Place;
import org.weftdb.storage.backing.RowLocation;

/**
 * A key that is on the heap: its row, its unsettled versions, and who uses it. Guarded by its own
 * monitor.
 *
 * <p>Versions that share a column are listed in their serial order. Others may be in any order.
 */
final class KeyState extends AccessList<KeyAccess> {
  /** What {@link #plain} holds while a reader has to take the monitor. */
  static final Object[] IN_FLUX = {};

  private static final VarHandle PLAIN = plainHandle();

  final StoredKeyspace keyspace;
  final byte[] key;

  /** The {@link KeyHashIndex#fingerprint} of the key. */
  final long fingerprint;

  /** The row before any version. */
  @Nullable Object @Nullable [] base;

  /** The row after all versions. */
  @Nullable Object @Nullable [] newest;

  /** The row that every transaction sees, if there is no version and none is on its way. */
  volatile @Nullable Object @Nullable [] plain;

  @Nullable RowVersion top;
  @Nullable RowVersion bottom;

  /** Whether the holder of the latch is committing a write to this key. */
  boolean committing;

  /** The end of the queue for a lock here. Changed only by the holder of the latch. */
  @Nullable LockRequest lastRequest;

  /** False only if nobody has an intent here. Those that share a lock then need not be passed. */
  boolean intended;

  /** Where the row was last stored, and whether {@link #base} has changed since. */
  @Nullable RowLocation location;

  boolean dirty;

  /** What the cache has counted for this cell. */
  int sizeBytes;

  /** Set by any use and cleared by the cache's sweep, without the monitor. */
  boolean referenced = true;

  /** Whether the cell has left its index. It never changes again. */
  volatile boolean dead;

  KeyState(StoredKeyspace keyspace, byte[] key, @Nullable Object @Nullable [] row) {
    this.keyspace = keyspace;
    this.key = key;
    this.fingerprint = KeyHashIndex.fingerprint(key);
    this.base = row;
    this.newest = row;
    PLAIN.setRelease(this, row);
  }

  boolean has(byte[] otherKey, long otherFingerprint) {
    return fingerprint == otherFingerprint && (fingerprint >= 0 || Arrays.equals(key, otherKey));
  }

  boolean isIdle() {
    return top == null && isUnused() && lastRequest == null;
  }

  /** Returns the access of the calling thread's transaction, from the shorter of the two lists. */
  @Nullable KeyAccess find(TransactionState txn) {
    List<KeyAccess> own = txn.accesses;
    KeyAccess found = seek(txn, NEAR + own.size());
    if (found == null || found.txn == txn) {
      return found;
    }
    for (int i = own.size() - 1; i >= 0; i--) {
      if (own.get(i).state == this) {
        return own.get(i);
      }
    }
    return null;
  }

  Place place(long columns) {
    return new Place(keyspace.label(), key, columns);
  }

  /** Sends readers to the latch. The volatile write comes before the committer seeks them out. */
  void beginCommit() {
    committing = true;
    plain = IN_FLUX;
  }

  void endCommit() {
    committing = false;
    publish();
  }

  /** Sets the row by a write that nobody can precede, where there are no versions. */
  void overwrite(@Nullable Object @Nullable [] row) {
    newest = row;
    base = row;
    dirty = true;
  }

  /**
   * Adds a staged version behind its successors, which are listed newest first and keep their
   * order. This allocates nothing, and may be repeated.
   */
  void install(RowVersion version) {
    moveToTop(version);
    for (int i = version.successors.size() - 1; i >= 0; i--) {
      moveToTop(version.successors.get(i));
    }
    newest = version.row;
  }

  /** Takes out the versions that were committed after {@code time}, as if they had not been. */
  void dropAfter(long time) {
    @Nullable Object[] row = base;
    for (RowVersion version = bottom; version != null; version = version.newer) {
      row = version.time <= time ? RowWrites.apply(row, version.columns, version.values) : row;
    }
    long latest = 0;
    for (RowVersion version = bottom, next; version != null; version = next) {
      next = version.newer;
      if (version.time > time) {
        unlink(version);
      } else {
        latest = Math.max(latest, version.time);
        version.latest = latest;
      }
    }
    newest = row;
    publish();
  }

  /** Folds the oldest versions into the base, while they were committed by {@code time}. */
  void fold(long time) {
    for (RowVersion oldest = bottom; oldest != null && oldest.time <= time; oldest = bottom) {
      @Nullable Object[] row =
          oldest == top ? newest : RowWrites.apply(base, oldest.columns, oldest.values);
      unlink(oldest);
      base = row;
      dirty = true;
      publish();
    }
  }

  /**
   * Has each version that was committed by {@code time} absorb the one before it, unless a snapshot
   * lies between them. Returns the number of versions that went.
   */
  int merge(long time, long[] snapshotTimes) {
    int merged = 0;
    for (RowVersion version = bottom;
        version != null && version.time <= time;
        version = version.newer) {
      RowVersion older = version.older;
      if (older != null
          && older.time < version.time
          && !hasAny(snapshotTimes, older.time, version.time)) {
        version.values = RowWrites.apply(older.values, version.columns, version.values);
        version.columns |= older.columns;
        unlink(older);
        merged++;
      }
    }
    return merged;
  }

  private static boolean hasAny(long[] sorted, long from, long to) {
    int found = Arrays.binarySearch(sorted, from);
    return found >= 0 || (~found < sorted.length && sorted[~found] < to);
  }

  /** Returns the row at {@code time}, where no later commit went behind an earlier one. */
  @Nullable Object @Nullable [] asOf(long time) {
    if (top == null || top.latest <= time) {
      return newest;
    }
    @Nullable Object[] row = base;
    for (RowVersion version = bottom;
        version != null && version.time <= time;
        version = version.newer) {
      row = RowWrites.apply(row, version.columns, version.values);
    }
    return row;
  }

  /** Whether a version of one of {@code columns} was committed after {@code time}, or may be. */
  boolean changedSince(long time, long columns) {
    for (RowVersion version = top;
        version != null && version.latest > time;
        version = version.older) {
      if (version.time > time && (version.columns & columns) != 0) {
        return true;
      }
    }
    return committing;
  }

  private void publish() {
    PLAIN.setRelease(this, top == null && !committing ? newest : IN_FLUX);
  }

  /** This calls nothing once it has begun, so not even a stack overflow can come between. */
  private void moveToTop(RowVersion version) {
    if (version == top) {
      return;
    }
    if (version.newer != null) {
      unlink(version);
    }
    version.older = top;
    version.latest = top == null || top.latest < version.time ? version.time : top.latest;
    if (top == null) {
      bottom = version;
    } else {
      top.newer = version;
    }
    top = version;
  }

  private void unlink(RowVersion version) {
    if (version.newer == null) {
      top = version.older;
    } else {
      version.newer.older = version.older;
    }
    if (version.older == null) {
      bottom = version.newer;
    } else {
      version.older.newer = version.newer;
    }
    version.newer = null;
    version.older = null;
  }

  private static VarHandle plainHandle() {
    try {
      return MethodHandles.lookup().findVarHandle(KeyState.class, "plain", Object[].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cell has no field named plain", e);
    }
  }
}

package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Place;
import org.weftdb.storage.table.ResidentKey;

/**
 * What transactions have done with a resident key: its unsettled versions, and who uses it.
 *
 * <p>Versions that share a column are listed in their serial order. Others may be in any order.
 */
public final class KeyState extends ResidentKey implements AccessList<KeyAccess> {
  /** What {@link #plainRow} holds while a reader has to take the monitor. */
  @SuppressWarnings("MutablePublicArray") // It has no element to change.
  public static final Object[] IN_FLUX = {};

  private static final VarHandle PLAIN_ROW = plainHandle();

  public final StoredKeyspace keyspace;

  /** The row after all versions. */
  @GuardedBy("this")
  public @Nullable Object @Nullable [] newestRow;

  /** The row that every transaction sees, if there is no version and none is on its way. */
  public volatile @Nullable Object @Nullable [] plainRow;

  @GuardedBy("this")
  public @Nullable RowVersion newestVersion;

  @GuardedBy("this")
  @Nullable RowVersion oldestVersion;

  /** Whether the holder of the latch is committing a write to this key. */
  @GuardedBy("this")
  public boolean committing;

  /**
   * The lock layer's queue here, or null if nobody waits. It is changed under both the latch and
   * the monitor, so either is enough to read it.
   */
  public @Nullable Object lockQueue;

  /** False only if nobody has an intent here. Those that share a lock then need not be passed. */
  @GuardedBy("this")
  public boolean intended;

  @GuardedBy("this")
  private @Nullable KeyAccess open;

  @GuardedBy("this")
  private @Nullable KeyAccess finished;

  KeyState(StoredKeyspace keyspace, byte[] key, @Nullable Object @Nullable [] row) {
    super(key, row);
    this.keyspace = keyspace;
    this.newestRow = row;
    PLAIN_ROW.setRelease(this, row);
  }

  @Override
  @GuardedBy("this")
  public @Nullable KeyAccess open() {
    return open;
  }

  @Override
  @GuardedBy("this")
  public @Nullable KeyAccess finished() {
    return finished;
  }

  @Override
  @GuardedBy("this")
  public void setOpen(@Nullable KeyAccess first) {
    open = first;
  }

  @Override
  @GuardedBy("this")
  public void setFinished(@Nullable KeyAccess first) {
    finished = first;
  }

  @Override
  @GuardedBy("this")
  protected boolean isIdle() {
    return newestVersion == null && isUnused() && lockQueue == null;
  }

  /** The list may look stale, but never empty to a thread whose open transaction is in it. */
  @Override
  @SuppressWarnings("GuardedBy") // See above.
  public boolean seemsBusy() {
    return open != null;
  }

  @Override
  @GuardedBy("this")
  protected void rowReplaced() {
    newestRow = settledRow;
    publish();
  }

  /** Returns the row before any version. */
  @GuardedBy("this")
  public @Nullable Object @Nullable [] settledRow() {
    return settledRow;
  }

  /** Returns the access of the calling thread's transaction, from the shorter of the two lists. */
  @GuardedBy("this")
  public @Nullable KeyAccess find(TransactionState txn) {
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

  /** Registers a read in one of its accesses. */
  @GuardedBy("this")
  @SuppressWarnings("GuardedBy") // This is the access's key.
  public void noteRead(KeyAccess access, long columns, String statement) {
    access.noteRead(columns, statement);
  }

  public Place place(long columns) {
    return new Place(keyspace.label(), key, columns);
  }

  /** Sends readers to the latch. The volatile write comes before the committer seeks them out. */
  @GuardedBy("this")
  public void beginCommit() {
    committing = true;
    plainRow = IN_FLUX;
  }

  @GuardedBy("this")
  void endCommit() {
    committing = false;
    publish();
  }

  /** Sets the row by a write that nobody can precede, where there are no versions. */
  @GuardedBy("this")
  void overwrite(@Nullable Object @Nullable [] row) {
    newestRow = row;
    settledRow = row;
    dirty = true;
  }

  /**
   * Adds a staged version behind its successors, which are listed newest first and keep their
   * order. This allocates nothing, and may be repeated.
   */
  @GuardedBy("this")
  void install(RowVersion version) {
    makeNewest(version);
    for (int i = version.successors.size() - 1; i >= 0; i--) {
      makeNewest(version.successors.get(i));
    }
    newestRow = version.row;
  }

  /** Takes out the versions that were committed after {@code time}, as if they had not been. */
  @GuardedBy("this")
  void dropAfter(long time) {
    @Nullable Object[] row = settledRow;
    for (RowVersion version = oldestVersion; version != null; version = version.newer) {
      row = version.time <= time ? RowWrites.apply(row, version.columns, version.values) : row;
    }
    long latest = 0;
    for (RowVersion version = oldestVersion, next; version != null; version = next) {
      next = version.newer;
      if (version.time > time) {
        unlink(version);
      } else {
        latest = Math.max(latest, version.time);
        version.latest = latest;
      }
    }
    newestRow = row;
    publish();
  }

  /** Folds the oldest versions into the settled row, while they were committed by {@code time}. */
  @GuardedBy("this")
  void fold(long time) {
    for (RowVersion oldest = oldestVersion;
        oldest != null && oldest.time <= time;
        oldest = oldestVersion) {
      @Nullable Object[] row =
          oldest == newestVersion
              ? newestRow
              : RowWrites.apply(settledRow, oldest.columns, oldest.values);
      unlink(oldest);
      settledRow = row;
      dirty = true;
      publish();
    }
  }

  /**
   * Has each version that was committed by {@code time} absorb the one before it, unless a snapshot
   * lies between them. Returns the number of versions that went.
   */
  @GuardedBy("this")
  int merge(long time, long[] snapshotTimes) {
    int merged = 0;
    for (RowVersion version = oldestVersion;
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
  @GuardedBy("this")
  public @Nullable Object @Nullable [] asOf(long time) {
    if (newestVersion == null || newestVersion.latest <= time) {
      return newestRow;
    }
    @Nullable Object[] row = settledRow;
    for (RowVersion version = oldestVersion;
        version != null && version.time <= time;
        version = version.newer) {
      row = RowWrites.apply(row, version.columns, version.values);
    }
    return row;
  }

  /** Whether a version of one of {@code columns} was committed after {@code time}, or may be. */
  @GuardedBy("this")
  public boolean changedSince(long time, long columns) {
    for (RowVersion version = newestVersion;
        version != null && version.latest > time;
        version = version.older) {
      if (version.time > time && (version.columns & columns) != 0) {
        return true;
      }
    }
    return committing;
  }

  @GuardedBy("this")
  private void publish() {
    PLAIN_ROW.setRelease(this, newestVersion == null && !committing ? newestRow : IN_FLUX);
  }

  /** This calls nothing once it has begun, so not even a stack overflow can come between. */
  @GuardedBy("this")
  private void makeNewest(RowVersion version) {
    if (version == newestVersion) {
      return;
    }
    if (version.newer != null) {
      unlink(version);
    }
    version.older = newestVersion;
    version.latest =
        newestVersion == null || newestVersion.latest < version.time
            ? version.time
            : newestVersion.latest;
    if (newestVersion == null) {
      oldestVersion = version;
    } else {
      newestVersion.newer = version;
    }
    newestVersion = version;
  }

  @GuardedBy("this")
  private void unlink(RowVersion version) {
    if (version.newer == null) {
      newestVersion = version.older;
    } else {
      version.newer.older = version.older;
    }
    if (version.older == null) {
      oldestVersion = version.newer;
    } else {
      version.older.newer = version.newer;
    }
    version.newer = null;
    version.older = null;
  }

  private static VarHandle plainHandle() {
    try {
      return MethodHandles.lookup().findVarHandle(KeyState.class, "plainRow", Object[].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("KeyState has no field named plainRow", e);
    }
  }
}

package org.weftdb.cc.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Place;
import org.weftdb.storage.row.Shelf;

/**
 * A key that is on the heap: its row, its unsettled versions, and who uses it. Guarded by its own
 * monitor.
 *
 * <p>Versions that share a column are listed in their serial order. Others may be in any order.
 */
final class Cell extends Ledger<Access> {
  /** What {@link #plain} holds while a reader has to take the monitor. */
  static final Object[] IN_FLUX = {};

  private static final VarHandle PLAIN = plainHandle();

  final Space space;
  final byte[] key;

  /** The {@link CellTable#print} of the key. */
  final long print;

  /** The row before any version. */
  @Nullable Object @Nullable [] base;

  /** The row after all versions. */
  @Nullable Object @Nullable [] newest;

  /** The row that every transaction sees, if there is no version and none is on its way. */
  volatile @Nullable Object @Nullable [] plain;

  @Nullable Version top;
  @Nullable Version bottom;

  /** Whether the holder of the latch is committing a write to this key. */
  boolean committing;

  /** How many transactions wait for a lock here. Changed only by the holder of the latch. */
  int waiters;

  /** Where the row was last stored, and whether {@link #base} has changed since. */
  @Nullable Shelf shelf;

  boolean dirty;

  /** What the cache has counted for this cell. */
  int sizeBytes;

  /** Set by any use and cleared by the cache's sweep, without the monitor. */
  boolean referenced = true;

  /** Whether the cell has left its index. It never changes again. */
  volatile boolean dead;

  Cell(Space space, byte[] key, @Nullable Object @Nullable [] row) {
    this.space = space;
    this.key = key;
    this.print = CellTable.print(key);
    this.base = row;
    this.newest = row;
    PLAIN.setRelease(this, row);
  }

  boolean has(byte[] otherKey, long otherPrint) {
    return print == otherPrint && (print >= 0 || Arrays.equals(key, otherKey));
  }

  boolean isIdle() {
    return top == null && isUnused();
  }

  Place place(long columns) {
    return new Place(space.label(), key, columns);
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

  /** Applies a write that nobody can precede, where there are no versions. */
  void overwrite(long columns, @Nullable Object @Nullable [] values) {
    newest = Rows.apply(newest, columns, values);
    base = newest;
    dirty = true;
  }

  /**
   * Adds a version behind {@code successors}, which are listed newest first and keep their order.
   *
   * @param surviving the columns of the version that none of them overwrites
   */
  void install(Version version, List<Version> successors, long surviving) {
    for (Version successor : successors) {
      unlink(successor);
    }
    append(version);
    for (int i = successors.size() - 1; i >= 0; i--) {
      append(successors.get(i));
    }
    newest = Rows.apply(newest, surviving, version.values);
  }

  /** Folds the oldest versions into the base, while they were committed by {@code time}. */
  void fold(long time) {
    for (Version oldest = bottom; oldest != null && oldest.time <= time; oldest = bottom) {
      unlink(oldest);
      base = top == null ? newest : Rows.apply(base, oldest.columns, oldest.values);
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
    for (Version version = bottom;
        version != null && version.time <= time;
        version = version.newer) {
      Version older = version.older;
      if (older != null
          && older.time < version.time
          && !hasAny(snapshotTimes, older.time, version.time)) {
        version.values = Rows.apply(older.values, version.columns, version.values);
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

  /**
   * Returns the row at {@code time}.
   *
   * @param inOrder whether it is known that no later commit went behind an earlier one
   */
  @Nullable Object @Nullable [] asOf(long time, boolean inOrder) {
    if (top == null || top.latest <= time) {
      return newest;
    }
    @Nullable Object[] row = base;
    for (Version version = bottom;
        version != null && (version.time <= time || !inOrder);
        version = version.newer) {
      if (version.time <= time) {
        row = Rows.apply(row, version.columns, version.values);
      }
    }
    return row;
  }

  /** Whether a version of one of {@code columns} was committed after {@code time}, or may be. */
  boolean changedSince(long time, long columns) {
    for (Version version = top; version != null && version.latest > time; version = version.older) {
      if (version.time > time && (version.columns & columns) != 0) {
        return true;
      }
    }
    return committing;
  }

  private void publish() {
    PLAIN.setRelease(this, top == null && !committing ? newest : IN_FLUX);
  }

  private void append(Version version) {
    version.older = top;
    version.latest = top == null ? version.time : Math.max(version.time, top.latest);
    if (top == null) {
      bottom = version;
    } else {
      top.newer = version;
    }
    top = version;
  }

  private void unlink(Version version) {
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
      return MethodHandles.lookup().findVarHandle(Cell.class, "plain", Object[].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cell has no field named plain", e);
    }
  }
}

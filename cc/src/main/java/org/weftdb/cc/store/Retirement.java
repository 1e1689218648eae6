package org.weftdb.cc.store;

import java.util.List;
import org.weftdb.cc.Columns;
import org.weftdb.storage.row.Footprint;

/** Removes every trace of transactions that nobody can precede any more. */
final class Retirement {
  /** A change to some columns that is smaller than this is taken to leave a row's size alone. */
  private static final int SMALL_WRITE_BYTES = 128;

  private final Spaces spaces;
  private final RowCache cache;

  Retirement(Spaces spaces, RowCache cache) {
    this.spaces = spaces;
    this.cache = cache;
  }

  /**
   * Retires a transaction. If this fails it can be repeated, and each access that it got through
   * has freed more memory than the next needs.
   */
  void retire(Txn txn, long foldableThrough) {
    long grownBytes = 0;
    List<Access> accesses = txn.accesses;
    try {
      for (int i = accesses.size() - 1; i >= 0; i--) {
        grownBytes += retire(accesses.get(i), foldableThrough);
        accesses.remove(i);
      }
    } finally {
      if (grownBytes != 0) {
        cache.grow(grownBytes);
      }
    }
    for (int i = 0; i < txn.scans.size(); i++) {
      txn.scans.get(i).space.removeScans(txn.scans.get(i));
    }
    List<Space> unwanted = txn.writeCount > 0 ? txn.dropped : txn.created;
    for (int i = 0; i < unwanted.size(); i++) {
      spaces.discard(unwanted.get(i));
    }
    txn.scans.clear();
    txn.created.clear();
    txn.dropped.clear();
  }

  /** Follows a series of {@link #retire}. */
  void trimCache() {
    cache.trim();
  }

  /** Returns by how much the cell has grown. */
  private long retire(Access access, long foldableThrough) {
    Cell cell = access.cell;
    synchronized (cell) {
      cell.remove(access);
      if (cell.dead || cell.space.dropped) {
        return 0;
      }
      cell.fold(foldableThrough);
      if (access.written == Columns.ALL && cell.newest == access.values) {
        return cache.resize(cell, access.writtenBytes);
      }
      boolean resized = access.written == Columns.ALL || access.writtenBytes > SMALL_WRITE_BYTES;
      return cache.resize(cell, resized ? Footprint.ofRow(cell.newest) : -1);
    }
  }
}

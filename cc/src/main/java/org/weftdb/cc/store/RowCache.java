package org.weftdb.cc.store;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.weftdb.storage.backing.BackingStore;
import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.index.IndexPosition;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.thread.Background;

/**
 * Bounds the heap that cells take. Past its budget a background thread sweeps the keyspaces in key
 * order, and moves to the row store each idle cell that has not been used since the last sweep.
 * Callers that outrun the thread sweep too. A database within half the budget never starts it.
 */
final class RowCache {
  private static final int CELL_BYTES = 96;
  private static final int KEYS_PER_STEP = 512;

  final BackingStore rows;
  private final long budgetBytes;
  private final AtomicLong usedBytes = new AtomicLong();
  private final AtomicBoolean sweeperRuns = new AtomicBoolean();
  private final Runnable sweeper = this::runSweeper;
  private final NavigableMap<Integer, StoredKeyspace> keyspaces = new ConcurrentSkipListMap<>();
  private final Queue<StoredKeyspace> discarded = new ConcurrentLinkedQueue<>();

  /** The budget, raised while transactions hold so many cells that sweeping is in vain. */
  private volatile long limitBytes;

  /**
   * What may pile up while the row store starts, which takes most of a second. It shrinks as the
   * sweep takes the pile away, so that no one caller has to.
   */
  private volatile long backlogBytes;

  private volatile boolean prepared;
  private volatile boolean closed;
  private int admissions;

  /**
   * Guards where the sweep stands, and how often it has gone round without getting under. It is
   * fair, or the thread would keep a caller waiting for step after step.
   */
  private final ReentrantLock sweepLock = new ReentrantLock(true);

  private int handSpace;
  private byte[] handKey = Keys.FIRST;
  private int vainRounds;

  RowCache(BackingStore rows, long budgetBytes) {
    this.rows = rows;
    this.budgetBytes = budgetBytes;
    this.limitBytes = budgetBytes;
    this.backlogBytes = 2 * budgetBytes - budgetBytes / 4;
  }

  static int sizeOf(KeyState state, long rowBytes) {
    return (int) Math.min(CELL_BYTES + state.key.length + rowBytes, Integer.MAX_VALUE);
  }

  /** Returns the size of a {@link KeyHashIndex} that has room for about all the cells that fit. */
  int mostTableSlots() {
    return Integer.highestOneBit((int) Math.max(16, Math.min(budgetBytes / 128, 1 << 22)));
  }

  void watch(StoredKeyspace keyspace) {
    keyspaces.put(keyspace.id(), keyspace);
  }

  void grow(long bytes) {
    usedBytes.addAndGet(bytes);
  }

  /** Whether a row that is only passed should be kept. Few are, so that a scan evicts little. */
  boolean admits() {
    return hasRoom() || (++admissions & 15) == 0;
  }

  boolean hasRoom() {
    return usedBytes.get() < budgetBytes - budgetBytes / 8;
  }

  /**
   * Notes the size of a cell's row, or removes the cell if it is idle and has no values. Needs its
   * monitor.
   *
   * @param rowBytes the size, or a negative number if it has not changed
   * @return what the caller owes to {@link #grow}
   */
  long resize(KeyState state, long rowBytes) {
    int before = state.sizeBytes;
    if ((state.base == null || state.keyspace.keysOnly) && state.isIdle()) {
      state.keyspace.evict(state, rows);
      return -before;
    }
    if (rowBytes >= 0) {
      state.sizeBytes = sizeOf(state, rowBytes);
    }
    return (long) state.sizeBytes - before;
  }

  /** Keeps to the budget. The caller holds no lock of the store's. */
  void trim() {
    long used = usedBytes.get();
    long limit = limitBytes;
    if (used > limit / 2 && !prepared) {
      startSweeper();
    }
    if (used > limit) {
      startSweeper();
      while (!closed && usedBytes.get() > limitBytes + limitBytes / 4 + backlogBytes) {
        sweep();
      }
    } else if (limit > budgetBytes && used < limit - budgetBytes / 2) {
      limitBytes = Math.max(budgetBytes, used);
    }
  }

  /** Frees the rows of a dropped keyspace: at once if they are few, else in the background. */
  void discard(StoredKeyspace keyspace) {
    keyspaces.remove(keyspace.id());
    if (keyspace.index.size() <= KEYS_PER_STEP) {
      free(keyspace);
    } else {
      discarded.add(keyspace);
      startSweeper();
    }
  }

  void close() {
    closed = true;
    sweepLock.lock();
    try {
      keyspaces.clear();
      discarded.clear();
      rows.close();
    } finally {
      sweepLock.unlock();
    }
  }

  private void startSweeper() {
    Background.start("weft-sweeper", sweeperRuns, sweeper);
  }

  private void runSweeper() {
    try {
      if (usedBytes.get() > limitBytes / 2) {
        rows.prepare();
        prepared = true;
      }
      while (!closed && (!discarded.isEmpty() || isNearLimit())) {
        StoredKeyspace keyspace = discarded.poll();
        if (keyspace == null) {
          sweep();
        } else {
          free(keyspace);
        }
      }
    } finally {
      sweeperRuns.set(false);
    }
    if (!closed && !discarded.isEmpty()) {
      startSweeper();
    }
  }

  private boolean isNearLimit() {
    return usedBytes.get() > limitBytes - limitBytes / 16;
  }

  private void sweep() {
    sweepLock.lock();
    try {
      if (closed) {
        return;
      }
      Map.Entry<Integer, StoredKeyspace> next = keyspaces.ceilingEntry(handSpace);
      if (next == null) {
        endRound();
        return;
      }
      if (next.getKey() != handSpace) {
        handSpace = next.getKey();
        handKey = Keys.FIRST;
      }
      rows.prepare();
      IndexPosition<Object> position = next.getValue().index.position();
      boolean found = position.seekFrom(handKey);
      for (int step = 0; found && step < KEYS_PER_STEP; step++) {
        if (position.value() instanceof KeyState state) {
          visit(state);
        }
        found = position.next();
      }
      handKey = found ? position.key() : Keys.FIRST;
      handSpace += found ? 0 : 1;
      backlogBytes = Math.min(backlogBytes, Math.max(0, usedBytes.get() - limitBytes));
    } catch (RuntimeException | OutOfMemoryError e) {
      // The row is still on the heap, and the caller may be one whose commit has succeeded.
      limitBytes = 2 * usedBytes.get();
      Background.warn("Weft cannot move rows off the heap", e);
    } finally {
      sweepLock.unlock();
    }
  }

  private void endRound() {
    handSpace = 0;
    handKey = Keys.FIRST;
    // One round clears the marks and the next evicts, so a third finds only what is held.
    if (++vainRounds >= 3) {
      vainRounds = 0;
      long used = usedBytes.get();
      limitBytes = Math.max(budgetBytes, used + used / 8);
    }
  }

  private void visit(KeyState state) {
    if (state.referenced) {
      state.referenced = false;
      return;
    }
    synchronized (state) {
      if (!state.dead && !state.keyspace.dropped && state.isIdle() && state.base != null) {
        state.keyspace.evict(state, rows);
        grow(-state.sizeBytes);
        vainRounds = 0;
      }
    }
  }

  private void free(StoredKeyspace keyspace) {
    IndexPosition<Object> position = keyspace.index.position();
    boolean found = true;
    for (byte[] from = Keys.FIRST; found; ) {
      sweepLock.lock();
      try {
        found = !closed && position.seekFrom(from);
        for (int step = 0; found && step < KEYS_PER_STEP; step++) {
          free(keyspace, position);
          found = position.next();
        }
        from = found ? position.key() : from;
      } finally {
        sweepLock.unlock();
      }
    }
    keyspace.clear();
  }

  private void free(StoredKeyspace keyspace, IndexPosition<Object> position) {
    Object slot = position.value();
    if (slot instanceof KeyState state) {
      synchronized (state) {
        if (!state.dead) {
          state.dead = true;
          keyspace.clearShelf(state);
          grow(-state.sizeBytes);
        }
      }
    } else if (slot instanceof RowLocation location && !HeapBackingStore.owns(location)) {
      keyspace.remove(position.key(), location);
    }
  }
}

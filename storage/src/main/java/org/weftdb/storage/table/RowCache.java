package org.weftdb.storage.table;

import com.google.errorprone.annotations.concurrent.GuardedBy;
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
import org.weftdb.storage.chronicle.ChronicleBackingStore;
import org.weftdb.storage.index.IndexPosition;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.thread.Background;

/**
 * Bounds the heap that resident keys take. Past its budget a background thread sweeps the tables in
 * key order, and moves to the backing store each idle key that has not been used since the last
 * sweep. Callers that outrun the thread sweep too. A database within half the budget never starts
 * it.
 */
final class RowCache implements TableStore, Runnable {
  private static final int KEYS_PER_STEP = 512;

  final BackingStore backing;
  private final long budgetBytes;
  private final AtomicLong usedBytes = new AtomicLong();
  private final AtomicBoolean sweeperRuns = new AtomicBoolean();

  private final NavigableMap<Integer, CachedTable<?>> tables = new ConcurrentSkipListMap<>();
  private final Queue<CachedTable<?>> discarded = new ConcurrentLinkedQueue<>();

  /** The budget, raised while so many keys are in use that sweeping is in vain. */
  private volatile long limitBytes;

  /**
   * What may pile up while the backing store starts, which takes most of a second. It shrinks as
   * the sweep takes the pile away, so that no one caller has to.
   */
  private volatile long startupSlackBytes;

  private volatile boolean prepared;
  private volatile boolean closed;

  /** Unguarded: a lost count only changes which row is admitted. */
  private int admissions;

  /** It is fair, or the thread would keep a caller waiting for step after step. */
  private final ReentrantLock sweepLock = new ReentrantLock(true);

  /** Where the sweep stands. */
  @GuardedBy("sweepLock")
  private int handTable;

  @GuardedBy("sweepLock")
  private byte[] handKey = Keys.FIRST;

  /** How often it has gone round without evicting anything. */
  @GuardedBy("sweepLock")
  private int vainRounds;

  private RowCache(BackingStore backing, long budgetBytes) {
    this.backing = backing;
    this.budgetBytes = budgetBytes;
    this.limitBytes = budgetBytes;
    this.startupSlackBytes = 2 * budgetBytes - budgetBytes / 4;
  }

  static TableStore open(boolean offHeap, long budgetBytes) {
    if (!offHeap) {
      return new RowCache(new HeapBackingStore(), budgetBytes);
    }
    ChronicleBackingStore.warnIfUnavailable();
    return new RowCache(new ChronicleBackingStore(), budgetBytes);
  }

  @Override
  public <K extends ResidentKey> OrderedTable<K> create(
      int id, boolean keysOnly, OrderedTable.Owner<K> owner) {
    CachedTable<K> table = new CachedTable<>(id, keysOnly, owner, this);
    tables.put(id, table);
    return table;
  }

  @Override
  public void apply(WriteBatch batch) {
    for (WriteBatch.Write write : batch.writes) {
      if (write instanceof WriteBatch.Put put) {
        ((CachedTable<?>) put.table()).put(put.key(), put.row());
      } else if (write instanceof WriteBatch.Update update) {
        ((CachedTable<?>) update.table()).update(update.key(), update.change());
      } else if (write instanceof WriteBatch.Delete delete) {
        ((CachedTable<?>) delete.table()).delete(delete.key());
      }
    }
    batch.writes.clear();
  }

  /** Returns the size of a {@link KeyHashIndex} that has room for about all the keys that fit. */
  int mostHashSlots() {
    return Integer.highestOneBit((int) Math.max(16, Math.min(budgetBytes / 128, 1 << 22)));
  }

  @Override
  public void charge(long bytes) {
    usedBytes.addAndGet(bytes);
  }

  /** Whether a row that is only passed should be kept. Few are, so that a scan evicts little. */
  boolean admits() {
    return hasRoom() || (++admissions & 15) == 0;
  }

  boolean hasRoom() {
    return usedBytes.get() < budgetBytes - budgetBytes / 8;
  }

  @Override
  public void trim() {
    long used = usedBytes.get();
    long limit = limitBytes;
    if (used > limit / 2 && !prepared) {
      startSweeper();
    }
    if (used > limit) {
      startSweeper();
      while (!closed && usedBytes.get() > limitBytes + limitBytes / 4 + startupSlackBytes) {
        sweep();
      }
    } else if (limit > budgetBytes && used < limit - budgetBytes / 2) {
      limitBytes = Math.max(budgetBytes, used);
    }
  }

  /** Frees the rows of a dropped table: at once if they are few, else in the background. */
  void discard(CachedTable<?> table) {
    tables.remove(table.id);
    if (table.index.size() <= KEYS_PER_STEP) {
      free(table);
    } else {
      discarded.add(table);
      startSweeper();
    }
  }

  @Override
  public void close() {
    for (CachedTable<?> table : tables.values()) {
      table.clear();
    }
    closed = true;
    sweepLock.lock();
    try {
      tables.clear();
      discarded.clear();
      backing.close();
    } finally {
      sweepLock.unlock();
    }
  }

  private void startSweeper() {
    Background.start("weft-sweeper", sweeperRuns, this);
  }

  /** Is the sweeper. */
  @Override
  public void run() {
    try {
      if (usedBytes.get() > limitBytes / 2) {
        backing.prepare();
        prepared = true;
      }
      while (!closed && (!discarded.isEmpty() || isNearLimit())) {
        CachedTable<?> table = discarded.poll();
        if (table == null) {
          sweep();
        } else {
          free(table);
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
      Map.Entry<Integer, CachedTable<?>> next = tables.ceilingEntry(handTable);
      if (next == null) {
        endRound();
        return;
      }
      if (next.getKey() != handTable) {
        handTable = next.getKey();
        handKey = Keys.FIRST;
      }
      backing.prepare();
      IndexPosition<Object> position = next.getValue().index.position();
      boolean found = position.seekFrom(handKey);
      for (int step = 0; found && step < KEYS_PER_STEP; step++) {
        if (position.value() instanceof ResidentKey resident) {
          visit(next.getValue(), resident);
        }
        found = position.next();
      }
      handKey = found ? position.key() : Keys.FIRST;
      handTable += found ? 0 : 1;
      startupSlackBytes = Math.min(startupSlackBytes, Math.max(0, usedBytes.get() - limitBytes));
    } catch (RuntimeException | OutOfMemoryError e) {
      // The row is still on the heap, and the caller may be one whose commit has succeeded.
      limitBytes = 2 * usedBytes.get();
      Background.warn("Weft cannot move rows off the heap", e);
    } finally {
      sweepLock.unlock();
    }
  }

  @GuardedBy("sweepLock")
  private void endRound() {
    handTable = 0;
    handKey = Keys.FIRST;
    // One round clears the marks and the next evicts, so a third finds only what is held.
    if (++vainRounds >= 3) {
      vainRounds = 0;
      long used = usedBytes.get();
      limitBytes = Math.max(budgetBytes, used + used / 8);
    }
  }

  @GuardedBy("sweepLock")
  private void visit(CachedTable<?> table, ResidentKey resident) {
    if (resident.referenced) {
      resident.referenced = false;
      return;
    }
    synchronized (resident) {
      if (!resident.evicted
          && !table.isDropped()
          && resident.isIdle()
          && resident.settledRow != null) {
        table.evict(resident);
        charge(-resident.sizeBytes);
        vainRounds = 0;
      }
    }
  }

  private void free(CachedTable<?> table) {
    IndexPosition<Object> position = table.index.position();
    boolean found = true;
    for (byte[] from = Keys.FIRST; found; ) {
      sweepLock.lock();
      try {
        found = !closed && position.seekFrom(from);
        for (int step = 0; found && step < KEYS_PER_STEP; step++) {
          table.free(position);
          found = position.next();
        }
        from = found ? position.key() : from;
      } finally {
        sweepLock.unlock();
      }
    }
    table.clear();
  }
}

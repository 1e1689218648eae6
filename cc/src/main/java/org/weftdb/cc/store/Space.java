package org.weftdb.cc.store;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Stopped;
import org.weftdb.storage.index.OrderedIndex;
import org.weftdb.storage.row.Footprint;
import org.weftdb.storage.row.HeapRows;
import org.weftdb.storage.row.RowStore;
import org.weftdb.storage.row.Shelf;

/** A keyspace: its index of cells and shelves, and the ranges that have been read in it. */
final class Space implements Keyspace {
  final OrderedIndex<Object> index = new OrderedIndex<>();
  final Ledger<Scans> scans = new Ledger<>();
  final boolean keysOnly;
  final SpaceCounter counter;
  final CellTable cells;

  private final int id;
  private final RowCache cache;

  /** Held to read a shelf on the word of the index, against a change to a row that is on one. */
  private final ReadWriteLock shelves = new ReentrantReadWriteLock();

  private volatile Label label;

  /** Whether {@link #scans} has an entry, for a committer to read without the monitor. */
  volatile boolean scanned;

  volatile boolean dropped;

  Space(int id, boolean keysOnly, RowCache cache, MovedCounters movedCounters) {
    this.id = id;
    this.keysOnly = keysOnly;
    this.cache = cache;
    this.cells = new CellTable(cache.mostTableSlots());
    this.label = new PlainLabel(id);
    this.counter = new SpaceCounter(tag(), movedCounters);
  }

  /** Returns what the files call the keyspace: twice its id, plus one if it is keys only. */
  long tag() {
    return 2L * id + (keysOnly ? 1 : 0);
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public long estimatedSize() {
    return index.size();
  }

  @Override
  public Counter counter() {
    return counter;
  }

  @Override
  public void setLabel(Label label) {
    this.label = label;
  }

  @Override
  public Label label() {
    return label;
  }

  void addScans(Scans entry) {
    synchronized (scans) {
      // Looking for it moves the finished entries aside.
      if (scans.seek(entry.txn, Ledger.NEAR) != entry) {
        scans.add(entry);
      }
      scanned = true;
    }
  }

  void removeScans(Scans entry) {
    synchronized (scans) {
      scans.remove(entry);
      if (scans.isUnused()) {
        scanned = false;
      }
    }
  }

  /** Returns the cell of {@code key}, making one if need be. It may be dead when it is locked. */
  Cell cell(byte[] key, long print) {
    checkNotDropped();
    Cell known = cells.get(key, print);
    return known != null ? known : cellInIndex(key, false);
  }

  /** Like {@link #cell}, and quicker for a key that is {@code likelyNew}. */
  Cell cellInIndex(byte[] key, boolean likelyNew) {
    while (true) {
      checkNotDropped();
      Object slot = likelyNew ? null : lookUp(key);
      if (slot == null) {
        Cell absent = new Cell(this, key, null);
        slot = index.putIfAbsent(key, absent);
        if (slot == null) {
          return absent;
        }
      }
      if ((slot instanceof Cell ? slot : unshelve(key, true)) instanceof Cell cell) {
        return cell;
      }
    }
  }

  /** Returns the cell of {@code key}, or its settled row, or null if it has neither. */
  @Nullable Object find(byte[] key) {
    Cell known = cells.get(key, CellTable.print(key));
    Object slot = known != null ? known : lookUp(key);
    return slot == null || slot instanceof Cell ? slot : open(key, (Shelf) slot);
  }

  /**
   * Returns what is behind a shelf that the index had for {@code key}: the row, or the key's cell
   * if it has or is given one, or null if the key is gone.
   */
  @Nullable Object open(byte[] key, Shelf shelf) {
    return HeapRows.owns(shelf) ? shelf.get(id, key) : unshelve(key, cache.admits());
  }

  /** Returns the cell of {@code key}, or the bytes of its settled row; null if it has neither. */
  @Nullable Object findEncoded(byte[] key) {
    shelves.readLock().lock();
    try {
      Object slot = dropped ? null : index.get(key);
      return slot instanceof Shelf shelf ? shelf.getEncoded(id, key) : slot;
    } finally {
      shelves.readLock().unlock();
    }
  }

  /** Adds a settled row that nobody else can be looking for. Returns false if the key is taken. */
  boolean load(byte[] key, @Nullable Object[] row) {
    if (keysOnly) {
      return index.putIfAbsent(key, HeapRows.EMPTY) == null;
    }
    Cell cell = new Cell(this, key, row);
    cell.dirty = true;
    cell.referenced = false;
    int sizeBytes = RowCache.sizeOf(cell, Footprint.ofRow(row));
    cell.sizeBytes = sizeBytes;
    if (index.putIfAbsent(key, cell) != null) {
      return false;
    }
    cache.grow(sizeBytes);
    return true;
  }

  /**
   * Takes an idle cell off the heap: its row goes to a shelf, or its key goes. Needs its monitor.
   */
  void evict(Cell cell, RowStore rows) {
    @Nullable Object[] row = cell.base;
    Shelf shelf = cell.shelf;
    if (row == null) {
      clearShelf(cell);
      shelf = null;
    } else if (keysOnly) {
      shelf = HeapRows.EMPTY;
    } else if (cell.dirty || shelf == null) {
      clearShelf(cell);
      shelf = rows.put(id, cell.key, row);
    }
    // It dies before the key can have another cell, so that no short cut leads to an old row.
    cell.dead = true;
    cells.remove(cell);
    try {
      if (shelf == null) {
        index.remove(cell.key, cell);
      } else {
        index.replace(cell.key, cell, shelf);
      }
    } catch (RuntimeException | Error e) {
      // A dead cell in the index would keep everyone from its key.
      cell.dead = false;
      throw e;
    }
  }

  /** Forgets every key. */
  void clear() {
    index.clear();
    cells.clear();
  }

  /** Frees the shelved row of a cell. Needs its monitor. */
  void clearShelf(Cell cell) {
    Shelf shelf = cell.shelf;
    cell.shelf = null;
    if (shelf != null && !HeapRows.owns(shelf)) {
      remove(cell.key, shelf);
    }
  }

  /** Frees a row that is on {@code shelf}. */
  void remove(byte[] key, Shelf shelf) {
    shelves.writeLock().lock();
    try {
      shelf.remove(id, key);
    } finally {
      shelves.writeLock().unlock();
    }
  }

  /** A cell in use is no candidate for the short cut: it may be one that a scan has just locked. */
  private @Nullable Object lookUp(byte[] key) {
    Object slot = index.get(key);
    if (slot instanceof Cell cell && cell.open == null) {
      cells.add(cell, index.size());
    }
    return slot;
  }

  private @Nullable Object unshelve(byte[] key, boolean keep) {
    shelves.readLock().lock();
    try {
      while (true) {
        checkNotDropped();
        Object slot = index.get(key);
        if (!(slot instanceof Shelf shelf)) {
          return slot;
        }
        @Nullable Object[] row = shelf.get(id, key);
        if (!keep) {
          return row;
        }
        Cell cell = new Cell(this, key, row);
        cell.shelf = shelf;
        int sizeBytes = RowCache.sizeOf(cell, Footprint.ofRow(row));
        cell.sizeBytes = sizeBytes;
        if (index.replace(key, shelf, cell)) {
          cache.grow(sizeBytes);
          return cell;
        }
      }
    } catch (IllegalStateException e) {
      checkNotDropped();
      throw e;
    } finally {
      shelves.readLock().unlock();
    }
  }

  private void checkNotDropped() {
    if (dropped) {
      throw new Stopped(Stopped.Reason.CLOSED, label.name() + " has been dropped or closed");
    }
  }

  private record PlainLabel(int id) implements Label {
    @Override
    public String name() {
      return "keyspace " + id;
    }

    @Override
    public String key(byte[] key) {
      return "0x" + HexFormat.of().formatHex(key);
    }

    @Override
    public String columns(long columns) {
      long named = columns & ~Columns.EXISTENCE;
      if (named == 0 || columns == Columns.ALL) {
        return "";
      }
      return "columns " + BitSet.valueOf(new long[] {named});
    }
  }
}

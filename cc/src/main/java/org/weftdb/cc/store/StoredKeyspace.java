package org.weftdb.cc.store;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Stopped;
import org.weftdb.storage.backing.BackingStore;
import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.index.OrderedIndex;
import org.weftdb.storage.row.HeapSize;

/** A keyspace: its index of cells and shelves, and the ranges that have been read in it. */
final class StoredKeyspace implements Keyspace {
  final OrderedIndex<Object> index = new OrderedIndex<>();
  final AccessList<RangeReads> rangeReads = new AccessList<>();
  final boolean keysOnly;
  final KeyspaceCounter counter;
  final KeyHashIndex states;

  private final int id;
  private final RowCache cache;

  /** Held to read a shelf on the word of the index, against a change to a row that is on one. */
  private final ReadWriteLock shelves = new ReentrantReadWriteLock();

  private volatile Label label;

  /** Whether {@link #rangeReads} has an entry, for a committer to read without the monitor. */
  volatile boolean scanned;

  volatile boolean dropped;

  StoredKeyspace(int id, boolean keysOnly, RowCache cache, MovedCounters movedCounters) {
    this.id = id;
    this.keysOnly = keysOnly;
    this.cache = cache;
    this.states = new KeyHashIndex(cache.mostTableSlots());
    this.label = new PlainLabel(id);
    this.counter = new KeyspaceCounter(tag(), movedCounters);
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

  void addRangeReads(RangeReads entry) {
    synchronized (rangeReads) {
      // Looking for it moves the finished entries aside.
      if (rangeReads.seek(entry.txn, AccessList.NEAR) != entry) {
        rangeReads.add(entry);
      }
      scanned = true;
    }
  }

  void removeRangeReads(RangeReads entry) {
    synchronized (rangeReads) {
      rangeReads.remove(entry);
      if (rangeReads.isUnused()) {
        scanned = false;
      }
    }
  }

  /** Returns the cell of {@code key}, making one if need be. It may be dead when it is locked. */
  KeyState state(byte[] key, long fingerprint) {
    checkNotDropped();
    KeyState known = states.get(key, fingerprint);
    return known != null ? known : cellInIndex(key, false);
  }

  /** Like {@link #state}, and quicker for a key that is {@code likelyNew}. */
  KeyState cellInIndex(byte[] key, boolean likelyNew) {
    while (true) {
      checkNotDropped();
      Object slot = likelyNew ? null : lookUp(key);
      if (slot == null) {
        KeyState absent = new KeyState(this, key, null);
        slot = index.putIfAbsent(key, absent);
        if (slot == null) {
          return absent;
        }
      }
      if ((slot instanceof KeyState ? slot : unshelve(key, true)) instanceof KeyState state) {
        return state;
      }
    }
  }

  /** Returns the cell of {@code key}, or its settled row, or null if it has neither. */
  @Nullable Object find(byte[] key) {
    KeyState known = states.get(key, KeyHashIndex.fingerprint(key));
    Object slot = known != null ? known : lookUp(key);
    return slot == null || slot instanceof KeyState ? slot : open(key, (RowLocation) slot);
  }

  /**
   * Returns what is behind a shelf that the index had for {@code key}: the row, or the key's cell
   * if it has or is given one, or null if the key is gone.
   */
  @Nullable Object open(byte[] key, RowLocation location) {
    return HeapBackingStore.owns(location) ? location.get(id, key) : unshelve(key, cache.admits());
  }

  /** Returns the cell of {@code key}, or the bytes of its settled row; null if it has neither. */
  @Nullable Object findEncoded(byte[] key) {
    shelves.readLock().lock();
    try {
      Object slot = dropped ? null : index.get(key);
      return slot instanceof RowLocation location ? location.getEncoded(id, key) : slot;
    } finally {
      shelves.readLock().unlock();
    }
  }

  /** Adds a settled row that nobody else can be looking for. Returns false if the key is taken. */
  boolean load(byte[] key, @Nullable Object[] row) {
    if (keysOnly) {
      return index.putIfAbsent(key, HeapBackingStore.EMPTY) == null;
    }
    KeyState state = new KeyState(this, key, row);
    state.dirty = true;
    state.referenced = false;
    int sizeBytes = RowCache.sizeOf(state, HeapSize.ofRow(row));
    state.sizeBytes = sizeBytes;
    if (index.putIfAbsent(key, state) != null) {
      return false;
    }
    cache.grow(sizeBytes);
    return true;
  }

  /**
   * Takes an idle cell off the heap: its row goes to a shelf, or its key goes. Needs its monitor.
   */
  void evict(KeyState state, BackingStore rows) {
    @Nullable Object[] row = state.base;
    RowLocation location = state.location;
    if (row == null) {
      clearShelf(state);
      location = null;
    } else if (keysOnly) {
      location = HeapBackingStore.EMPTY;
    } else if (state.dirty || location == null) {
      clearShelf(state);
      location = rows.put(id, state.key, row);
    }
    // It dies before the key can have another cell, so that no short cut leads to an old row.
    state.dead = true;
    states.remove(state);
    try {
      if (location == null) {
        index.remove(state.key, state);
      } else {
        index.replace(state.key, state, location);
      }
    } catch (RuntimeException | Error e) {
      // A dead cell in the index would keep everyone from its key.
      state.dead = false;
      throw e;
    }
  }

  /** Forgets every key. */
  void clear() {
    index.clear();
    states.clear();
  }

  /** Frees the shelved row of a cell. Needs its monitor. */
  void clearShelf(KeyState state) {
    RowLocation location = state.location;
    state.location = null;
    if (location != null && !HeapBackingStore.owns(location)) {
      remove(state.key, location);
    }
  }

  /** Frees a row that is on {@code location}. */
  void remove(byte[] key, RowLocation location) {
    shelves.writeLock().lock();
    try {
      location.remove(id, key);
    } finally {
      shelves.writeLock().unlock();
    }
  }

  /** A cell in use is no candidate for the short cut: it may be one that a scan has just locked. */
  private @Nullable Object lookUp(byte[] key) {
    Object slot = index.get(key);
    if (slot instanceof KeyState state && state.open == null) {
      states.add(state, index.size());
    }
    return slot;
  }

  private @Nullable Object unshelve(byte[] key, boolean keep) {
    shelves.readLock().lock();
    try {
      while (true) {
        checkNotDropped();
        Object slot = index.get(key);
        if (!(slot instanceof RowLocation location)) {
          return slot;
        }
        @Nullable Object[] row = location.get(id, key);
        if (!keep) {
          return row;
        }
        KeyState state = new KeyState(this, key, row);
        state.location = location;
        int sizeBytes = RowCache.sizeOf(state, HeapSize.ofRow(row));
        state.sizeBytes = sizeBytes;
        if (index.replace(key, location, state)) {
          cache.grow(sizeBytes);
          return state;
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

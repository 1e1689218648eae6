package org.weftdb.storage.table;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.index.IndexPosition;
import org.weftdb.storage.index.OrderedIndex;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.HeapSize;
import org.weftdb.storage.row.RowCodec;

/** A table as one ordered index, where each key has a resident key or the location of its row. */
final class CachedTable<K extends ResidentKey> implements OrderedTable<K> {
  /** A resident key with what its owner adds, and the header of the key's array. */
  private static final int RESIDENT_BYTES = 96;

  final int id;
  final OrderedIndex<Object> index = new OrderedIndex<>();

  private final boolean keysOnly;
  private final Owner<K> owner;
  private final RowCache cache;
  private final KeyHashIndex hashIndex;

  /** Held to read a location on the word of the index, against the freeing of a row at one. */
  private final ReadWriteLock locations = new ReentrantReadWriteLock();

  private volatile boolean dropped;

  CachedTable(int id, boolean keysOnly, Owner<K> owner, RowCache cache) {
    this.id = id;
    this.keysOnly = keysOnly;
    this.owner = owner;
    this.cache = cache;
    this.hashIndex = new KeyHashIndex(cache.mostHashSlots());
  }

  @Override
  public @Nullable Object @Nullable [] get(byte[] key) {
    Object found = find(key);
    if (found instanceof ResidentKey resident) {
      synchronized (resident) {
        return resident.settledRow;
      }
    }
    return (Object[]) found;
  }

  @Override
  public @Nullable Object find(byte[] key) {
    ResidentKey known = hashIndex.get(key, ResidentKey.fingerprint(key));
    Object slot = known != null ? known : lookUp(key);
    return slot == null || slot instanceof ResidentKey ? slot : read(key, (RowLocation) slot);
  }

  @Override
  public TableCursor cursor(byte[] from, byte @Nullable [] to, boolean descending) {
    return new CachedTableCursor(this, from, to, descending);
  }

  @Override
  public long count(byte[] from, byte @Nullable [] to) {
    if (from.length == 0 && to == null) {
      return index.size();
    }
    long count = 0;
    for (TableCursor keys = cursor(from, to, false); keys.step() != null; ) {
      count++;
    }
    return count;
  }

  @Override
  public boolean load(byte[] key, @Nullable Object[] row) {
    if (keysOnly) {
      return index.putIfAbsent(key, HeapBackingStore.EMPTY) == null;
    }
    int sizeBytes = sizeOf(key, HeapSize.ofRow(row));
    ResidentKey resident = newResidentKey(key, row, null, sizeBytes);
    resident.referenced = false;
    if (index.putIfAbsent(key, resident) != null) {
      return false;
    }
    cache.charge(sizeBytes);
    return true;
  }

  @Override
  public K makeResident(byte[] key, long fingerprint) {
    checkNotDropped();
    ResidentKey known = hashIndex.get(key, fingerprint);
    return owned(known != null ? known : residentInIndex(key, false));
  }

  @Override
  public K makeNewKeyResident(byte[] key) {
    return owned(residentInIndex(key, true));
  }

  @Override
  public @Nullable K guess(long fingerprint) {
    ResidentKey first = hashIndex.first(fingerprint);
    return first == null ? null : owned(first);
  }

  @Override
  @GuardedBy("resident")
  public long release(ResidentKey resident, long rowBytes) {
    int before = resident.sizeBytes;
    if ((resident.settledRow == null || keysOnly) && resident.isIdle()) {
      evict(resident);
      return -before;
    }
    if (rowBytes >= 0) {
      resident.sizeBytes = sizeOf(resident.key, rowBytes);
    }
    return (long) resident.sizeBytes - before;
  }

  @Override
  public void drop() {
    dropped = true;
    cache.discard(this);
  }

  @Override
  public boolean isDropped() {
    return dropped;
  }

  /** Does {@link WriteBatch#put}. */
  void put(byte[] key, ByteSource encoded) {
    if (keysOnly || cache.hasRoom()) {
      @Nullable Object[] row = RowCodec.readRow(encoded);
      if (!load(key, row)) {
        replace(key, row, null);
      }
      return;
    }
    // Past the budget a row goes to the backing store as it is, without being decoded.
    delete(key);
    index.putIfAbsent(key, cache.backing.putEncoded(id, key, encoded));
  }

  /** Does {@link WriteBatch#update}. */
  void update(byte[] key, UnaryOperator<@Nullable Object[]> change) {
    replace(key, null, change);
  }

  /** Does {@link WriteBatch#delete}. */
  void delete(byte[] key) {
    if (index.get(key) != null) {
      replace(key, null, null);
    }
  }

  /** Does {@link #find} for a key at which the index had {@code location}. */
  @Nullable Object read(byte[] key, RowLocation location) {
    return HeapBackingStore.owns(location) ? location.get(id, key) : fetch(key, cache.admits());
  }

  /** Does {@link TableCursor#findEncoded}. */
  @Nullable Object findEncoded(byte[] key) {
    locations.readLock().lock();
    try {
      Object slot = dropped ? null : index.get(key);
      return slot instanceof RowLocation location ? location.getEncoded(id, key) : slot;
    } finally {
      locations.readLock().unlock();
    }
  }

  /** Takes an idle key off the heap: its row goes to the backing store, or the key goes. */
  @GuardedBy("resident")
  void evict(ResidentKey resident) {
    @Nullable Object[] row = resident.settledRow;
    RowLocation location = resident.location;
    if (row == null) {
      freeStoredRow(resident);
      location = null;
    } else if (keysOnly) {
      location = HeapBackingStore.EMPTY;
    } else if (resident.dirty || location == null) {
      freeStoredRow(resident);
      location = cache.backing.put(id, resident.key, row);
    }
    // It is marked before the key can be resident again, so that no short cut leads to an old row.
    resident.evicted = true;
    try {
      hashIndex.remove(resident);
      if (location == null) {
        index.remove(resident.key, resident);
      } else {
        index.replace(resident.key, resident, location);
      }
    } catch (RuntimeException | Error e) {
      // An evicted one in the index would keep everyone from its key.
      resident.evicted = false;
      throw e;
    }
  }

  /** Frees what a dropped table has at a position of its index. */
  void free(IndexPosition<Object> position) {
    Object slot = position.value();
    if (slot instanceof ResidentKey resident) {
      synchronized (resident) {
        if (!resident.evicted) {
          resident.evicted = true;
          freeStoredRow(resident);
          cache.charge(-resident.sizeBytes);
        }
      }
    } else if (slot instanceof RowLocation location && !HeapBackingStore.owns(location)) {
      freeStoredRow(position.key(), location);
    }
  }

  /** Forgets every key, for good. */
  void clear() {
    dropped = true;
    index.clear();
    hashIndex.clear();
  }

  private static int sizeOf(byte[] key, long rowBytes) {
    return (int) Math.min(RESIDENT_BYTES + key.length + rowBytes, Integer.MAX_VALUE);
  }

  @SuppressWarnings("unchecked") // Every resident key here came from the owner.
  private K owned(ResidentKey resident) {
    return (K) resident;
  }

  @SuppressWarnings("GuardedBy") // No other thread can reach it yet.
  private ResidentKey newResidentKey(
      byte[] key, @Nullable Object[] row, @Nullable RowLocation location, int sizeBytes) {
    ResidentKey resident = owner.newResidentKey(key, row);
    resident.location = location;
    resident.sizeBytes = sizeBytes;
    return resident;
  }

  private ResidentKey residentInIndex(byte[] key, boolean likelyNew) {
    while (true) {
      checkNotDropped();
      Object slot = likelyNew ? null : lookUp(key);
      if (slot == null) {
        ResidentKey absent = owner.newResidentKey(key, null);
        slot = index.putIfAbsent(key, absent);
        if (slot == null) {
          return absent;
        }
      }
      if ((slot instanceof ResidentKey ? slot : fetch(key, true)) instanceof ResidentKey resident) {
        return resident;
      }
    }
  }

  /** Sets a row to what {@code change} makes of it, or where it cannot, to {@code otherwise}. */
  private void replace(
      byte[] key,
      @Nullable Object @Nullable [] otherwise,
      @Nullable UnaryOperator<@Nullable Object[]> change) {
    for (boolean done = false; !done; ) {
      ResidentKey resident = makeResident(key, ResidentKey.fingerprint(key));
      synchronized (resident) {
        done = !resident.evicted;
        if (done) {
          @Nullable Object[] old = resident.settledRow;
          resident.settledRow = change == null || old == null ? otherwise : change.apply(old);
          resident.dirty = true;
          resident.rowReplaced();
          cache.charge(release(resident, HeapSize.ofRow(resident.settledRow)));
        }
      }
    }
    cache.trim();
  }

  /** A busy key is no candidate for the short cut: it may be one that a scan has just locked. */
  private @Nullable Object lookUp(byte[] key) {
    Object slot = index.get(key);
    if (slot instanceof ResidentKey resident && !resident.seemsBusy()) {
      hashIndex.add(resident, index.size());
    }
    return slot;
  }

  /** Does {@link #find} by way of the backing store, and may {@code keep} the key resident. */
  private @Nullable Object fetch(byte[] key, boolean keep) {
    locations.readLock().lock();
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
        int sizeBytes = sizeOf(key, HeapSize.ofRow(row));
        ResidentKey resident = newResidentKey(key, row, location, sizeBytes);
        if (index.replace(key, location, resident)) {
          cache.charge(sizeBytes);
          return resident;
        }
      }
    } catch (IllegalStateException e) {
      checkNotDropped();
      throw e;
    } finally {
      locations.readLock().unlock();
    }
  }

  @GuardedBy("resident")
  private void freeStoredRow(ResidentKey resident) {
    RowLocation location = resident.location;
    resident.location = null;
    if (location != null && !HeapBackingStore.owns(location)) {
      freeStoredRow(resident.key, location);
    }
  }

  private void freeStoredRow(byte[] key, RowLocation location) {
    locations.writeLock().lock();
    try {
      location.remove(id, key);
    } finally {
      locations.writeLock().unlock();
    }
  }

  private void checkNotDropped() {
    if (dropped) {
      throw owner.dropped();
    }
  }
}

package org.weftdb.storage.table;

import org.jspecify.annotations.Nullable;

/**
 * An ordered map from keys to settled rows. Thread-safe.
 *
 * @param <K> what a resident key is to the table's owner
 */
public interface OrderedTable<K extends ResidentKey> {
  /** The layer above, as its table knows it. */
  interface Owner<K extends ResidentKey> {
    /** Returns a new resident key, which is idle. The table may discard it unused. */
    K newResidentKey(byte[] key, @Nullable Object @Nullable [] row);

    /** Returns what a use of the table throws once it has been dropped. */
    RuntimeException dropped();
  }

  /** Returns the row of a key, or null. */
  @Nullable Object @Nullable [] get(byte[] key);

  /** Returns the {@code K} of a key if it is resident, or else its row, or else null. */
  @Nullable Object find(byte[] key);

  /** Returns a cursor from {@code from} up to but without {@code to}, where null is the end. */
  TableCursor cursor(byte[] from, byte @Nullable [] to, boolean descending);

  /**
   * Returns how many keys a {@link #cursor} would meet. Only for the whole table is this quicker
   * than meeting them.
   */
  long count(byte[] from, byte @Nullable [] to);

  /** Adds a row that nobody can be looking for. Returns false if its key has one or is resident. */
  boolean load(byte[] key, @Nullable Object[] row);

  /**
   * Makes a key resident, unless it is. It may have been evicted by the time the caller has its
   * monitor.
   *
   * @param fingerprint the key's {@link ResidentKey#fingerprint(byte[])}
   */
  K makeResident(byte[] key, long fingerprint);

  /** Like {@link #makeResident}, and quicker for a key that the table is unlikely to have. */
  K makeNewKeyResident(byte[] key);

  /** Returns, without touching it, a resident key that may have the fingerprint. */
  @Nullable K guess(long fingerprint);

  /**
   * Ends one use of a resident key, which may evict it. The caller has its monitor.
   *
   * @param rowBytes the heap that its row takes, or a negative number if that has not changed
   * @return what the caller owes to {@link TableStore#charge}
   */
  long release(K resident, long rowBytes);

  /** Frees the table's rows, at once or in the background. */
  void drop();

  /** Whether it has been dropped, or its store closed. */
  boolean isDropped();
}

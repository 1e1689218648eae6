package org.weftdb.storage.table;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.backing.RowLocation;

/**
 * A key that is on the heap, with its settled row. The table's owner extends this, so that what it
 * keeps about a key costs no second object and no second search.
 */
public abstract class ResidentKey {
  private static final int LONGEST_EXACT_KEY = 7;

  public final byte[] key;
  public final long fingerprint;

  /** Whoever changes the row also sets {@link #dirty}. */
  @GuardedBy("this")
  protected @Nullable Object @Nullable [] settledRow;

  /** Whether the row has changed since it was last stored. */
  @GuardedBy("this")
  protected boolean dirty;

  /** Where the row was last stored. */
  @GuardedBy("this")
  @Nullable RowLocation location;

  /** What the cache has counted for it. */
  @GuardedBy("this")
  int sizeBytes;

  /** Set by any use and cleared by the cache's sweep. It is only a hint, so nothing guards it. */
  boolean referenced = true;

  /** Set under the monitor. */
  volatile boolean evicted;

  /** Makes one for {@link OrderedTable.Owner#newResidentKey}. */
  protected ResidentKey(byte[] key, @Nullable Object @Nullable [] row) {
    this.key = key;
    this.fingerprint = fingerprint(key);
    this.settledRow = row;
  }

  /** Returns a short key as a number, and for a longer one a negative hash. */
  public static long fingerprint(byte[] key) {
    long bits = 0;
    if (key.length <= LONGEST_EXACT_KEY) {
      for (byte b : key) {
        bits = (bits << Byte.SIZE) | (b & 0xFF);
      }
      return bits | ((long) key.length << (Byte.SIZE * LONGEST_EXACT_KEY));
    }
    for (byte b : key) {
      bits = bits * 263 + (b & 0xFF);
    }
    return bits | Long.MIN_VALUE;
  }

  /** Whether this is the given key. */
  public final boolean has(byte[] otherKey, long otherFingerprint) {
    return fingerprint == otherFingerprint && (fingerprint >= 0 || Arrays.equals(key, otherKey));
  }

  /** Whether it has left its table. */
  public final boolean isEvicted() {
    return evicted;
  }

  /** Notes a use, which makes it less likely to be evicted. */
  public final void touch() {
    if (!referenced) {
      referenced = true;
    }
  }

  /** Returns roughly the heap that it takes with its row. */
  @SuppressWarnings("GuardedBy") // An estimate may be stale.
  public final int sizeBytes() {
    return sizeBytes;
  }

  /** Whether its owner keeps nothing here that eviction would lose. */
  @GuardedBy("this")
  protected abstract boolean isIdle();

  /** Whether someone is likely to be using it right now. This is asked without the monitor. */
  protected abstract boolean seemsBusy();

  /** Notes that a {@link WriteBatch} has changed the settled row. */
  @GuardedBy("this")
  protected abstract void rowReplaced();
}

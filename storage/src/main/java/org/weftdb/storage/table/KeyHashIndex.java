package org.weftdb.storage.table;

import org.jspecify.annotations.Nullable;

/**
 * A short cut from a table's keys to those that are resident, which costs two cache misses where
 * the tree costs six. It is only a hint: it has the keys that were looked up and found room, and
 * threads change it without locks.
 */
final class KeyHashIndex {
  private static final int PROBES = 4;

  private static final int LEAST_MISSES = 32;
  private static final int KEYS_PER_MISS = 256;
  private static final @Nullable ResidentKey[] NONE = new ResidentKey[PROBES];

  private final int mostSlots;
  private volatile @Nullable ResidentKey[] slots = NONE;

  /** The lookups that the tree has had to answer since the array became too small. */
  private int misses;

  /** Makes one that never has more slots than a power of two. */
  KeyHashIndex(int mostSlots) {
    this.mostSlots = mostSlots;
  }

  /** Returns the resident key, or null. */
  @Nullable ResidentKey get(byte[] key, long fingerprint) {
    @Nullable ResidentKey[] array = slots;
    int home = home(fingerprint, array);
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (home + probe) & (array.length - 1);
      ResidentKey resident = array[index];
      if (resident == null) {
        return null;
      }
      if (resident.has(key, fingerprint)) {
        if (!resident.evicted) {
          return resident;
        }
        array[index] = null;
      }
    }
    return null;
  }

  /** Returns the key that {@link #get} would look at first, without touching it. */
  @Nullable ResidentKey first(long fingerprint) {
    @Nullable ResidentKey[] array = slots;
    return array[home(fingerprint, array)];
  }

  /**
   * Notes a key that had to be found among {@code keys} others. An array that is too small for them
   * is replaced by an empty one, since moving its keys would be a long pause.
   */
  void add(ResidentKey resident, long keys) {
    @Nullable ResidentKey[] array = slots;
    boolean small = array == NONE || (array.length < 2 * keys && array.length < mostSlots);
    if (small && ++misses > LEAST_MISSES + keys / KEYS_PER_MISS) {
      misses = 0;
      array = new ResidentKey[(int) Math.min(mostSlots, 4 * Long.highestOneBit(keys | 1))];
      slots = array;
    }
    int home = home(resident.fingerprint, array);
    for (int probe = 0; probe < PROBES && array != NONE; probe++) {
      int index = (home + probe) & (array.length - 1);
      if (array[index] == null) {
        array[index] = resident;
        return;
      }
    }
  }

  /** Lets go of a key that has been evicted. */
  void remove(ResidentKey resident) {
    @Nullable ResidentKey[] array = slots;
    int home = home(resident.fingerprint, array);
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (home + probe) & (array.length - 1);
      if (array[index] == resident) {
        array[index] = null;
      }
    }
  }

  void clear() {
    slots = NONE;
  }

  /** The golden ratio spreads consecutive numbers so that they hardly ever collide. */
  private static int home(long fingerprint, @Nullable ResidentKey[] array) {
    return (int)
        ((fingerprint * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(array.length - 1L));
  }
}

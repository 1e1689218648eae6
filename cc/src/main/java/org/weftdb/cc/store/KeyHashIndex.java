package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;

/**
 * A short cut from a keyspace's keys to their cells, which costs two cache misses where the tree
 * costs six. It is only a hint: it has the cells that were looked up and found room, and threads
 * change it without locks.
 */
final class KeyHashIndex {
  private static final int PROBES = 4;
  private static final int LONGEST_EXACT_KEY = 7;
  private static final int LEAST_MISSES = 32;
  private static final int KEYS_PER_MISS = 256;
  private static final @Nullable KeyState[] NONE = new KeyState[PROBES];

  private final int mostSlots;
  private volatile @Nullable KeyState[] slots = NONE;

  /** The lookups that the tree has had to answer since the table became too small. */
  private int misses;

  /** Makes one that never has more slots than a power of two. */
  KeyHashIndex(int mostSlots) {
    this.mostSlots = mostSlots;
  }

  /** Returns a short key as a number, and for a longer one a negative hash. */
  static long fingerprint(byte[] key) {
    long fingerprint = 0;
    if (key.length <= LONGEST_EXACT_KEY) {
      for (byte b : key) {
        fingerprint = (fingerprint << Byte.SIZE) | (b & 0xFF);
      }
      return fingerprint | ((long) key.length << (Byte.SIZE * LONGEST_EXACT_KEY));
    }
    for (byte b : key) {
      fingerprint = fingerprint * 263 + (b & 0xFF);
    }
    return fingerprint | Long.MIN_VALUE;
  }

  /** Returns a live cell that has the key, or null. */
  @Nullable KeyState get(byte[] key, long fingerprint) {
    @Nullable KeyState[] table = slots;
    int home = home(fingerprint, table);
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (home + probe) & (table.length - 1);
      KeyState state = table[index];
      if (state == null) {
        return null;
      }
      if (state.has(key, fingerprint)) {
        if (!state.dead) {
          return state;
        }
        table[index] = null;
      }
    }
    return null;
  }

  /** Returns the cell that {@link #get} would look at first, without touching it. */
  @Nullable KeyState first(long fingerprint) {
    @Nullable KeyState[] table = slots;
    return table[home(fingerprint, table)];
  }

  /**
   * Notes a cell that had to be found among {@code keys} others. A table that is too small for them
   * is replaced by an empty one, since moving its cells would be a long pause.
   */
  void add(KeyState state, long keys) {
    @Nullable KeyState[] table = slots;
    boolean small = table == NONE || (table.length < 2 * keys && table.length < mostSlots);
    if (small && ++misses > LEAST_MISSES + keys / KEYS_PER_MISS) {
      misses = 0;
      table = new KeyState[(int) Math.min(mostSlots, 4 * Long.highestOneBit(keys | 1))];
      slots = table;
    }
    int home = home(state.fingerprint, table);
    for (int probe = 0; probe < PROBES && table != NONE; probe++) {
      int index = (home + probe) & (table.length - 1);
      if (table[index] == null) {
        table[index] = state;
        return;
      }
    }
  }

  /** Lets go of a cell that has died. */
  void remove(KeyState state) {
    @Nullable KeyState[] table = slots;
    int home = home(state.fingerprint, table);
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (home + probe) & (table.length - 1);
      if (table[index] == state) {
        table[index] = null;
      }
    }
  }

  void clear() {
    slots = NONE;
  }

  /** The golden ratio spreads consecutive numbers so that they hardly ever collide. */
  private static int home(long fingerprint, @Nullable KeyState[] table) {
    return (int)
        ((fingerprint * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(table.length - 1L));
  }
}

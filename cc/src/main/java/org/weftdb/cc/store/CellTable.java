package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;

/**
 * A short cut from a keyspace's keys to their cells, which costs two cache misses where the tree
 * costs six. It is only a hint: it has the cells that were looked up and found room, and threads
 * change it without locks.
 */
final class CellTable {
  private static final int PROBES = 4;
  private static final int LONGEST_EXACT_KEY = 7;
  private static final int LEAST_MISSES = 32;
  private static final int KEYS_PER_MISS = 256;
  private static final @Nullable Cell[] NONE = new Cell[PROBES];

  private final int mostSlots;
  private volatile @Nullable Cell[] slots = NONE;

  /** The lookups that the tree has had to answer since the table became too small. */
  private int misses;

  /** Makes one that never has more slots than a power of two. */
  CellTable(int mostSlots) {
    this.mostSlots = mostSlots;
  }

  /** Returns a short key as a number, and for a longer one a negative hash. */
  static long print(byte[] key) {
    long print = 0;
    if (key.length <= LONGEST_EXACT_KEY) {
      for (byte b : key) {
        print = (print << Byte.SIZE) | (b & 0xFF);
      }
      return print | ((long) key.length << (Byte.SIZE * LONGEST_EXACT_KEY));
    }
    for (byte b : key) {
      print = print * 263 + (b & 0xFF);
    }
    return print | Long.MIN_VALUE;
  }

  /** Returns a live cell that has the key, or null. */
  @Nullable Cell get(byte[] key, long print) {
    @Nullable Cell[] table = slots;
    int home = home(print, table);
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (home + probe) & (table.length - 1);
      Cell cell = table[index];
      if (cell == null) {
        return null;
      }
      if (cell.has(key, print)) {
        if (!cell.dead) {
          return cell;
        }
        table[index] = null;
      }
    }
    return null;
  }

  /** Returns the cell that {@link #get} would look at first, without touching it. */
  @Nullable Cell first(long print) {
    @Nullable Cell[] table = slots;
    return table[home(print, table)];
  }

  /**
   * Notes a cell that had to be found among {@code keys} others. A table that is too small for them
   * is replaced by an empty one, since moving its cells would be a long pause.
   */
  void add(Cell cell, long keys) {
    @Nullable Cell[] table = slots;
    boolean small = table == NONE || (table.length < 2 * keys && table.length < mostSlots);
    if (small && ++misses > LEAST_MISSES + keys / KEYS_PER_MISS) {
      misses = 0;
      table = new Cell[(int) Math.min(mostSlots, 4 * Long.highestOneBit(keys | 1))];
      slots = table;
    }
    int home = home(cell.print, table);
    for (int probe = 0; probe < PROBES && table != NONE; probe++) {
      int index = (home + probe) & (table.length - 1);
      if (table[index] == null) {
        table[index] = cell;
        return;
      }
    }
  }

  /** Lets go of a cell that has died. */
  void remove(Cell cell) {
    @Nullable Cell[] table = slots;
    int home = home(cell.print, table);
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (home + probe) & (table.length - 1);
      if (table[index] == cell) {
        table[index] = null;
      }
    }
  }

  void clear() {
    slots = NONE;
  }

  /** The golden ratio spreads consecutive numbers so that they hardly ever collide. */
  private static int home(long print, @Nullable Cell[] table) {
    return (int) ((print * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(table.length - 1L));
  }
}

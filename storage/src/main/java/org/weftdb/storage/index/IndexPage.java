package org.weftdb.storage.index;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** Sorted keys packed in one array, each with a value or, in an inner page, a child. */
final class IndexPage {
  static final int MAX_KEYS = 64;
  private static final int MAX_BYTES = 8192;

  final boolean leaf;

  private final byte[] bytes;

  /** The {@link #head} of each key, which settles most comparisons. */
  private final long[] heads;

  /** Key {@code i} lies between {@code bounds[i]} and {@code bounds[i + 1]}. */
  private final int[] bounds;

  private final Object[] slots;
  private volatile int count;

  /** Where the latest key went, by which a run of ascending keys is recognised. Writer only. */
  int lastInserted = Integer.MIN_VALUE;

  IndexPage(boolean leaf, int keyCapacity, int byteCapacity) {
    this.leaf = leaf;
    this.bytes = new byte[byteCapacity];
    this.heads = new long[keyCapacity];
    this.bounds = new int[keyCapacity + 1];
    this.slots = new Object[keyCapacity];
  }

  /** Returns the first eight bytes of a key, padded with zeros, as a number in their order. */
  static long head(byte[] key) {
    long head = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      head = (head << 8) | (i < key.length ? key[i] & 0xFF : 0);
    }
    return head ^ Long.MIN_VALUE;
  }

  int count() {
    return count;
  }

  byte[] key(int index) {
    return Arrays.copyOfRange(bytes, bounds[index], bounds[index + 1]);
  }

  /**
   * Fences make the slots volatile. A VarHandle would also fetch each value, to check its class.
   */
  Object slot(int index) {
    Object value = slots[index];
    VarHandle.acquireFence();
    return value;
  }

  void setSlot(int index, Object value) {
    VarHandle.releaseFence();
    slots[index] = value;
    VarHandle.fullFence();
  }

  IndexPage child(int index) {
    return (IndexPage) slot(index);
  }

  /** Returns the index of {@code key}, or the complement of the index that it would take. */
  int search(byte[] key, long head) {
    int low = leaf ? 0 : 1;
    int high = count - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = heads[middle] == head ? compareTails(middle, key) : heads[middle] < head ? -1 : 1;
      if (order < 0) {
        low = middle + 1;
      } else if (order > 0) {
        high = middle - 1;
      } else {
        return middle;
      }
    }
    return ~low;
  }

  /** Returns the index of the child whose range holds {@code key}. */
  int childFor(byte[] key, long head) {
    int found = search(key, head);
    return found >= 0 ? found : ~found - 1;
  }

  /** Compares the key at {@code index} with a key that has the same head. */
  private int compareTails(int index, byte[] key) {
    int start = bounds[index];
    int length = bounds[index + 1] - start;
    for (int i = Long.BYTES; i < length && i < key.length; i++) {
      if (bytes[start + i] != key[i]) {
        return (bytes[start + i] & 0xFF) - (key[i] & 0xFF);
      }
    }
    return length - key.length;
  }

  boolean isFull() {
    return count >= MAX_KEYS || (count >= 4 && bounds[count] >= MAX_BYTES);
  }

  /** Returns this page with one more key, or a copy if the key cannot be appended in place. */
  IndexPage with(int index, byte[] key, Object value) {
    int size = count;
    int byteSize = bounds[size] + key.length;
    IndexPage result = this;
    if (index < size) {
      result = new IndexPage(leaf, size + 1, byteSize);
    } else if (size == slots.length || byteSize > bytes.length) {
      int capacity = Math.min(MAX_KEYS, 4 * (size + 1));
      long expected = (long) key.length * (capacity - size - 1);
      result = new IndexPage(leaf, capacity, byteSize + (int) Math.min(expected, MAX_BYTES));
    }
    if (result != this) {
      result.appendAll(this, 0, index);
    }
    result.append(key, value);
    result.appendAll(this, index, size);
    result.lastInserted = index;
    return result;
  }

  /** Returns a copy of the entries from {@code from} up to but without {@code to}. */
  IndexPage slice(int from, int to) {
    IndexPage result = new IndexPage(leaf, to - from, bounds[to] - bounds[from]);
    result.appendAll(this, from, to);
    return result;
  }

  /** Returns a copy that lacks one entry. */
  IndexPage without(int index) {
    int size = count;
    IndexPage result =
        new IndexPage(leaf, size - 1, bounds[size] - bounds[index + 1] + bounds[index]);
    result.appendAll(this, 0, index);
    result.appendAll(this, index + 1, size);
    return result;
  }

  /** Whether this leaf and its neighbour would make one that is at most half full. */
  boolean fitsWith(IndexPage other) {
    return count + other.count <= MAX_KEYS / 2
        && bounds[count] + other.bounds[other.count] <= MAX_BYTES / 2;
  }

  /** Returns a leaf with the entries of this one and then those of {@code right}. */
  IndexPage joined(IndexPage right) {
    IndexPage result =
        new IndexPage(true, count + right.count, bounds[count] + right.bounds[right.count]);
    result.appendAll(this, 0, count);
    result.appendAll(right, 0, right.count);
    return result;
  }

  private void append(byte[] key, Object value) {
    int size = count;
    System.arraycopy(key, 0, bytes, bounds[size], key.length);
    bounds[size + 1] = bounds[size] + key.length;
    heads[size] = head(key);
    slots[size] = value;
    count = size + 1;
  }

  private void appendAll(IndexPage source, int from, int to) {
    if (from == to) {
      return;
    }
    int size = count;
    int start = source.bounds[from];
    int shift = bounds[size] - start;
    System.arraycopy(source.bytes, start, bytes, bounds[size], source.bounds[to] - start);
    System.arraycopy(source.heads, from, heads, size, to - from);
    System.arraycopy(source.slots, from, slots, size, to - from);
    for (int i = from; i < to; i++) {
      bounds[++size] = source.bounds[i + 1] + shift;
    }
    count = size;
  }
}

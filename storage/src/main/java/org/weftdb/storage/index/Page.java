package org.weftdb.storage.index;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Sorted keys packed in one array, each with a value or, in an inner page, a child. */
final class Page {
  static final int MAX_KEYS = 64;
  private static final int MAX_BYTES = 8192;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Object[].class);

  final boolean leaf;

  /** The keys, and room to read a whole word from the start of any of them. */
  private final byte[] bytes;

  /** Key {@code i} lies between {@code bounds[i]} and {@code bounds[i + 1]}. */
  private final int[] bounds;

  private final Object[] slots;
  private volatile int count;

  /** Where the latest key went, by which a run of ascending keys is recognised. Writer only. */
  int lastInserted = Integer.MIN_VALUE;

  Page(boolean leaf, int keyCapacity, int byteCapacity) {
    this.leaf = leaf;
    this.bytes = new byte[byteCapacity + Long.BYTES];
    this.bounds = new int[keyCapacity + 1];
    this.slots = new Object[keyCapacity];
  }

  /** Returns the first eight bytes of a key, padded with zeros, as {@link #search} wants them. */
  static long head(byte[] key) {
    if (key.length >= Long.BYTES) {
      return (long) WORD.get(key, 0);
    }
    long head = 0;
    for (int i = 0; i < key.length; i++) {
      head |= (key[i] & 0xFFL) << (56 - 8 * i);
    }
    return head;
  }

  int count() {
    return count;
  }

  byte[] key(int index) {
    return Arrays.copyOfRange(bytes, bounds[index], bounds[index + 1]);
  }

  Object slot(int index) {
    return SLOT.getVolatile(slots, index);
  }

  void setSlot(int index, Object value) {
    SLOT.setVolatile(slots, index, value);
  }

  Page child(int index) {
    return (Page) slot(index);
  }

  /** Returns the index of {@code key}, or the complement of the index that it would take. */
  int search(byte[] key, long head) {
    int low = leaf ? 0 : 1;
    int high = count - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compare(middle, key, head);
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

  /** Compares the key at {@code index} with {@code key}. */
  int compare(int index, byte[] key, long head) {
    int start = bounds[index];
    int length = bounds[index + 1] - start;
    long word = (long) WORD.get(bytes, start);
    if (length < Long.BYTES) {
      word &= ~(-1L >>> (8 * length));
    }
    if (word != head) {
      return Long.compareUnsigned(word, head);
    }
    if (length <= Long.BYTES || key.length <= Long.BYTES) {
      return length - key.length;
    }
    return Arrays.compareUnsigned(
        bytes, start + Long.BYTES, start + length, key, Long.BYTES, key.length);
  }

  boolean isFull() {
    return count >= MAX_KEYS || (count >= 4 && bounds[count] >= MAX_BYTES);
  }

  /** Returns this page with one more key, or a copy if the key cannot be appended in place. */
  Page with(int index, byte[] key, Object value) {
    int size = count;
    int byteSize = bounds[size] + key.length;
    Page result = this;
    if (index < size) {
      result = new Page(leaf, size + 1, byteSize);
    } else if (size == slots.length || byteSize + Long.BYTES > bytes.length) {
      int capacity = Math.min(MAX_KEYS, 4 * (size + 1));
      long expected = (long) key.length * (capacity - size - 1);
      result = new Page(leaf, capacity, byteSize + (int) Math.min(expected, MAX_BYTES));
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
  Page slice(int from, int to) {
    Page result = new Page(leaf, to - from, bounds[to] - bounds[from]);
    result.appendAll(this, from, to);
    return result;
  }

  /** Returns a copy that lacks one entry. */
  Page without(int index) {
    int size = count;
    Page result = new Page(leaf, size - 1, bounds[size] - bounds[index + 1] + bounds[index]);
    result.appendAll(this, 0, index);
    result.appendAll(this, index + 1, size);
    return result;
  }

  /** Whether this leaf and its neighbour would make one that is at most half full. */
  boolean fitsWith(Page other) {
    return count + other.count <= MAX_KEYS / 2
        && bounds[count] + other.bounds[other.count] <= MAX_BYTES / 2;
  }

  /** Returns a leaf with the entries of this one and then those of {@code right}. */
  Page joined(Page right) {
    Page result = new Page(true, count + right.count, bounds[count] + right.bounds[right.count]);
    result.appendAll(this, 0, count);
    result.appendAll(right, 0, right.count);
    return result;
  }

  private void append(byte[] key, Object value) {
    int size = count;
    System.arraycopy(key, 0, bytes, bounds[size], key.length);
    bounds[size + 1] = bounds[size] + key.length;
    slots[size] = value;
    count = size + 1;
  }

  private void appendAll(Page source, int from, int to) {
    if (from == to) {
      return;
    }
    int size = count;
    int start = source.bounds[from];
    int shift = bounds[size] - start;
    System.arraycopy(source.bytes, start, bytes, bounds[size], source.bounds[to] - start);
    System.arraycopy(source.slots, from, slots, size, to - from);
    for (int i = from; i < to; i++) {
      bounds[++size] = source.bounds[i + 1] + shift;
    }
    count = size;
  }
}

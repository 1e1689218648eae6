package org.weftdb.storage.key;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The order of keys, and the bounds of ranges in it. */
public final class Keys {
  /** The key below all others. */
  @SuppressWarnings("MutablePublicArray") // It has no element to change.
  public static final byte[] FIRST = {};

  static final int NULL_FIRST = 0x01;
  static final int NULL_LAST = 0xFE;
  static final int MIDDLE = 0x80;

  private Keys() {}

  /** Compares as unsigned bytes. Most keys are too short to gain from the JDK's vector code. */
  public static int compare(byte[] a, byte[] b) {
    int length = Math.min(a.length, b.length);
    for (int i = 0; i < length; i++) {
      if (a[i] != b[i]) {
        return (a[i] & 0xFF) - (b[i] & 0xFF);
      }
    }
    return a.length - b.length;
  }

  /** Returns the least key above {@code key}. */
  public static byte[] after(byte[] key) {
    return Arrays.copyOf(key, key.length + 1);
  }

  /** Returns the least key above all that start with {@code prefix}, or null if there is none. */
  public static byte @Nullable [] afterPrefix(byte[] prefix) {
    for (int i = prefix.length - 1; i >= 0; i--) {
      if (prefix[i] != (byte) 0xFF) {
        byte[] bound = Arrays.copyOf(prefix, i + 1);
        bound[i]++;
        return bound;
      }
    }
    return null;
  }

  /** Whether {@code key} is below {@code bound}, where null stands above every key. */
  public static boolean isBelow(byte[] key, byte @Nullable [] bound) {
    return bound == null || compare(key, bound) < 0;
  }
}

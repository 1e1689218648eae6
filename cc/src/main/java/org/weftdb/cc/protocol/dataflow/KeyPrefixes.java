package org.weftdb.cc.protocol.dataflow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sets of keys, given by what they start with. */
final class KeyPrefixes {
  private KeyPrefixes() {}

  static boolean contains(byte[] outer, byte[] inner) {
    return outer.length <= inner.length && overlap(outer, inner);
  }

  static boolean overlap(byte[] a, byte[] b) {
    int length = Math.min(a.length, b.length);
    // Keys that differ mostly do so at the end.
    for (int i = length - 1; i >= 0; i--) {
      if (a[i] != b[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the longest prefix of every key from {@code from} up to but without {@code to}. */
  static byte[] ofRange(byte[] from, byte @Nullable [] to) {
    int length = to == null ? 0 : Arrays.mismatch(from, to);
    if (length < 0 || length == from.length || (to != null && length == to.length)) {
      return from;
    }
    if (to == null || (to.length == length + 1 && to[length] == (byte) (from[length] + 1))) {
      length += to == null ? 0 : 1;
      while (length < from.length && from[length] == (byte) 0xFF) {
        length++;
      }
    }
    return Arrays.copyOf(from, length);
  }
}

package org.weftdb.storage.key;

import java.math.BigDecimal;
import java.util.Arrays;

/** Builds a key field by field. Not thread-safe; {@link #reset} lets one writer build many. */
public final class KeyWriter {
  private byte[] bytes = new byte[32];
  private int length;

  /** Forgets what was written. */
  public KeyWriter reset() {
    length = 0;
    return this;
  }

  /** Returns the number of bytes written. */
  public int length() {
    return length;
  }

  /** Returns a copy of what was written. */
  public byte[] toKey() {
    return Arrays.copyOf(bytes, length);
  }

  /** Reverses the order of the fields written since {@link #length} was {@code start}. */
  public KeyWriter descendFrom(int start) {
    for (int i = start; i < length; i++) {
      bytes[i] = (byte) ~bytes[i];
    }
    return this;
  }

  /** Writes a null that sorts before, or after, every value. */
  public KeyWriter writeNull(boolean first) {
    put(first ? Keys.NULL_FIRST : Keys.NULL_LAST);
    return this;
  }

  /** Writes an integer in as few bytes as it needs. */
  public KeyWriter writeLong(long value) {
    int size = (71 - Long.numberOfLeadingZeros(value < 0 ? ~value : value)) / 8;
    put(value < 0 ? Keys.MIDDLE - 1 - size : Keys.MIDDLE + size);
    putLowBytes(value, size);
    return this;
  }

  /** Writes a floating-point number. Both zeros are one key, and NaN is the greatest. */
  public KeyWriter writeDouble(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    put(Keys.MIDDLE);
    putLowBytes(bits < 0 ? ~bits : bits ^ Long.MIN_VALUE, Long.BYTES);
    return this;
  }

  /** Writes an exact number. Its scale is not kept: 1.0 and 1.00 are one key. */
  public KeyWriter writeDecimal(BigDecimal value) {
    if (value.signum() == 0) {
      put(Keys.MIDDLE);
      return this;
    }
    int start = length;
    String digits = value.unscaledValue().abs().toString();
    int end = digits.length();
    put(Keys.MIDDLE + 1);
    writeLong((long) end - value.scale());
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    for (int i = 0; i < end; i += 2) {
      int low = i + 1 < end ? digits.charAt(i + 1) - '0' : 0;
      put(1 + (digits.charAt(i) - '0') * 10 + low);
    }
    put(0);
    return value.signum() < 0 ? descendFrom(start) : this;
  }

  /** Writes text, which sorts by code point. */
  public KeyWriter writeText(String value) {
    put(Keys.MIDDLE);
    for (int i = 0; i < value.length(); ) {
      int point = value.codePointAt(i);
      i += Character.charCount(point);
      if (point < 0x80) {
        putEscaped(point);
      } else {
        int following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
        put((0xFF80 >> following) | (point >> (6 * following)));
        while (following-- > 0) {
          put(0x80 | ((point >> (6 * following)) & 0x3F));
        }
      }
    }
    put(0);
    return this;
  }

  /** Writes a string of bytes. */
  public KeyWriter writeBytes(byte[] value) {
    put(Keys.MIDDLE);
    for (byte b : value) {
      putEscaped(b & 0xFF);
    }
    put(0);
    return this;
  }

  /** Appends fields that are already encoded, such as a primary key after an index's columns. */
  public KeyWriter writeEncoded(byte[] fields) {
    for (byte b : fields) {
      put(b);
    }
    return this;
  }

  private void putLowBytes(long value, int count) {
    for (int shift = 8 * (count - 1); shift >= 0; shift -= 8) {
      put((int) (value >>> shift));
    }
  }

  private void putEscaped(int b) {
    if (b <= 1) {
      put(1);
      put(b + 1);
    } else {
      put(b);
    }
  }

  private void put(int b) {
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, length * 2);
    }
    bytes[length++] = (byte) b;
  }
}

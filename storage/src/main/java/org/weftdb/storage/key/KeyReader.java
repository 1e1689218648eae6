package org.weftdb.storage.key;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** Reads back what a {@link KeyWriter} wrote. The caller knows each field's type and direction. */
public final class KeyReader {
  private final byte[] key;
  private int position;
  private int flip;

  /** Starts at the first field of {@code key}. */
  public KeyReader(byte[] key) {
    this.key = key;
  }

  /** Says whether the fields that follow were written descending. */
  public KeyReader descending(boolean descending) {
    flip = descending ? 0xFF : 0;
    return this;
  }

  /** Whether a field is left. */
  public boolean hasMore() {
    return position < key.length;
  }

  /** Returns the fields not yet read, still encoded. */
  public byte[] rest() {
    return Arrays.copyOfRange(key, position, key.length);
  }

  /** Passes the next field and returns true if it is null; otherwise stays before it. */
  public boolean readNull() {
    int first = key[position] & 0xFF;
    if (first != Keys.NULL_FIRST && first != Keys.NULL_LAST) {
      return false;
    }
    position++;
    return true;
  }

  /** Reads an integer. */
  public long readLong() {
    int first = take();
    return first >= Keys.MIDDLE
        ? takeBytes(0, first - Keys.MIDDLE)
        : takeBytes(-1, Keys.MIDDLE - 1 - first);
  }

  /** Reads a floating-point number. */
  public double readDouble() {
    position++;
    long bits = takeBytes(0, Long.BYTES);
    return Double.longBitsToDouble(bits < 0 ? bits ^ Long.MIN_VALUE : ~bits);
  }

  /** Reads an exact number, without trailing zeros. */
  public BigDecimal readDecimal() {
    int first = take();
    if (first == Keys.MIDDLE) {
      return BigDecimal.ZERO;
    }
    int sign = first < Keys.MIDDLE ? 0xFF : 0;
    flip ^= sign;
    long exponent = readLong();
    StringBuilder digits = new StringBuilder(sign == 0 ? "" : "-");
    int count = 0;
    for (int pair = take(); pair != 0; pair = take()) {
      digits.append((pair - 1) / 10).append((pair - 1) % 10);
      count += 2;
    }
    flip ^= sign;
    return new BigDecimal(new BigInteger(digits.toString()), Math.toIntExact(count - exponent))
        .stripTrailingZeros();
  }

  /** Reads text. */
  public String readText() {
    position++;
    StringBuilder text = new StringBuilder();
    for (int point = take(); point != 0; point = take()) {
      if (point == 1) {
        point = take() - 1;
      } else if (point >= 0x80) {
        int following = point < 0xE0 ? 1 : point < 0xF0 ? 2 : 3;
        point &= 0x3F >> following;
        while (following-- > 0) {
          point = (point << 6) | (take() & 0x3F);
        }
      }
      text.appendCodePoint(point);
    }
    return text.toString();
  }

  /** Reads a string of bytes. */
  public byte[] readBytes() {
    position++;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int b = take(); b != 0; b = take()) {
      bytes.write(b == 1 ? take() - 1 : b);
    }
    return bytes.toByteArray();
  }

  private long takeBytes(long high, int count) {
    long value = high;
    for (int i = 0; i < count; i++) {
      value = (value << 8) | take();
    }
    return value;
  }

  private int take() {
    return (key[position++] & 0xFF) ^ flip;
  }
}

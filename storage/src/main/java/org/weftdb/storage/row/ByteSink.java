package org.weftdb.storage.row;

import java.util.Arrays;

/** A growing array of bytes, for one thread. {@link ByteSource} reads them back. */
public final class ByteSink {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private byte[] bytes;
  private int length;

  /** Starts with room for {@code capacity} bytes. */
  public ByteSink(int capacity) {
    bytes = new byte[capacity];
  }

  /** Returns the number of bytes written. */
  public int length() {
    return length;
  }

  /** Forgets all but the first {@code kept} bytes. */
  public void truncate(int kept) {
    length = kept;
  }

  /** Returns a copy of what was written. */
  public byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }

  /** Returns a reader of what has been written, which holds until the sink is truncated. */
  public ByteSource toSource() {
    return new ByteSource(bytes, 0, length);
  }

  /** Returns the array that starts with what was written, which holds until the next write. */
  public byte[] array() {
    return bytes;
  }

  /** Writes the low eight bits of {@code value}. */
  public void writeByte(int value) {
    reserve(1);
    bytes[length++] = (byte) value;
  }

  /** Writes the low {@code size} bytes of {@code value}, highest first. */
  public void writeFixed(long value, int size) {
    reserve(size);
    for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) {
      bytes[length++] = (byte) (value >>> shift);
    }
  }

  /** Writes a number that is short when it is small and not negative. */
  public void writeUnsigned(long value) {
    reserve(10);
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      bytes[length++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[length++] = (byte) rest;
  }

  /** Writes a number that is short when it is near zero. */
  public void writeSigned(long value) {
    writeUnsigned((value << 1) ^ (value >> 63));
  }

  /** Writes the length of {@code value} and then its bytes. */
  public void writeSized(byte[] value) {
    writeUnsigned(value.length);
    write(value, 0, value.length);
  }

  /** Writes {@code size} bytes of {@code source} as they are. */
  public void write(byte[] source, int offset, int size) {
    reserve(size);
    System.arraycopy(source, offset, bytes, length, size);
    length += size;
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      int needed = Math.addExact(length, more);
      bytes = Arrays.copyOf(bytes, Math.max(needed, (int) Math.min(2L * length, MAX_ARRAY)));
    }
  }
}

package org.weftdb.storage.row;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what a {@link ByteSink} wrote. */
public final class ByteSource {
  private final byte[] bytes;
  private int position;

  /** Starts at the first of {@code bytes}. */
  public ByteSource(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Whether a byte is left. */
  public boolean hasMore() {
    return position < bytes.length;
  }

  /** Reads one byte, as a number from 0 to 255. */
  public int readByte() {
    return bytes[position++] & 0xFF;
  }

  /** Reads a number of {@code size} bytes. */
  public long readFixed(int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = (value << 8) | readByte();
    }
    return value;
  }

  /** Reads what {@link ByteSink#writeUnsigned} wrote. */
  public long readUnsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a length, or another unsigned number that fits an {@code int}. */
  public int readCount() {
    return Math.toIntExact(readUnsigned());
  }

  /** Reads what {@link ByteSink#writeSigned} wrote. */
  public long readSigned() {
    long zigzag = readUnsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** Reads what {@link ByteSink#writeSized} wrote. */
  public byte[] readSized() {
    int size = readCount();
    position += size;
    return Arrays.copyOfRange(bytes, position - size, position);
  }

  String readSizedLatin1() {
    int size = readCount();
    position += size;
    return new String(bytes, position - size, size, StandardCharsets.ISO_8859_1);
  }
}

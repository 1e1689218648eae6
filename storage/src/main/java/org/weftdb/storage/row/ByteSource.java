package org.weftdb.storage.row;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what a {@link ByteSink} wrote. */
public final class ByteSource {
  private final byte[] bytes;
  private final int end;
  private int position;

  /** Starts at the first of {@code bytes}. */
  public ByteSource(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  /** Reads {@code bytes} from {@code start} up to but without {@code end}. */
  public ByteSource(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  /** Returns the number of bytes left. */
  public int remaining() {
    return end - position;
  }

  /** Passes what {@link ByteSink#writeSized} wrote, and returns a source of it. Copies nothing. */
  public ByteSource readSlice() {
    int size = readCount();
    position += size;
    return new ByteSource(bytes, position - size, position);
  }

  /** Passes what {@link ByteSink#writeSized} wrote, and says whether it is {@code expected}. */
  public boolean matchSized(byte[] expected) {
    int size = readCount();
    position += size;
    return Arrays.equals(bytes, position - size, position, expected, 0, expected.length);
  }

  /** Writes the bytes that are left as {@link ByteSink#writeSized} would, without passing them. */
  public void copySized(ByteSink sink) {
    sink.writeUnsigned(remaining());
    sink.write(bytes, position, remaining());
  }

  /** Whether a byte is left. */
  public boolean hasMore() {
    return position < end;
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

package org.weftdb.storage.chronicle;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * One Chronicle Map from numbers to byte strings of any length, and how full it is. For one thread
 * at a time: Chronicle's own locks spin when they are contended, and fail on an interrupt.
 *
 * <p>A string is cut into pieces of {@link #PIECE_BYTES}; the last is shorter, and may be empty.
 */
final class ByteMap {
  static final long SMALLEST_BYTES = 1L << 18;
  static final int PIECE_BYTES = 4096;

  /** An entry's key is the string's number, and then this many bits for the piece's. */
  private static final int PIECE_BITS = 20;

  static final int CHUNK_BYTES = 128;
  private static final int SEGMENT_BYTES = 4 << 20;

  private final Map<Long, byte[]> map;

  /** Lowered when the free memory turns out to be in scraps. */
  private long limitBytes;

  private long usedBytes;

  ByteMap(long sizeBytes) {
    int segments = (int) Math.max(1, sizeBytes / SEGMENT_BYTES);
    long segmentBytes = Math.max(sizeBytes, SMALLEST_BYTES) / segments;
    limitBytes = segmentBytes * segments / 8 * 7;
    map = ChronicleSetup.newMap(segments, segmentBytes);
  }

  /** Stores a string under a number that is not in use, and returns false if there is no room. */
  boolean offer(long number, byte[] bytes) {
    if (usedBytes + bytes.length + CHUNK_BYTES > limitBytes) {
      return false;
    }
    try {
      for (int piece = 0; piece <= bytes.length / PIECE_BYTES; piece++) {
        int start = piece * PIECE_BYTES;
        byte[] value =
            bytes.length < PIECE_BYTES
                ? bytes
                : Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + PIECE_BYTES));
        map.put(name(number, piece), value);
        usedBytes += value.length + CHUNK_BYTES;
      }
      return true;
    } catch (IllegalStateException full) {
      remove(number);
      limitBytes = usedBytes;
      return false;
    }
  }

  byte[] get(long number, int length) {
    if (length < PIECE_BYTES) {
      return Objects.requireNonNull(map.get(name(number, 0)));
    }
    ByteBuffer whole = ByteBuffer.allocate(length);
    for (int piece = 0; whole.hasRemaining(); piece++) {
      whole.put(map.get(name(number, piece)));
    }
    return whole.array();
  }

  void remove(long number) {
    for (int piece = 0; ; piece++) {
      byte[] value = map.remove(name(number, piece));
      if (value == null) {
        return;
      }
      usedBytes -= value.length + CHUNK_BYTES;
      if (value.length < PIECE_BYTES) {
        return;
      }
    }
  }

  void close() {
    try {
      ((Closeable) map).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long name(long number, int piece) {
    return (number << PIECE_BITS) | piece;
  }
}

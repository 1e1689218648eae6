package org.weftdb.storage.chronicle;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import net.openhft.chronicle.map.ChronicleMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;
import org.weftdb.storage.row.Shelf;

/**
 * One Chronicle Map, and how full it is.
 *
 * <p>An entry's key is the keyspace, the number of the piece, and the row's key or, if that is
 * long, its SHA-256. A row is cut into pieces of {@link #PIECE_BYTES}; the last is shorter, and may
 * be empty.
 *
 * <p>One thread at a time is in the map, because Chronicle's own locks spin when they are contended
 * and fail when the thread is interrupted.
 */
final class MapShelf implements Shelf {
  static final long SMALLEST_BYTES = 1L << 18;

  private static final int PIECE_BYTES = 4096;
  private static final int LONGEST_KEY_BYTES = 128;
  private static final int CHUNK_BYTES = 16;
  private static final int SEGMENT_BYTES = 8 << 20;

  /** No entry is counted as smaller, so that the hash table cannot fill before the memory does. */
  private static final int LEAST_ENTRY_BYTES = 64;

  private final ChronicleMap<byte[], byte[]> map;

  /** Guarded by this. Lowered when the free memory turns out to be in scraps. */
  private long limitBytes;

  private long usedBytes;

  MapShelf(long sizeBytes) {
    int segments = (int) Math.max(1, sizeBytes / SEGMENT_BYTES);
    long segmentBytes = Math.max(sizeBytes, SMALLEST_BYTES) / segments;
    limitBytes = segmentBytes * segments / 8 * 7;
    map =
        ChronicleMap.of(byte[].class, byte[].class)
            .actualSegments(segments)
            .actualChunkSize(CHUNK_BYTES)
            .actualChunksPerSegmentTier(segmentBytes / CHUNK_BYTES)
            .entriesPerSegment(segmentBytes / LEAST_ENTRY_BYTES)
            .maxChunksPerEntry(2 * PIECE_BYTES / CHUNK_BYTES)
            .checksumEntries(false)
            .skipCloseOnExitHook(true)
            .create();
  }

  /** Stores a row whose key is not here, and returns false if there is no room. */
  synchronized boolean offer(int keyspace, byte[] key, byte[] row) {
    if (usedBytes + row.length + LEAST_ENTRY_BYTES > limitBytes) {
      return false;
    }
    try {
      for (int piece = 0; piece <= row.length / PIECE_BYTES; piece++) {
        int start = piece * PIECE_BYTES;
        byte[] name = name(keyspace, key, piece);
        byte[] value =
            row.length < PIECE_BYTES
                ? row
                : Arrays.copyOfRange(row, start, Math.min(row.length, start + PIECE_BYTES));
        map.put(name, value);
        usedBytes += size(name, value);
      }
      return true;
    } catch (IllegalStateException full) {
      remove(keyspace, key);
      limitBytes = usedBytes;
      return false;
    }
  }

  @Override
  public @Nullable Object[] get(int keyspace, byte[] key) {
    byte[] value = piece(keyspace, key, 0);
    if (value.length == PIECE_BYTES) {
      ByteSink whole = new ByteSink(4 * PIECE_BYTES);
      whole.write(value, 0, value.length);
      for (int piece = 1; value.length == PIECE_BYTES; piece++) {
        value = piece(keyspace, key, piece);
        whole.write(value, 0, value.length);
      }
      value = whole.toArray();
    }
    return RowCodec.readRow(new ByteSource(value));
  }

  @Override
  public synchronized void remove(int keyspace, byte[] key) {
    for (int piece = 0; map.isOpen(); piece++) {
      byte[] name = name(keyspace, key, piece);
      byte[] value = map.remove(name);
      if (value == null) {
        return;
      }
      usedBytes -= size(name, value);
      if (value.length < PIECE_BYTES) {
        return;
      }
    }
  }

  synchronized void close() {
    map.close();
  }

  private synchronized byte[] piece(int keyspace, byte[] key, int piece) {
    byte[] value = map.get(name(keyspace, key, piece));
    if (value == null) {
      throw new IllegalStateException("a row of keyspace " + keyspace + " is not on its shelf");
    }
    return value;
  }

  private static int size(byte[] name, byte[] value) {
    return Math.max(LEAST_ENTRY_BYTES, name.length + value.length + CHUNK_BYTES);
  }

  private static byte[] name(int keyspace, byte[] key, int piece) {
    boolean hashed = key.length > LONGEST_KEY_BYTES;
    byte[] part = hashed ? sha256(key) : key;
    return ByteBuffer.allocate(2 * Integer.BYTES + part.length)
        .putInt(keyspace)
        .putInt(hashed ? ~piece : piece)
        .put(part)
        .array();
  }

  private static byte[] sha256(byte[] key) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(key);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}

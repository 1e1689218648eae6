package org.weftdb.storage.chronicle;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/**
 * Up to 64 rows that were stored together, each as its keyspace, its sized key and its sized bytes.
 * Guarded by its store.
 */
final class RowBlock implements RowLocation {
  static final int MOST_ROWS = Long.SIZE;

  private final ChronicleBackingStore store;
  long number;

  /** The map that has the block; null while it is being filled, and when it is empty. */
  @Nullable ByteMap map;

  int sizeBytes;

  /** A bit for each row, by its position, that has not been removed. */
  private long live;

  private int liveBytes;
  private int rows;

  RowBlock(ChronicleBackingStore store, long number) {
    this.store = store;
    this.number = number;
  }

  @Override
  public @Nullable Object[] get(int keyspace, byte[] key) {
    return RowCodec.readRow(getEncoded(keyspace, key));
  }

  @Override
  public ByteSource getEncoded(int keyspace, byte[] key) {
    return store.find(this, keyspace, key);
  }

  @Override
  public void remove(int keyspace, byte[] key) {
    store.remove(this, keyspace, key);
  }

  boolean isFull() {
    return rows == MOST_ROWS;
  }

  boolean isEmpty() {
    return live == 0;
  }

  /** Whether so little is left that the block is worth writing again. */
  boolean isSparse() {
    return 2L * liveBytes < sizeBytes;
  }

  /** Adds a row to the block's bytes. */
  void append(ByteSink bytes, int keyspace, byte[] key, ByteSource row) {
    bytes.writeUnsigned(keyspace);
    bytes.writeSized(key);
    row.copySized(bytes);
    live |= 1L << rows++;
    liveBytes += bytes.length() - sizeBytes;
    sizeBytes = bytes.length();
  }

  /** Returns a row from the block's bytes, and marks it as removed if {@code remove} is true. */
  ByteSource find(ByteSource bytes, int keyspace, byte[] key, boolean remove) {
    for (int position = 0; position < rows; position++) {
      int before = bytes.remaining();
      boolean sameKeyspace = bytes.readCount() == keyspace;
      boolean sameKey = bytes.matchSized(key);
      ByteSource row = bytes.readSlice();
      if (sameKeyspace && sameKey && (live & (1L << position)) != 0) {
        if (remove) {
          live &= ~(1L << position);
          liveBytes -= before - bytes.remaining();
        }
        return row;
      }
    }
    throw new IllegalStateException("a row of keyspace " + keyspace + " is not in its block");
  }

  /**
   * Appends the rows that are left in the block's bytes to {@code target}, and returns its bytes.
   */
  byte[] copyLiveRows(ByteSource bytes, RowBlock target) {
    ByteSink copy = new ByteSink(liveBytes);
    for (int position = 0; position < rows; position++) {
      int keyspace = bytes.readCount();
      byte[] key = bytes.readSized();
      ByteSource row = bytes.readSlice();
      if ((live & (1L << position)) != 0) {
        target.append(copy, keyspace, key, row);
      }
    }
    return copy.toArray();
  }

  /** Takes over the number and the rows of a copy. */
  void become(RowBlock copy) {
    number = copy.number;
    map = copy.map;
    sizeBytes = copy.sizeBytes;
    live = copy.live;
    liveBytes = copy.liveBytes;
    rows = copy.rows;
  }
}

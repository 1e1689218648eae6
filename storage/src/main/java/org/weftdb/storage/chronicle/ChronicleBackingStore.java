package org.weftdb.storage.chronicle;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.backing.BackingStore;
import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/** A backing store that grows without being sized. Where Chronicle cannot run, it uses the heap. */
public final class ChronicleBackingStore implements BackingStore {
  private static final long FIRST_MAP_BYTES = 16L << 20;

  /** A block is one piece of a map unless it has one row. This leaves room for a row's lengths. */
  private static final int BLOCK_BYTES = ByteMap.PIECE_BYTES - 16;

  private static final int RECENT_BLOCKS = 64;

  @GuardedBy("this")
  private final ChronicleMaps maps;

  private final BackingStore fallback = new HeapBackingStore();

  /** The block that is being filled, and its bytes. */
  @GuardedBy("this")
  private RowBlock filling = new RowBlock(this, 1);

  @GuardedBy("this")
  private ByteSink fillingBytes = new ByteSink(0);

  @GuardedBy("this")
  private long lastNumber = 1;

  /** The bytes of the small blocks fetched last, by number. */
  @GuardedBy("this")
  private final long[] recentNumbers = new long[RECENT_BLOCKS];

  @GuardedBy("this")
  private final byte[][] recentBytes = new byte[RECENT_BLOCKS][];

  @GuardedBy("this")
  private boolean closed;

  /** Makes an empty store, which costs nothing until its first row. */
  public ChronicleBackingStore() {
    this(FIRST_MAP_BYTES);
  }

  ChronicleBackingStore(long firstMapBytes) {
    this.maps = new ChronicleMaps(firstMapBytes);
  }

  /** Logs, once in a JVM, if this runtime lacks what Chronicle needs. Loads none of Chronicle. */
  public static void warnIfUnavailable() {
    boolean unused = ChronicleMaps.hasModules();
  }

  @Override
  public void prepare() {
    boolean unused = ChronicleMaps.work();
  }

  @Override
  public RowLocation put(int keyspace, byte[] key, @Nullable Object[] row) {
    return ChronicleMaps.work()
        ? append(keyspace, key, RowCodec.encode(row))
        : fallback.put(keyspace, key, row);
  }

  @Override
  public RowLocation putEncoded(int keyspace, byte[] key, ByteSource row) {
    return ChronicleMaps.work()
        ? append(keyspace, key, row)
        : fallback.putEncoded(keyspace, key, row);
  }

  @Override
  public synchronized void close() {
    closed = true;
    maps.close();
  }

  synchronized int mapCount() {
    return maps.count();
  }

  synchronized ByteSource find(RowBlock block, int keyspace, byte[] key) {
    checkOpen();
    return block.find(bytesOf(block), keyspace, key, false);
  }

  synchronized void remove(RowBlock block, int keyspace, byte[] key) {
    if (closed) {
      return;
    }
    block.find(bytesOf(block), keyspace, key, true);
    ByteMap map = block.map;
    if (map != null && block.isSparse()) {
      RowBlock copy = new RowBlock(this, ++lastNumber);
      if (!block.isEmpty()) {
        // The copy is stored first, so that a failure loses nothing.
        copy.map = maps.put(copy.number, block.copyLiveRows(bytesOf(block), copy));
      }
      map.remove(block.number);
      block.become(copy);
    }
  }

  private synchronized RowBlock append(int keyspace, byte[] key, ByteSource row) {
    checkOpen();
    long size = (long) fillingBytes.length() + key.length + row.remaining();
    if (filling.isFull() || (size > BLOCK_BYTES && filling.sizeBytes > 0)) {
      seal();
    }
    RowBlock block = filling;
    fillingBytes.truncate(block.sizeBytes);
    block.append(fillingBytes, keyspace, key, row);
    if (block.sizeBytes > BLOCK_BYTES) {
      seal();
    }
    return block;
  }

  @GuardedBy("this")
  private void seal() {
    if (!filling.isEmpty()) {
      filling.map = maps.put(filling.number, fillingBytes.toArray());
    }
    filling = new RowBlock(this, ++lastNumber);
    // Readers may still be decoding rows from the old bytes.
    fillingBytes = new ByteSink(ByteMap.PIECE_BYTES);
  }

  @GuardedBy("this")
  private ByteSource bytesOf(RowBlock block) {
    ByteMap map = block.map;
    if (map == null) {
      return fillingBytes.toSource();
    }
    if (block.sizeBytes >= ByteMap.PIECE_BYTES) {
      return new ByteSource(map.get(block.number, block.sizeBytes));
    }
    int slot = (int) (block.number % RECENT_BLOCKS);
    if (recentNumbers[slot] != block.number) {
      recentBytes[slot] = map.get(block.number, block.sizeBytes);
      recentNumbers[slot] = block.number;
    }
    return new ByteSource(recentBytes[slot]);
  }

  @GuardedBy("this")
  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the row store is closed");
    }
  }
}

package org.weftdb.cc.mvcc;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.Keys;

/** The part of a range that a cursor has passed. Its owner moves it; committers look at it. */
public final class ScannedRange {
  private static final byte[] NOTHING = {};

  final byte[] from;
  final byte @Nullable [] to;
  public final long columns;
  final String statement;
  private final boolean descending;

  /** The last key passed; null once the cursor has passed them all. */
  private volatile byte @Nullable [] reached = NOTHING;

  private volatile @Nullable Set<byte[]> skipped;

  /** The range that its transaction opened before this one in the same keyspace. */
  @Nullable ScannedRange earlier;

  public ScannedRange(
      byte[] from, byte @Nullable [] to, boolean descending, long columns, String statement) {
    this.from = from;
    this.to = to;
    this.descending = descending;
    this.columns = columns;
    this.statement = statement;
  }

  /** Covers the keys up to and with {@code key}, or all of them if that is null. */
  public void moveTo(byte @Nullable [] key) {
    reached = key;
  }

  /** Goes back to {@code key}, or to the start if that is null. */
  public void retractTo(byte @Nullable [] key) {
    reached = key == null ? NOTHING : key;
  }

  /** Says whether the cursor passes {@code key} without reading it. */
  public void setSkipped(byte[] key, boolean skip) {
    Set<byte[]> keys = skipped;
    if (skip) {
      if (keys == null) {
        keys = new ConcurrentSkipListSet<>(Keys::compare);
        skipped = keys;
      }
      keys.add(key);
    } else if (keys != null) {
      keys.remove(key);
    }
  }

  boolean covers(byte[] key) {
    byte[] last = reached;
    if (last == NOTHING || Keys.compare(key, from) < 0 || !Keys.isBelow(key, to)) {
      return false;
    }
    if (last != null && (descending ? Keys.compare(key, last) < 0 : Keys.compare(key, last) > 0)) {
      return false;
    }
    Set<byte[]> keys = skipped;
    return keys == null || !keys.contains(key);
  }
}

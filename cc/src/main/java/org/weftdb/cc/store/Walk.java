package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.index.IndexPosition;
import org.weftdb.storage.key.Keys;

/** Steps through the keys that a keyspace's index has between two bounds. It reads nothing. */
final class Walk {
  final StoredKeyspace keyspace;
  final byte[] from;
  final byte @Nullable [] to;
  final boolean descending;

  private final IndexPosition<Object> position;
  private boolean started;

  Walk(StoredKeyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending) {
    this.keyspace = keyspace;
    this.from = from;
    this.to = to;
    this.descending = descending;
    this.position = keyspace.index.position();
  }

  /** Moves on and returns the key there, or null at the end. */
  byte @Nullable [] step() {
    if (!started) {
      return seekPast(null);
    }
    return keyIf(descending ? position.previous() : position.next());
  }

  /** Moves afresh to the first key past {@code last}, or past none. Returns it as {@link #step}. */
  byte @Nullable [] seekPast(byte @Nullable [] last) {
    started = true;
    if (descending) {
      return keyIf(position.seekBelow(last == null ? to : last));
    }
    return keyIf(position.seekFrom(last == null ? from : Keys.after(last)));
  }

  /** Whether a key may have come or gone since the last move began. */
  boolean isStale() {
    return position.isStale();
  }

  /** Returns the cell or the shelf that the index has where the walk stands. */
  Object slot() {
    return position.value();
  }

  /** Returns the cell or the settled row at {@code key}, where the walk stands; null if neither. */
  @Nullable Object open(byte[] key) {
    Object slot = position.value();
    return slot instanceof KeyState ? slot : keyspace.open(key, (RowLocation) slot);
  }

  private byte @Nullable [] keyIf(boolean found) {
    if (!found) {
      return null;
    }
    byte[] key = position.value() instanceof KeyState state ? state.key : position.key();
    boolean inside = descending ? Keys.compare(key, from) >= 0 : Keys.isBelow(key, to);
    return inside ? key : null;
  }
}

package org.weftdb.storage.table;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.index.IndexPosition;
import org.weftdb.storage.key.Keys;

/** A position in the index of a {@link CachedTable}, kept between two bounds. */
final class CachedTableCursor implements TableCursor {
  private final CachedTable<?> table;
  private final byte[] from;
  private final byte @Nullable [] to;
  private final boolean descending;
  private final IndexPosition<Object> position;
  private boolean started;

  CachedTableCursor(CachedTable<?> table, byte[] from, byte @Nullable [] to, boolean descending) {
    this.table = table;
    this.from = from;
    this.to = to;
    this.descending = descending;
    this.position = table.index.position();
  }

  @Override
  public byte @Nullable [] step() {
    if (!started) {
      return seekPast(null);
    }
    return keyIf(descending ? position.previous() : position.next());
  }

  @Override
  public byte @Nullable [] seekPast(byte @Nullable [] last) {
    started = true;
    if (descending) {
      return keyIf(position.seekBelow(last == null ? to : last));
    }
    return keyIf(position.seekFrom(last == null ? from : Keys.after(last)));
  }

  @Override
  public boolean isStale() {
    return position.isStale();
  }

  @Override
  public @Nullable Object find(byte[] key) {
    Object slot = position.value();
    return slot instanceof ResidentKey ? slot : table.read(key, (RowLocation) slot);
  }

  @Override
  public @Nullable Object findEncoded(byte[] key) {
    Object slot = position.value();
    return slot instanceof ResidentKey ? slot : table.findEncoded(key);
  }

  private byte @Nullable [] keyIf(boolean found) {
    if (!found) {
      return null;
    }
    byte[] key = position.value() instanceof ResidentKey resident ? resident.key : position.key();
    boolean inside = descending ? Keys.compare(key, from) >= 0 : Keys.isBelow(key, to);
    return inside ? key : null;
  }
}

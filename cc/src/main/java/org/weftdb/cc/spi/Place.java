package org.weftdb.cc.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;

/** Some columns of one key. It is put into words only when somebody asks. */
public final class Place {
  private final Keyspace.Label label;
  private final byte[] key;
  private final long columns;

  /** Makes one in the keyspace that {@code label} names. */
  public Place(Keyspace.Label label, byte[] key, long columns) {
    this.label = label;
    this.key = key;
    this.columns = columns;
  }

  /** Returns the keyspace in words. */
  public String keyspace() {
    return label.name();
  }

  /** Returns the key in words. */
  public String key() {
    return label.key(key);
  }

  /** Returns the columns in words, or "" for the row's existence. */
  public String columns() {
    return label.columns(columns);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place
        && columns == place.columns
        && Arrays.equals(key, place.key)
        && keyspace().equals(place.keyspace());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(key) + Long.hashCode(columns);
  }

  @Override
  public String toString() {
    String names = columns();
    return (names.isEmpty() ? "" : names + " of ") + "key " + key() + " in " + keyspace();
  }
}

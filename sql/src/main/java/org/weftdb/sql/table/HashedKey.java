package org.weftdb.sql.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A key as the key of a map. Neighbouring keys would collide under the JDK's hashes of bytes. */
public final class HashedKey {
  private final byte[] bytes;
  private final int hash;

  public HashedKey(byte[] bytes) {
    int mixed = 0;
    for (byte b : bytes) {
      mixed = mixed * 0x01000193 + (b & 0xFF);
    }
    this.bytes = bytes;
    this.hash = mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HashedKey that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

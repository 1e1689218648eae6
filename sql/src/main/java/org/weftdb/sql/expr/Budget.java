package org.weftdb.sql.expr;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.type.Values;

/** Counts the memory that one operator holds, and stops it at its limit. */
public final class Budget {
  private static final int ENTRY_BYTES = 48;

  private final String what;
  private long bytes;

  /** Makes one for something that an error can name, such as "a sort". */
  public Budget(String what) {
    this.what = what;
  }

  /** Counts a row or value, and its entry in a list or map. */
  public void hold(@Nullable Object value) {
    holdBytes(ENTRY_BYTES + Values.sizeBytes(value));
  }

  /** Counts some bytes. */
  public void holdBytes(long more) {
    bytes += more;
    if (bytes > Limits.OPERATOR_BYTES) {
      throw Limits.outOfMemory(what, Limits.OPERATOR_BYTES);
    }
  }

  /** Starts again from nothing. */
  public void reset() {
    bytes = 0;
  }
}

package org.weftdb.sql.expr;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.storage.row.HeapSize;

/** Counts the memory that one operator holds, and stops it at its limit. */
public final class MemoryReservation {
  private static final int ENTRY_BYTES = 48;

  /** Measuring a row reads all its values, so after a run of small ones only some are measured. */
  private static final int SAMPLED = 8;

  private static final int SMALL_BYTES = 1024;

  private final String what;
  private long lastBytes;
  private int smallRun;
  private long bytes;

  /** Makes one for something that an error can name, such as "a sort". */
  public MemoryReservation(String what) {
    this.what = what;
  }

  /** Counts a row or value, and its entry in a list or map. */
  public void hold(@Nullable Object value) {
    if (smallRun < SAMPLED * SAMPLED || smallRun % SAMPLED == 0) {
      lastBytes = ENTRY_BYTES + HeapSize.ofValue(value);
    }
    smallRun = lastBytes < SMALL_BYTES ? smallRun + 1 : 0;
    holdBytes(lastBytes);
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

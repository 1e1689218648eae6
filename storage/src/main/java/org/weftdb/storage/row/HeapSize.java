package org.weftdb.storage.row;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Estimates the heap that values take, for the bounds on caches and transactions. */
public final class HeapSize {
  private static final int HEADER_BYTES = 16;

  private HeapSize() {}

  /** Returns roughly the bytes of a row and its values, or zero for no row. */
  public static long ofRow(@Nullable Object @Nullable [] row) {
    if (row == null) {
      return 0;
    }
    long bytes = HEADER_BYTES + 4L * row.length;
    for (Object value : row) {
      bytes += ofValue(value);
    }
    return bytes;
  }

  /** Returns roughly the bytes of one value. */
  public static long ofValue(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      return 0;
    } else if (value instanceof Integer) {
      return HEADER_BYTES;
    } else if (value instanceof String text) {
      return 44L + text.length();
    } else if (value instanceof BigDecimal number) {
      return 40L + number.precision() / 2;
    } else if (value instanceof LocalDateTime) {
      return 72;
    } else if (value instanceof byte[] bytes) {
      return (long) HEADER_BYTES + bytes.length;
    } else if (value instanceof long[] numbers) {
      return HEADER_BYTES + 8L * numbers.length;
    } else if (value instanceof Object[] values) {
      return ofRow(values);
    }
    return 24;
  }
}

package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/** What holds for a value of any type. */
public final class Values {
  /** The {@code tick} of a conversion that no statement waits for, or that has no elements. */
  static final Runnable UNWATCHED =
      new Runnable() {
        // A lambda would cost every JVM's first statement its set-up.
        @Override
        public void run() {}
      };

  private Values() {}

  /** Brings a value from outside into its kind's range and form. */
  public static Object normal(Object value) {
    if (value instanceof String text) {
      if (text.indexOf(0) >= 0) {
        throw SqlState.CHARACTER_NOT_IN_REPERTOIRE.error(
            "invalid byte sequence for encoding \"UTF8\": 0x00");
      }
      return value;
    }
    if (value instanceof Number) {
      return value instanceof BigDecimal decimal ? Numbers.normal(decimal) : value;
    }
    if (value instanceof LocalDateTime || value instanceof Instant || value instanceof LocalTime) {
      return DateTimes.round(value, 6);
    }
    if (value instanceof Object[] elements) {
      @Nullable Object[] copy = new Object[elements.length];
      for (int i = 0; i < copy.length; i++) {
        copy[i] = elements[i] == null ? null : normal(elements[i]);
      }
      return copy;
    }
    return value instanceof LocalDate date ? DateTimes.checked(date) : value;
  }

  /** Returns about how many characters' worth of work it is to read a value once. */
  public static long weight(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length();
    } else if (value instanceof BigDecimal number) {
      return number.precision();
    } else if (value instanceof byte[] bytes) {
      return bytes.length;
    } else if (value instanceof Object[] parts) {
      return parts.length == 0 ? 0 : parts.length * (8 + weight(parts[0]));
    }
    return 1;
  }

  /** Counts a further round for each 64 characters of a value that has been read or written. */
  static void tick(Runnable tick, @Nullable Object value) {
    for (long rounds = weight(value) / 64; rounds > 0; rounds--) {
      tick.run();
    }
  }
}

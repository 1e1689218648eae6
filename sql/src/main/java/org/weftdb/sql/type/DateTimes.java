package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** The ranges of dates and times, conversions between them, and their arithmetic. */
public final class DateTimes {
  /** Julian day zero, before which PostgreSQL has no dates. */
  private static final LocalDate FIRST_DAY = LocalDate.of(-4713, 11, 24);

  private static final int LAST_TIMESTAMP_YEAR = 294_276;
  private static final int LAST_DATE_YEAR = 5_874_897;
  private static final int NANOS_IN_MICRO = 1000;

  private DateTimes() {}

  /** Returns 1 for infinity, -1 for minus infinity, and 0 for any other value. */
  public static int infinity(Object value) {
    if (value instanceof LocalDateTime stamp) {
      return infinity(stamp.toLocalDate());
    }
    if (value.equals(LocalDate.MAX) || value.equals(Instant.MAX)) {
      return 1;
    }
    return value.equals(LocalDate.MIN) || value.equals(Instant.MIN) ? -1 : 0;
  }

  /** Returns infinity or minus infinity. */
  public static Object infinite(int sign, Kind kind) {
    return switch (kind) {
      case DATE -> sign > 0 ? LocalDate.MAX : LocalDate.MIN;
      case TIMESTAMP -> sign > 0 ? LocalDateTime.MAX : LocalDateTime.MIN;
      case TIMESTAMPTZ -> sign > 0 ? Instant.MAX : Instant.MIN;
      default -> throw outOfRange("time");
    };
  }

  /** Makes the error for a result beyond its type's range. */
  public static SqlError outOfRange(String what) {
    return SqlState.DATETIME_FIELD_OVERFLOW.error(what + " out of range");
  }

  /** Returns a date if it is in range. */
  public static LocalDate checked(LocalDate date) {
    if ((date.isBefore(FIRST_DAY) || date.getYear() > LAST_DATE_YEAR) && infinity(date) == 0) {
      throw outOfRange("date");
    }
    return date;
  }

  /** Returns a timestamp if it is in range. */
  public static LocalDateTime checked(LocalDateTime stamp) {
    if (stamp.toLocalDate().isBefore(FIRST_DAY) || stamp.getYear() > LAST_TIMESTAMP_YEAR) {
      throw outOfRange("timestamp");
    }
    return stamp;
  }

  /** Returns the wall-clock time of a date, timestamp or instant that is finite. */
  public static LocalDateTime local(Object value, ZoneId zone) {
    if (value instanceof Instant instant) {
      return LocalDateTime.ofInstant(instant, zone);
    }
    return value instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) value;
  }

  /** Returns the instant of a wall-clock time; of two, the later. */
  public static Instant instant(LocalDateTime local, ZoneId zone) {
    ZonedDateTime zoned = local.atZone(zone).withLaterOffsetAtOverlap();
    checked(zoned.toLocalDateTime().minusSeconds(zoned.getOffset().getTotalSeconds()));
    return zoned.toInstant();
  }

  /** Converts a date, timestamp or instant to a kind of date or time. */
  public static Object convert(Object value, Kind kind, ZoneId zone) {
    int infinity = infinity(value);
    if (infinity != 0) {
      return infinite(infinity, kind);
    }
    LocalDateTime local = local(value, zone);
    return switch (kind) {
      case DATE -> local.toLocalDate();
      case TIME -> local.toLocalTime();
      case TIMESTAMP -> checked(local);
      default -> value instanceof Instant ? value : instant(local, zone);
    };
  }

  /** Returns the microseconds since midnight. */
  public static long micros(LocalTime time) {
    return (time.toNanoOfDay() + NANOS_IN_MICRO / 2) / NANOS_IN_MICRO;
  }

  /** Returns the time some microseconds after midnight, up to 24:00:00. */
  public static LocalTime time(long micros) {
    return micros == Interval.DAY ? LocalTime.MAX : LocalTime.ofNanoOfDay(micros * NANOS_IN_MICRO);
  }

  /** Rounds a time, timestamp, instant or interval to some digits after the seconds. */
  public static Object round(Object value, int digits) {
    long step = 1;
    for (int i = digits; i < 6; i++) {
      step *= 10;
    }
    if (value instanceof LocalTime time) {
      return time((micros(time) + step / 2) / step * step);
    }
    if (value instanceof long[] fields) {
      long rest = fields[2] % step;
      long rounded = fields[2] - rest + (2 * Math.abs(rest) >= step ? Long.signum(rest) * step : 0);
      if (Long.signum(rounded) * Long.signum(fields[2]) < 0) {
        throw outOfRange("interval");
      }
      return new long[] {fields[0], fields[1], rounded};
    }
    if (infinity(value) != 0) {
      return infinite(
          infinity(value), value instanceof Instant ? Kind.TIMESTAMPTZ : Kind.TIMESTAMP);
    }
    if (value instanceof Instant instant) {
      if (Math.abs(instant.getEpochSecond()) > 1L << 44) {
        throw outOfRange("timestamp");
      }
      return ((LocalDateTime) round(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), digits))
          .toInstant(ZoneOffset.UTC);
    }
    LocalDateTime stamp = checked((LocalDateTime) value);
    long nanos = step * NANOS_IN_MICRO;
    long rest = stamp.get(ChronoField.NANO_OF_SECOND) % nanos;
    // A half goes away from the year 2000, which is PostgreSQL's zero.
    boolean up = 2 * rest > nanos || (2 * rest == nanos && (stamp.getYear() >= 2000 || step == 1));
    return stamp.plusNanos(up ? nanos - rest : -rest);
  }

  /** Adds days to a date. */
  public static LocalDate plusDays(LocalDate date, long days) {
    return infinity(date) != 0 ? date : checked(date.plusDays(days));
  }

  /** Adds an interval to a timestamp, or to an instant on the calendar of a zone. */
  public static Object plus(Object value, Interval interval, ZoneId zone) {
    if (infinity(value) != 0) {
      return value;
    }
    if (!(value instanceof Instant start)) {
      return checked(
          ((LocalDateTime) value)
              .plusMonths(interval.months())
              .plusDays(interval.days())
              .plus(interval.micros(), ChronoUnit.MICROS));
    }
    Instant moved = start;
    if (interval.months() != 0) {
      moved = instant(checked(local(moved, zone).plusMonths(interval.months())), zone);
    }
    if (interval.days() != 0) {
      moved = instant(checked(local(moved, zone).plusDays(interval.days())), zone);
    }
    return round(moved.plus(interval.micros(), ChronoUnit.MICROS), 6);
  }

  /** Adds an interval to a time, round the clock. */
  public static LocalTime plus(LocalTime time, Interval interval) {
    return time(Math.floorMod(micros(time) + interval.micros() % Interval.DAY, Interval.DAY));
  }

  /** Returns the seconds from 1970 to a finite timestamp or instant. */
  public static BigDecimal epochSeconds(Object value) {
    Instant instant =
        value instanceof Instant exact
            ? exact
            : local(value, ZoneOffset.UTC).toInstant(ZoneOffset.UTC);
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano() / NANOS_IN_MICRO, 6));
  }

  /** Returns {@code a - b} for two timestamps or two instants, in days and less. */
  public static Interval minus(Object a, Object b) {
    if (infinity(a) != 0 || infinity(b) != 0) {
      throw SqlState.DATETIME_FIELD_OVERFLOW.error("cannot subtract infinite dates or timestamps");
    }
    return new Interval(
            0, 0, epochSeconds(a).subtract(epochSeconds(b)).unscaledValue().longValueExact())
        .justifyHours();
  }
}

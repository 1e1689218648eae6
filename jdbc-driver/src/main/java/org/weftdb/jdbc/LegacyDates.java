package org.weftdb.jdbc;

import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/**
 * Converts {@code java.sql}'s dates and times. Each is an instant that stands for a reading of the
 * wall clock in some zone: a calendar's, or without one, the JVM's.
 */
@SuppressWarnings({
  "JavaUtilDate",
  "JavaTimeDefaultTimeZone",
  "JavaLocalDateTimeGetNano",
  "JavaLocalTimeGetNano"
})
final class LegacyDates {
  /** The milliseconds that PostgreSQL's driver uses for infinity. */
  private static final long INFINITY = 9_223_372_036_825_200_000L;

  private static final long MINUS_INFINITY = -9_223_372_036_832_400_000L;
  private static final int NANOS_PER_MILLI = 1_000_000;

  private LegacyDates() {}

  /** Returns a date, time or timestamp as a parameter. */
  static Object toValue(java.util.Date value, @Nullable Calendar calendar, ZoneId session) {
    long millis = value.getTime();
    if (millis == INFINITY || millis == MINUS_INFINITY) {
      return millis > 0 ? "infinity" : "-infinity";
    }
    int nanos =
        value instanceof Timestamp stamp
            ? stamp.getNanos()
            : Math.floorMod(millis, 1000) * NANOS_PER_MILLI;
    TimeZone zone = calendar == null ? TimeZone.getDefault() : calendar.getTimeZone();
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(zone.getOffset(millis) / 1000);
    LocalDateTime local = LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), nanos, offset);
    if (isOld(local)) {
      local = fields(millis, zone).withNano(nanos);
    }
    if (value instanceof Date) {
      return local.toLocalDate();
    }
    if (value instanceof Time) {
      return local.toLocalTime();
    }
    // The wall clock is right for a timestamp. If it would give a timestamptz the wrong instant,
    // the value goes as text with its offset, from which each of the two takes what it needs.
    return isOld(local) || DateTimes.instant(local, session).equals(local.toInstant(offset))
        ? local
        : Text.format(Type.TIMESTAMP, Values.normal(local), session) + offset;
  }

  /** Returns a stored date, timestamp or instant as a {@code Timestamp}. */
  static Timestamp timestamp(Object value, @Nullable Calendar calendar) {
    if (DateTimes.infinity(value) != 0) {
      return new Timestamp(DateTimes.infinity(value) > 0 ? INFINITY : MINUS_INFINITY);
    }
    if (value instanceof Instant instant) {
      return Timestamp.from(instant);
    }
    LocalDateTime local = local(value, calendar);
    Timestamp stamp = new Timestamp(millis(local, calendar));
    stamp.setNanos(local.getNano());
    return stamp;
  }

  /** Returns the day of a stored date, timestamp or instant. */
  static Date date(Object value, @Nullable Calendar calendar) {
    return new Date(
        DateTimes.infinity(value) != 0
            ? timestamp(value, calendar).getTime()
            : millis(local(value, calendar).toLocalDate().atStartOfDay(), calendar));
  }

  /** Returns the time of day of a stored time, timestamp or instant. */
  static Time time(Object value, @Nullable Calendar calendar) {
    LocalTime time = local(value, calendar).toLocalTime();
    return new Time(
        millis(time.atDate(LocalDate.EPOCH), calendar) + time.getNano() / NANOS_PER_MILLI);
  }

  private static LocalDateTime local(Object value, @Nullable Calendar calendar) {
    if (value instanceof LocalTime time) {
      return time.atDate(LocalDate.EPOCH);
    }
    return value instanceof LocalDateTime local
        ? local
        : DateTimes.local(
            value, calendar == null ? ZoneId.systemDefault() : calendar.getTimeZone().toZoneId());
  }

  /** Before 1900 the two libraries disagree about zones, and before 1582 about the calendar. */
  private static boolean isOld(LocalDateTime local) {
    return local.getYear() <= 1900;
  }

  private static LocalDateTime fields(long millis, TimeZone zone) {
    Calendar fields = new GregorianCalendar(zone);
    fields.setTimeInMillis(millis);
    int year = fields.get(Calendar.YEAR);
    return LocalDate.of(
            fields.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - year : year,
            fields.get(Calendar.MONTH) + 1,
            1)
        .plusDays(fields.get(Calendar.DAY_OF_MONTH) - 1)
        .atTime(
            fields.get(Calendar.HOUR_OF_DAY),
            fields.get(Calendar.MINUTE),
            fields.get(Calendar.SECOND));
  }

  /** Returns the instant, to the second, at which a wall clock reads {@code local}. */
  private static long millis(LocalDateTime local, @Nullable Calendar calendar) {
    TimeZone zone = calendar == null ? TimeZone.getDefault() : calendar.getTimeZone();
    if (!isOld(local)) {
      return DateTimes.instant(local, zone.toZoneId()).getEpochSecond() * 1000;
    }
    Calendar fields = new GregorianCalendar(zone);
    fields.clear();
    int year = local.getYear();
    fields.set(Calendar.ERA, year < 1 ? GregorianCalendar.BC : GregorianCalendar.AD);
    fields.set(
        year < 1 ? 1 - year : year,
        local.getMonthValue() - 1,
        local.getDayOfMonth(),
        local.getHour(),
        local.getMinute(),
        local.getSecond());
    return fields.getTimeInMillis();
  }
}

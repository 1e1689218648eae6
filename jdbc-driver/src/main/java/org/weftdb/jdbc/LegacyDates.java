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
@SuppressWarnings({"JavaUtilDate", "JavaLocalDateTimeGetNano", "JavaLocalTimeGetNano"})
final class LegacyDates {
  /** The milliseconds that PostgreSQL's driver uses for infinity. */
  private static final long INFINITY = 9_223_372_036_825_200_000L;

  private static final long MINUS_INFINITY = -9_223_372_036_832_400_000L;
  private static final int NANOS_PER_MILLI = 1_000_000;

  /** Before 1900 the two libraries disagree about zones, and before 1582 about the calendar. */
  private static final int LAST_OLD_YEAR = 1900;

  private static final Instant END_OF_OLD =
      LocalDate.of(LAST_OLD_YEAR + 1, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);

  private LegacyDates() {}

  /** Returns a date, time or timestamp as a parameter. */
  static Object toValue(java.util.Date value, @Nullable Calendar calendar, ZoneId session) {
    long millis = value.getTime();
    if (millis == INFINITY || millis == MINUS_INFINITY) {
      return millis > 0 ? "infinity" : "-infinity";
    }
    TimeZone zone = zone(calendar);
    ZoneOffset offset = offset(zone, millis);
    LocalDateTime local = wallClock(value, zone, offset);
    if (value instanceof Date) {
      LocalDate day = local.toLocalDate();
      // To a timestamptz, a day is its midnight in the calendar's zone.
      return calendar != null
              && toValue(timestamp(day, calendar), calendar, session) instanceof String midnight
          ? midnight
          : day;
    }
    if (value instanceof Time) {
      return local.toLocalTime();
    }
    // The wall clock is right for a timestamp. If it would give a timestamptz the wrong instant,
    // the value goes as text with its offset, from which each of the two takes what it needs.
    return DateTimes.instant(local, session).equals(local.toInstant(offset))
        ? local
        : Text.format(Type.TIMESTAMPTZ, Values.normal(local.toInstant(offset)), offset);
  }

  /** Whether the text of a timestamp says which zone it is in. */
  static boolean namesZone(String text) {
    return Text.parse(Type.TIMESTAMPTZ, text, ZoneOffset.UTC)
        .equals(Text.parse(Type.TIMESTAMPTZ, text, ZoneOffset.ofHours(1)));
  }

  /** Returns a stored date, timestamp or instant as a {@code Timestamp}. */
  static Timestamp timestamp(Object value, @Nullable Calendar calendar) {
    if (DateTimes.infinity(value) != 0) {
      return new Timestamp(DateTimes.infinity(value) > 0 ? INFINITY : MINUS_INFINITY);
    }
    if (value instanceof Instant instant) {
      return instant.isBefore(END_OF_OLD)
          ? timestamp(DateTimes.local(instant, ZoneOffset.UTC), TimeZone.getTimeZone("UTC"))
          : Timestamp.from(instant);
    }
    return timestamp(local(value, calendar), zone(calendar));
  }

  private static Timestamp timestamp(LocalDateTime local, TimeZone zone) {
    Timestamp stamp = new Timestamp(millis(local, zone));
    stamp.setNanos(local.getNano());
    return stamp;
  }

  /** Returns the day of a stored date, timestamp or instant. */
  static Date date(Object value, @Nullable Calendar calendar) {
    return new Date(
        DateTimes.infinity(value) != 0
            ? timestamp(value, calendar).getTime()
            : millis(local(value, calendar).toLocalDate().atStartOfDay(), zone(calendar)));
  }

  /** Returns the time of day of a stored time, timestamp or instant. */
  static Time time(Object value, @Nullable Calendar calendar) {
    LocalDateTime time =
        onFirstDay(value instanceof LocalTime own ? own : local(value, calendar).toLocalTime());
    return new Time(millis(time, zone(calendar)) + time.getNano() / NANOS_PER_MILLI);
  }

  /** Places a time on 1 January 1970, whose end is 24:00:00. */
  private static LocalDateTime onFirstDay(LocalTime time) {
    return time.equals(LocalTime.MAX)
        ? LocalDate.EPOCH.plusDays(1).atStartOfDay()
        : time.atDate(LocalDate.EPOCH);
  }

  private static LocalDateTime local(Object value, @Nullable Calendar calendar) {
    if (value instanceof LocalTime time) {
      return onFirstDay(time);
    }
    if (value instanceof Instant) {
      Timestamp stamp = timestamp(value, calendar);
      TimeZone zone = zone(calendar);
      return wallClock(stamp, zone, offset(zone, stamp.getTime()));
    }
    return DateTimes.local(value, ZoneOffset.UTC);
  }

  private static TimeZone zone(@Nullable Calendar calendar) {
    return calendar == null ? TimeZone.getDefault() : calendar.getTimeZone();
  }

  private static ZoneOffset offset(TimeZone zone, long millis) {
    return ZoneOffset.ofTotalSeconds(zone.getOffset(millis) / 1000);
  }

  /** Returns what a clock in a zone reads at an instant, when the zone has that offset. */
  private static LocalDateTime wallClock(java.util.Date value, TimeZone zone, ZoneOffset offset) {
    long millis = value.getTime();
    int nanos =
        value instanceof Timestamp stamp
            ? stamp.getNanos()
            : Math.floorMod(millis, 1000) * NANOS_PER_MILLI;
    LocalDateTime local = LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), nanos, offset);
    return isOld(local) ? fields(millis, zone).withNano(nanos) : local;
  }

  private static boolean isOld(LocalDateTime local) {
    return local.getYear() <= LAST_OLD_YEAR;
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
  private static long millis(LocalDateTime local, TimeZone zone) {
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

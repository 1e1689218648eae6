package org.weftdb.sql.format;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.JulianFields;
import org.weftdb.sql.error.SqlState;

/**
 * The fields that a template has read, and the date and time that they make. A field of zero counts
 * as left out, and what is left out is at its least.
 */
final class ParsedFields {
  enum Field {
    CENTURY,
    YEAR,
    BEFORE_CHRIST,
    MONTH,
    WEEK,
    WEEK_OF_MONTH,
    JULIAN_DAY,
    DAY_OF_YEAR,
    DAY,
    /** From 1 for Sunday. */
    WEEKDAY,
    AFTERNOON,
    HOUR,
    MINUTE,
    SECOND,
    SECOND_OF_DAY,
    MILLISECOND,
    MICROSECOND,
    OFFSET_HOUR,
    OFFSET_MINUTE
  }

  private final int[] values = new int[Field.values().length];
  boolean twelveHours;
  boolean isoWeeks;
  int yearDigits;

  /** Zero if no offset was given. */
  int offsetSign;

  /** The digits after the second that the result keeps. */
  int precision = 6;

  @SuppressWarnings("EnumOrdinal")
  int get(Field field) {
    return values[field.ordinal()];
  }

  /** Sets a field, which may be given twice only with one value. */
  @SuppressWarnings("EnumOrdinal")
  void set(Field field, int value, DateTimeTemplate.Part part) {
    if (get(field) != 0 && get(field) != value) {
      throw SqlState.INVALID_DATETIME_FORMAT.error(
          "conflicting values for \"" + part.written() + "\" field in formatting string");
    }
    values[field.ordinal()] = value;
  }

  private int get(Field field, int ifAbsent) {
    return get(field) == 0 ? ifAbsent : get(field);
  }

  /** Throws {@code DateTimeException} or {@code ArithmeticException} if a field is out of range. */
  LocalDateTime local() {
    int seconds = get(Field.SECOND_OF_DAY);
    int hour = get(Field.HOUR, seconds / 3600);
    if (twelveHours) {
      if (hour < 1 || hour > 12) {
        throw SqlState.INVALID_DATETIME_FORMAT.error(
            "hour \"" + hour + "\" is invalid for the 12-hour clock");
      }
      hour = hour % 12 + 12 * get(Field.AFTERNOON);
    }
    return date()
        .atTime(
            hour,
            get(Field.MINUTE, seconds / 60 % 60),
            get(Field.SECOND, seconds % 60),
            Math.toIntExact(1_000_000L * get(Field.MILLISECOND) + 1000L * get(Field.MICROSECOND)));
  }

  ZoneId zone(ZoneId otherwise) {
    int hours = get(Field.OFFSET_HOUR);
    int minutes = get(Field.OFFSET_MINUTE);
    if (hours < 0 || hours > 15 || minutes < 0 || minutes > 59) {
      throw SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE.error(
          "time zone displacement out of range");
    }
    return offsetSign == 0
        ? otherwise
        : ZoneOffset.ofHoursMinutes(offsetSign * hours, offsetSign * minutes);
  }

  private LocalDate date() {
    LocalDate base =
        get(Field.JULIAN_DAY) == 0
            ? LocalDate.of(year(), 1, 1)
            : LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, get(Field.JULIAN_DAY));
    long dayOfYear = get(Field.DAY_OF_YEAR);
    if (get(Field.WEEK) != 0 && isoWeeks) {
      base =
          firstIsoDay(base.getYear()).plusWeeks(get(Field.WEEK) - 1L).plusDays(isoWeekday() - 1L);
    } else if (get(Field.WEEK) != 0) {
      dayOfYear = 7L * get(Field.WEEK) - 6;
    }
    int month = get(Field.MONTH, base.getMonthValue());
    int week = get(Field.WEEK_OF_MONTH);
    int day = week != 0 ? Math.toIntExact(7L * week - 6) : get(Field.DAY, base.getDayOfMonth());
    if (dayOfYear != 0 && (month <= 1 || day <= 1)) {
      if (base.getYear() == 0 && get(Field.BEFORE_CHRIST) == 0) {
        throw SqlState.INVALID_DATETIME_FORMAT.error(
            "cannot calculate day of year without year information");
      }
      if (isoWeeks) {
        return firstIsoDay(base.getYear()).plusDays(dayOfYear - 1);
      }
      // A day beyond the year's end is in a thirteenth month, which a month that is given replaces.
      long beyond = dayOfYear - base.lengthOfYear();
      LocalDate counted = beyond > 0 ? null : base.withDayOfYear((int) dayOfYear);
      month = month > 1 ? month : counted == null ? 13 : counted.getMonthValue();
      day = day > 1 ? day : counted == null ? Math.toIntExact(beyond) : counted.getDayOfMonth();
    }
    return LocalDate.of(base.getYear(), month, day);
  }

  private int isoWeekday() {
    int weekday = get(Field.WEEKDAY, 2);
    return weekday > 1 ? weekday - 1 : 7;
  }

  private static LocalDate firstIsoDay(int year) {
    return LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY);
  }

  /** Returns the year, counted through zero. */
  private int year() {
    long sign = get(Field.BEFORE_CHRIST) == 0 ? 1 : -1;
    long century = sign * get(Field.CENTURY);
    long year = get(Field.YEAR);
    if (year != 0 && (century == 0 || yearDigits > 2)) {
      return Math.toIntExact(sign * year < 0 ? sign * year + 1 : sign * year);
    }
    if (century == 0) {
      return 0;
    }
    long within = year == 0 ? (century > 0 ? 1 : 100) : year % 100 == 0 ? 100 : year % 100;
    return Math.toIntExact(
        century > 0 ? (century - 1) * 100 + within : (century + 1) * 100 - within + 1);
  }
}

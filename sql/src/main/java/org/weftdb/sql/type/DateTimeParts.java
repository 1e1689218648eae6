package org.weftdb.sql.type;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** The parts of a date and time that a text has given so far. Each can be given once. */
final class DateTimeParts {
  enum Part {
    YEAR,
    MONTH,
    DAY,
    DAY_OF_YEAR,
    HOUR,
    MINUTE,
    SECOND,
    ZONE,
    SUMMER,
    MERIDIEM,
    ERA,
    WEEKDAY,
    SPECIAL
  }

  private final String input;
  private final Type type;
  private final Map<Part, Integer> values = new EnumMap<>(Part.class);

  /** The microseconds after the second. */
  long fraction;

  /** Whether the year has one or two digits, and so is one from 1970 to 2069. */
  boolean shortYear;

  /** Whether the year counts through zero, and no era applies to it. */
  boolean exactYear;

  DateTimeParts(String input, Type type) {
    this.input = input;
    this.type = type;
  }

  boolean has(Part part) {
    return values.containsKey(part);
  }

  int get(Part part) {
    return values.getOrDefault(part, 0);
  }

  void set(Part part, int value) {
    expect(values.put(part, value) == null);
  }

  /** Takes a part back, and returns its value. */
  int remove(Part part) {
    return requireNonNull(values.remove(part));
  }

  boolean hasDate() {
    return has(Part.YEAR) && has(Part.MONTH) && has(Part.DAY);
  }

  boolean hasAnyDate() {
    return has(Part.YEAR) || has(Part.MONTH) || has(Part.DAY);
  }

  boolean hasTime() {
    return has(Part.HOUR) && has(Part.MINUTE) && has(Part.SECOND);
  }

  boolean hasAnyTime() {
    return has(Part.HOUR) || has(Part.MINUTE) || has(Part.SECOND);
  }

  /** Whether it has no more than a whole date, with or without a zone. */
  boolean isOnlyDate() {
    return hasDate()
        && values.size() == 3 + (has(Part.DAY_OF_YEAR) ? 1 : 0) + (has(Part.ZONE) ? 1 : 0);
  }

  void setDate(int year, int month, int day) {
    set(Part.YEAR, year);
    set(Part.MONTH, month);
    set(Part.DAY, day);
  }

  void setDate(LocalDate date) {
    setDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    exactYear = true;
  }

  void setTime(int hour, int minute, int second) {
    set(Part.HOUR, hour);
    set(Part.MINUTE, minute);
    set(Part.SECOND, second);
  }

  void setTime(long micros) {
    int seconds = (int) (micros / Interval.SECOND);
    setTime(seconds / 3600, seconds / 60 % 60, seconds % 60);
    fraction = micros % Interval.SECOND;
  }

  /** Checks the parts of the date that there are, and returns it if it is whole. */
  @Nullable LocalDate date() {
    int year = get(Part.YEAR);
    if (has(Part.YEAR) && !exactYear) {
      boolean beforeChrist = get(Part.ERA) < 0;
      expectInRange(year > 0 || (shortYear && !beforeChrist));
      year = beforeChrist ? 1 - year : !shortYear ? year : year + (year < 70 ? 2000 : 1900);
    }
    if (has(Part.DAY_OF_YEAR)) {
      return LocalDate.ofYearDay(year, 1).plusDays(get(Part.DAY_OF_YEAR) - 1L);
    }
    expectInRange(!has(Part.MONTH) || (get(Part.MONTH) >= 1 && get(Part.MONTH) <= 12));
    expectInRange(!has(Part.DAY) || (get(Part.DAY) >= 1 && get(Part.DAY) <= 31));
    return hasDate() ? LocalDate.of(year, get(Part.MONTH), get(Part.DAY)) : null;
  }

  /** Returns the microseconds since midnight. */
  long micros() {
    int hour = get(Part.HOUR);
    if (has(Part.MERIDIEM)) {
      expectInRange(hour <= 12);
      hour = hour % 12 + get(Part.MERIDIEM);
    }
    return hour * Interval.HOUR
        + get(Part.MINUTE) * Interval.MINUTE
        + get(Part.SECOND) * Interval.SECOND
        + fraction;
  }

  /** Checks that the clock shows no more than 24:00:00, with at most one leap second. */
  void checkClock(long micros) {
    expectInRange(
        get(Part.HOUR) <= 24
            && get(Part.MINUTE) <= 59
            && get(Part.SECOND) <= 60
            && micros <= Interval.DAY);
  }

  void expect(boolean condition) {
    if (!condition) {
      throw invalid();
    }
  }

  void expectInRange(boolean condition) {
    if (!condition) {
      throw overflow();
    }
  }

  SqlError invalid() {
    return DateTimeReader.invalid(type, input);
  }

  SqlError overflow() {
    return SqlState.DATETIME_FIELD_OVERFLOW.error(
        "date/time field value out of range: \"" + input + "\"");
  }
}

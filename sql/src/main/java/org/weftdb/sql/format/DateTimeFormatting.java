package org.weftdb.sql.format;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimeWriter;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.ZoneNames;

/** {@code to_char} of a timestamp, an instant or an interval. */
public final class DateTimeFormatting {
  private final Object value;
  private final ZoneId zone;
  private final String zoneSetting;

  /** The years, through zero; the month; the day; and the microseconds after that. */
  private final int year;

  private final int month;
  private final int day;
  private final long micros;

  private DateTimeFormatting(Object value, ZoneId zone, String zoneSetting) {
    this.value = value;
    this.zone = zone;
    this.zoneSetting = zoneSetting;
    if (isInterval()) {
      Interval interval = Interval.of(value);
      year = interval.months() / 12;
      month = interval.months() % 12;
      day = interval.days();
      micros = interval.micros();
    } else {
      LocalDateTime local = DateTimes.local(value, zone);
      year = local.getYear();
      month = local.getMonthValue();
      day = local.getDayOfMonth();
      micros = DateTimes.micros(local.toLocalTime());
    }
  }

  /** Writes a value, in a zone that the setting {@code timezone} shows as {@code zoneSetting}. */
  public static @Nullable String write(
      Object value, String template, ZoneId zone, String zoneSetting, Runnable tick) {
    if (template.isEmpty() || DateTimes.infinity(value) != 0) {
      return null;
    }
    DateTimeFormatting formatting = new DateTimeFormatting(value, zone, zoneSetting);
    StringBuilder out = new StringBuilder();
    for (DateTimeTemplate.Part part : DateTimeTemplate.parts(template, tick)) {
      tick.run();
      if (part.isNumber()) {
        String digits = formatting.digits(part);
        boolean ordinal =
            !part.ordinal().isEmpty() && !digits.isEmpty() && !part.pattern().equals("TZM");
        out.append(digits).append(ordinal ? TemplateText.ordinal(digits, part.ordinal()) : "");
      } else if (part.pattern().isEmpty()) {
        out.append(part.written());
      } else {
        out.append(TemplateText.inCaseOf(part.written(), formatting.word(part)));
      }
      Limits.checkValueSize(out.length());
    }
    return out.toString();
  }

  private boolean isInterval() {
    return value instanceof long[];
  }

  private String word(DateTimeTemplate.Part part) {
    boolean dotted = part.written().endsWith(".");
    int fill = part.modifier().isEmpty() ? 9 : 0;
    return switch (part.pattern()) {
      case "FX" -> "";
      case "AM", "PM" -> (micros / Interval.HOUR % 24 < 12 ? "A" : "P") + (dotted ? ".M." : "M");
      case "AD", "BC" -> date().getYear() > 0 ? (dotted ? "A.D." : "AD") : dotted ? "B.C." : "BC";
      case "MONTH" -> filled(date().getMonth().name(), fill);
      case "MON" -> date().getMonth().name().substring(0, 3);
      case "RM" -> year == 0 && month == 0 ? "" : filled(romanMonth(), part.isPadded() ? 4 : 0);
      case "DAY" -> filled(date().getDayOfWeek().name(), fill);
      case "DY" -> date().getDayOfWeek().name().substring(0, 3);
      case "TZH" -> offsetHours(2);
      case "OF" ->
          offsetHours(part.isPadded() ? 2 : 1)
              + (offset() % 3600 == 0 ? "" : ":" + padded(Math.abs(offset()) / 60 % 60, 2));
      default -> {
        checkNoInterval();
        yield value instanceof Instant instant ? ZoneNames.at(instant, zone, zoneSetting) : "";
      }
    };
  }

  /** The negative months of an interval count back from December. */
  private String romanMonth() {
    return TemplateText.roman(month > 0 ? month : month < 0 ? 13 + month : year > 0 ? 12 : 1);
  }

  private String offsetHours(int width) {
    return (offset() < 0 ? "-" : "+") + padded(Math.abs(offset()) / 3600, width);
  }

  private int offset() {
    checkNoInterval();
    return value instanceof Instant instant
        ? zone.getRules().getOffset(instant).getTotalSeconds()
        : 0;
  }

  private static String filled(String word, int width) {
    return word + " ".repeat(Math.max(0, width - word.length()));
  }

  private void checkNoInterval() {
    if (isInterval()) {
      throw SqlState.INVALID_DATETIME_FORMAT.error(
          "invalid format specification for an interval value");
    }
  }

  private LocalDate date() {
    checkNoInterval();
    return lenientDate();
  }

  /** Takes an interval's fields as a date, as the patterns of ISO weeks do. */
  private LocalDate lenientDate() {
    return LocalDate.of(year, 1, 1).plusMonths(month - 1L).plusDays(day - 1L);
  }

  private String digits(DateTimeTemplate.Part part) {
    int width = part.isPadded() ? part.width() : 0;
    long hour = micros / Interval.HOUR;
    long dayOfYear = isInterval() ? (12L * year + month) * 30 + day : date().getDayOfYear();
    return switch (part.pattern()) {
      case "HH24" -> signed(hour, width, hour);
      case "HH12", "HH" -> signed(hour % 12 == 0 ? 12 : hour % 12, width, hour);
      case "MI" -> signed(micros / Interval.MINUTE % 60, width);
      case "SS" -> signed(micros / Interval.SECOND % 60, width);
      case "SSSS", "SSSSS" -> padded(micros / Interval.SECOND, 0);
      case "Y,YYY" -> shown(year) / 1000 + "," + padded(shown(year) % 1000, 3);
      case "YYYY", "YYY", "YY", "Y" -> year(year, part);
      case "IYYY", "IYY", "IY", "I" -> year(lenientDate().get(IsoFields.WEEK_BASED_YEAR), part);
      case "IW" -> padded(isoWeek(), width);
      case "ID" -> padded(date().getDayOfWeek().getValue(), 0);
      case "IDDD" -> padded(7 * (isoWeek() - 1L) + lenientDate().getDayOfWeek().getValue(), width);
      case "MM" -> signed(month, width);
      case "DDD" -> padded(dayOfYear, width);
      case "DD" -> padded(day, width);
      case "D" -> padded(date().getDayOfWeek().getValue() % 7 + 1L, 0);
      case "WW" -> padded((dayOfYear - 1) / 7 + 1, width);
      case "W" -> padded((day - 1L) / 7 + 1, 0);
      case "CC" ->
          signed(
              isInterval() ? year / 100 : year > 0 ? (year - 1) / 100 + 1 : year / 100 - 1, width);
      case "J" -> padded(lenientDate().getLong(JulianFields.JULIAN_DAY), 0);
      case "Q" -> month == 0 ? "" : padded((month - 1) / 3 + 1L, 0);
      case "TZM" -> padded(Math.abs(offset()) / 60 % 60, 2);
      default ->
          padded(micros % Interval.SECOND / (long) Math.pow(10, 6 - part.width()), part.width());
    };
  }

  private int isoWeek() {
    return lenientDate().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
  }

  /** A year before Christ has no sign, but the years of an interval do. */
  private int shown(int someYear) {
    return isInterval() || someYear > 0 ? someYear : 1 - someYear;
  }

  private String year(int someYear, DateTimeTemplate.Part part) {
    int places = part.width();
    long kept = places == 4 ? shown(someYear) : shown(someYear) % (long) Math.pow(10, places);
    return signed(kept, part.isPadded() && places > 1 ? places : 0, shown(year));
  }

  private static String signed(long number, int width) {
    return signed(number, width, number);
  }

  /** Pads a number, leaving one more place if the field that it comes from is negative. */
  private static String signed(long number, int width, long field) {
    return padded(number, width > 0 && field < 0 ? width + 1 : width);
  }

  /** Pads a number to a width that includes its sign. */
  private static String padded(long number, int width) {
    StringBuilder out = new StringBuilder(number < 0 ? "-" : "");
    return DateTimeWriter.pad(out, Math.abs(number), width - out.length()).toString();
  }
}

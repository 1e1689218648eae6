package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimeWriter;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Text;

/** {@code to_char} of a timestamp, an instant or an interval. */
final class DateTimeFormatting {
  private static final List<String> ROMAN_MONTHS =
      List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

  private final Object value;
  private final ZoneId zone;

  private DateTimeFormatting(Object value, ZoneId zone) {
    this.value = value;
    this.zone = zone;
  }

  static @Nullable String write(Object value, String picture, ZoneId zone) {
    if (picture.isEmpty() || DateTimes.infinity(value) != 0) {
      return null;
    }
    DateTimeFormatting formatting = new DateTimeFormatting(value, zone);
    StringBuilder out = new StringBuilder();
    for (DateTimePicture.Part part : DateTimePicture.parts(picture)) {
      if (part.isNumber()) {
        formatting.appendNumber(out, part);
      } else {
        out.append(
            part.pattern().isEmpty()
                ? part.written()
                : inCaseOf(part.written(), formatting.word(part)));
      }
    }
    return out.toString();
  }

  private static String inCaseOf(String written, String upper) {
    if (Character.isLowerCase(written.charAt(0))) {
      return Text.lower(upper);
    }
    return Character.isLowerCase(written.charAt(1))
        ? upper.charAt(0) + Text.lower(upper.substring(1))
        : upper;
  }

  private String word(DateTimePicture.Part part) {
    boolean dotted = part.written().endsWith(".");
    return switch (part.pattern()) {
      case "FX" -> "";
      case "AM", "PM" -> (field("hour") % 24 < 12 ? "A" : "P") + (dotted ? ".M." : "M");
      case "AD", "BC" -> time().getYear() > 0 ? (dotted ? "A.D." : "AD") : dotted ? "B.C." : "BC";
      case "MONTH" -> filled(time().getMonth().name(), 9, part);
      case "MON" -> time().getMonth().name().substring(0, 3);
      case "RM" -> filled(ROMAN_MONTHS.get(time().getMonthValue() - 1), 4, part);
      case "DAY" -> filled(time().getDayOfWeek().name(), 9, part);
      case "DY" -> time().getDayOfWeek().name().substring(0, 3);
      case "OF" -> DateTimeWriter.offset(time().getOffset(), false);
      case "TZH" -> DateTimeWriter.offset(time().getOffset(), true).substring(0, 3);
      default -> zoneName(time());
    };
  }

  private String zoneName(ZonedDateTime time) {
    if (!(value instanceof Instant)) {
      return "";
    }
    return zone.equals(ZoneOffset.UTC)
        ? "UTC"
        : DateTimeFormatter.ofPattern("zzz", Locale.US).format(time);
  }

  private static String filled(String word, int width, DateTimePicture.Part part) {
    return part.modifier().isEmpty() ? word + " ".repeat(width - word.length()) : word;
  }

  private ZonedDateTime time() {
    if (value instanceof LocalDateTime local) {
      return local.atZone(ZoneOffset.UTC);
    }
    if (value instanceof Instant instant) {
      return instant.atZone(zone);
    }
    throw SqlState.INVALID_DATETIME_FORMAT.error(
        "invalid format specification for an interval value");
  }

  private void appendNumber(StringBuilder out, DateTimePicture.Part part) {
    long number = number(part);
    long size = Math.abs(number);
    out.append(number < 0 ? "-" : "");
    if (part.pattern().equals("Y,YYY")) {
      DateTimeWriter.pad(out.append(size / 1000).append(','), size % 1000, 3);
    } else {
      DateTimeWriter.pad(
          out, size, part.modifier().equals("FM") && !part.isFraction() ? 1 : part.width());
    }
    if (!part.ordinal().isEmpty()) {
      int last = size % 100 / 10 == 1 || size % 10 > 3 ? 0 : (int) (size % 10);
      out.append(inCaseOf(part.ordinal(), List.of("TH", "ST", "ND", "RD").get(last)));
    }
  }

  private long number(DateTimePicture.Part part) {
    return switch (part.pattern()) {
      case "HH24" -> field("hour");
      case "HH12", "HH" -> field("hour") % 12 == 0 ? 12 : field("hour") % 12;
      case "MI" -> field("minute");
      case "SS" -> field("second");
      case "SSSS", "SSSSS" -> field("hour") * 3600 + field("minute") * 60 + field("second");
      case "YYYY", "Y,YYY" -> year("year");
      case "YYY", "YY", "Y" -> year("year") % (long) Math.pow(10, part.width());
      case "IYYY" -> year("isoyear");
      case "IYY", "IY", "I" -> year("isoyear") % (long) Math.pow(10, part.width());
      case "IW" -> field("week");
      case "ID" -> field("isodow");
      case "IDDD" -> 7 * (field("week") - 1) + field("isodow");
      case "MM" -> field("month");
      case "DDD" -> field("doy");
      case "DD" -> field("day");
      case "D" -> field("dow") + 1;
      case "WW" -> (field("doy") + 6) / 7;
      case "W" -> (field("day") + 6) / 7;
      case "CC" -> field("century");
      case "J" -> field("julian");
      case "Q" -> field("quarter");
      case "TZM" -> Math.abs(time().getOffset().getTotalSeconds()) / 60 % 60;
      default -> field("microsecond") % Interval.SECOND / (long) Math.pow(10, 6 - part.width());
    };
  }

  /** A year before Christ has no sign, but the years of an interval do. */
  private long year(String unit) {
    return value instanceof long[] ? field(unit) : Math.abs(field(unit));
  }

  private long field(String unit) {
    return requireNonNull(DateTimeFields.extract(unit, value, zone)).longValue();
  }
}

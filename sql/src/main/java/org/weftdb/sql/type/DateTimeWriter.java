package org.weftdb.sql.type;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Writes dates and times in ISO style. */
public final class DateTimeWriter {
  private DateTimeWriter() {}

  /** Writes a date, time, timestamp or instant; for JSON, with a {@code T} and a full offset. */
  static String format(Object value, ZoneId zone, boolean json) {
    StringBuilder out = new StringBuilder(32);
    if (value instanceof LocalTime time) {
      return appendTime(out, time).toString();
    }
    int infinity = DateTimes.infinity(value);
    if (infinity != 0) {
      return infinity > 0 ? "infinity" : "-infinity";
    }
    LocalDateTime local = DateTimes.local(value, zone);
    int year = local.getYear();
    pad(out, year > 0 ? year : 1 - year, 4).append('-');
    pad(out, local.getMonthValue(), 2).append('-');
    pad(out, local.getDayOfMonth(), 2);
    if (!(value instanceof LocalDate)) {
      appendTime(out.append(json ? 'T' : ' '), local.toLocalTime());
    }
    if (value instanceof Instant instant) {
      out.append(offset(zone.getRules().getOffset(instant), json));
    }
    return out.append(year > 0 ? "" : " BC").toString();
  }

  /** Writes an offset, with its minutes if they are wanted or not zero. */
  public static String offset(ZoneOffset offset, boolean minutes) {
    String id = offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId();
    return minutes || offset.getTotalSeconds() % 3600 != 0 ? id : id.substring(0, 3);
  }

  private static StringBuilder appendTime(StringBuilder out, LocalTime time) {
    long micros = DateTimes.micros(time);
    appendClock(out, micros / Interval.HOUR, micros % Interval.HOUR);
    return out;
  }

  static void appendClock(StringBuilder out, long hours, long micros) {
    pad(out, hours, 2).append(':');
    pad(out, micros / Interval.MINUTE, 2).append(':');
    pad(out, micros / Interval.SECOND % 60, 2);
    if (micros % Interval.SECOND != 0) {
      pad(out.append('.'), micros % Interval.SECOND, 6);
      while (out.charAt(out.length() - 1) == '0') {
        out.setLength(out.length() - 1);
      }
    }
  }

  /** Appends a number that is not negative, after enough zeros to fill a width. */
  public static StringBuilder pad(StringBuilder out, long number, int width) {
    String digits = Long.toString(number);
    return out.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
  }
}

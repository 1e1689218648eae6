package org.weftdb.sql.type;

import org.weftdb.sql.error.SqlState;

/** The text forms of an interval: {@code 1 year 2 mons 3 days 04:05:06}, and ISO 8601's. */
public final class IntervalText {
  private static final int LONGEST = 256;

  private IntervalText() {}

  static String format(Interval interval) {
    StringBuilder out = new StringBuilder();
    boolean afterNegative = false;
    int[] counts = {interval.months() / 12, interval.months() % 12, interval.days()};
    String[] units = {" year", " mon", " day"};
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] != 0) {
        out.append(out.isEmpty() ? "" : " ").append(afterNegative && counts[i] > 0 ? "+" : "");
        out.append(counts[i]).append(units[i]).append(counts[i] == 1 ? "" : "s");
        afterNegative = counts[i] < 0;
      }
    }
    long micros = interval.micros();
    if (micros != 0 || out.isEmpty()) {
      out.append(out.isEmpty() ? "" : " ").append(micros < 0 ? "-" : afterNegative ? "+" : "");
      DateTimeWriter.appendClock(
          out, Math.abs(micros / Interval.HOUR), Math.abs(micros % Interval.HOUR));
    }
    return out.toString();
  }

  /**
   * Reads an interval for a type with some fields, such as {@code day to hour}. A last number
   * without a unit counts the last field, and what is smaller than that is dropped.
   */
  public static Interval parse(String input, String fields) {
    Interval interval;
    try {
      interval =
          input.length() > LONGEST
              ? null
              : input.startsWith("P")
                  ? IsoIntervalReader.read(input)
                  : IntervalReader.read(input, fields);
    } catch (ArithmeticException | NumberFormatException e) {
      throw SqlState.INTERVAL_FIELD_OVERFLOW.error(
          "interval field value out of range: \"" + input + "\"");
    }
    if (interval == null) {
      throw DateTimeReader.invalid(Type.INTERVAL, input);
    }
    return interval.keeping(fields);
  }

  /**
   * Returns the one spelling of a unit of time that has several, or else the word itself. Only ten
   * letters count.
   */
  public static String unit(String word) {
    return switch (word.substring(0, Math.min(word.length(), 10))) {
      case "us", "usec", "usecs", "usecond", "useconds", "microsecon" -> "microsecond";
      case "ms", "msec", "msecs", "msecond", "mseconds", "millisecon" -> "millisecond";
      case "s", "sec", "secs", "seconds" -> "second";
      case "m", "min", "mins", "minutes" -> "minute";
      case "h", "hr", "hrs", "hours" -> "hour";
      case "d", "days" -> "day";
      case "w", "weeks" -> "week";
      case "mon", "mons", "months" -> "month";
      case "qtr" -> "quarter";
      case "y", "yr", "yrs", "years" -> "year";
      case "dec", "decs", "decades" -> "decade";
      case "c", "cent", "centuries" -> "century";
      case "mil", "mils", "millennia", "millennium" -> "millennium";
      default -> word;
    };
  }
}

package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** The text forms of an interval: {@code 1 year 2 mons 3 days 04:05:06}, and ISO 8601's. */
public final class IntervalText {
  private static final int LONGEST = 256;

  private final String input;
  private final String text;
  private final Set<String> seen = new HashSet<>();
  private int at;
  private Interval sum = new Interval(0, 0, 0);

  private IntervalText(String input) {
    this.input = input;
    this.text = input.strip().toLowerCase(Locale.ROOT);
  }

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
    IntervalText reader = new IntervalText(input);
    reader.expect(input.length() <= LONGEST);
    try {
      if (reader.take("p")) {
        reader.readIso();
      } else {
        reader.readWords(fields);
      }
    } catch (ArithmeticException e) {
      throw reader.overflow();
    }
    reader.expect(!reader.seen.isEmpty());
    return reader.sum.keeping(fields);
  }

  /** Returns the one spelling of a unit of time that has several, or else the word itself. */
  public static String unit(String word) {
    return switch (word) {
      case "us", "usec", "usecs", "microseconds" -> "microsecond";
      case "ms", "msec", "msecs", "milliseconds" -> "millisecond";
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
      case "mil", "mils", "millennia" -> "millennium";
      default -> word;
    };
  }

  private void readIso() {
    boolean time = false;
    while (at < text.length()) {
      if (take("t")) {
        time = true;
        continue;
      }
      BigDecimal count = number();
      expect(at < text.length());
      String letter = text.substring(at, ++at);
      add(count, letter.equals("m") && !time ? "month" : unit(letter));
    }
  }

  private void readWords(String fields) {
    String bareUnit = Interval.lastField(fields);
    take("@");
    for (skipSpace(); at < text.length(); skipSpace()) {
      if (take("ago")) {
        expect(at == text.length());
        sum = sum.negate();
        return;
      }
      boolean negative = text.startsWith("-", at);
      BigDecimal count = number();
      if (take(":")) {
        readClock(count, negative, fields.equals("minute to second"));
      } else if (take("-")) {
        add(count, "year");
        add(signed(below(12), negative), "month");
      } else {
        skipSpace();
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
          at++;
        }
        add(
            count,
            at > start ? unit(text.substring(start, at)) : at == text.length() ? bareUnit : "day");
      }
    }
  }

  private void readClock(BigDecimal first, boolean negative, boolean minutesFirst) {
    BigDecimal second = below(60);
    if (second.scale() > 0 || (minutesFirst && !text.startsWith(":", at))) {
      add(first, "minute");
      add(signed(second, negative), "second");
      return;
    }
    add(first, "hour");
    add(signed(second, negative), "minute");
    add(take(":") ? signed(below(61), negative) : BigDecimal.ZERO, "second");
  }

  private BigDecimal below(int limit) {
    BigDecimal value = number();
    if (value.signum() < 0 || value.doubleValue() >= limit) {
      throw overflow();
    }
    return value;
  }

  private static BigDecimal signed(BigDecimal value, boolean negative) {
    return negative ? value.negate() : value;
  }

  private void add(BigDecimal count, String unit) {
    expect(seen.add(unit));
    sum =
        sum.plus(
            switch (unit) {
              case "microsecond" -> micros(count, 1);
              case "millisecond" -> micros(count, 1000);
              case "second" -> micros(count, Interval.SECOND);
              case "minute" -> micros(count, Interval.MINUTE);
              case "hour" -> micros(count, Interval.HOUR);
              case "day" -> days(count, 1);
              case "week" -> days(count, 7);
              case "month" ->
                  new Interval(count.toBigInteger().intValueExact(), 0, 0)
                      .plus(days(count.remainder(BigDecimal.ONE), Interval.DAYS_IN_MONTH));
              case "year" -> months(count, 12);
              case "decade" -> months(count, 120);
              case "century" -> months(count, 1200);
              case "millennium" -> months(count, 12_000);
              default -> throw invalid();
            });
  }

  private static Interval micros(BigDecimal count, long each) {
    return new Interval(0, 0, whole(count, each).longValueExact());
  }

  private static Interval days(BigDecimal count, int each) {
    BigDecimal days = count.multiply(BigDecimal.valueOf(each));
    return new Interval(
        0,
        days.toBigInteger().intValueExact(),
        whole(days.remainder(BigDecimal.ONE), Interval.DAY).longValueExact());
  }

  private static Interval months(BigDecimal count, int each) {
    return new Interval(whole(count, each).intValueExact(), 0, 0);
  }

  private static BigDecimal whole(BigDecimal count, long each) {
    return count.multiply(BigDecimal.valueOf(each)).setScale(0, RoundingMode.HALF_EVEN);
  }

  private BigDecimal number() {
    boolean negative = take("-");
    if (negative || take("+")) {
      skipSpace();
    }
    int start = at;
    at = Numbers.skipDigits(text, at);
    if (take(".")) {
      at = Numbers.skipDigits(text, at);
    }
    String digits = text.substring(start, at);
    expect(!digits.isEmpty() && !digits.equals("."));
    return signed(new BigDecimal(digits), negative);
  }

  private boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == ',')) {
      at++;
    }
  }

  private void expect(boolean condition) {
    if (!condition) {
      throw invalid();
    }
  }

  private SqlError invalid() {
    return DateTimeReader.invalid(Type.INTERVAL, input);
  }

  private SqlError overflow() {
    return SqlState.INTERVAL_FIELD_OVERFLOW.error(
        "interval field value out of range: \"" + input + "\"");
  }
}

package org.weftdb.sql.type;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.DateTimeTokens.Shape;
import org.weftdb.sql.type.DateTimeTokens.Token;

/**
 * Reads an interval in words, such as {@code 1 year 2 days ago}, or as the standard writes it, such
 * as {@code 1-2 3 4:05:06}. It goes from right to left, since a unit follows its number.
 */
final class IntervalReader {
  private static final List<String> CLOCK =
      List.of("hour", "minute", "second", "millisecond", "microsecond");

  private final String fields;
  private final IntervalSum sum = new IntervalSum();
  private final Set<String> seen = new HashSet<>();

  /** The unit of the next number to the left. */
  private String unit;

  private boolean ago;

  private IntervalReader(String fields) {
    this.fields = fields;
    this.unit = Interval.lastField(fields);
  }

  /** Returns null if the text is no interval, or gives a unit twice. */
  static @Nullable Interval read(String text, String fields) {
    List<Token> tokens = DateTimeTokens.split(text);
    if (tokens == null) {
      return null;
    }
    IntervalReader reader = new IntervalReader(fields);
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (!reader.read(tokens.get(i))) {
        return null;
      }
    }
    if (reader.ago) {
      reader.sum.negate();
    }
    return reader.seen.isEmpty() ? null : reader.sum.total();
  }

  private boolean read(Token token) {
    String text = token.text();
    if (token.shape() == Shape.WORD) {
      ago |= text.equals("ago");
      unit = IntervalText.unit(text);
      return text.equals("ago")
          || List.of("quarter", "timezone").contains(unit)
          || new IntervalSum().add(0, 0, unit);
    }
    if (token.shape() == Shape.TIME) {
      return clock(text, false);
    }
    if (token.shape() == Shape.SIGNED && text.contains(":")) {
      try {
        return clock(text.substring(1), text.startsWith("-"));
      } catch (ArithmeticException | NumberFormatException e) {
        return false;
      }
    }
    return number(text, token.shape() == Shape.SIGNED ? 1 : 0);
  }

  private boolean number(String text, int start) {
    int end = Numbers.skipDigits(text, start);
    long whole = end == start ? 0 : Long.parseLong(text, 0, end, 10);
    int sign = text.startsWith("-") ? -1 : 1;
    double fraction = 0;
    if (end < text.length()) {
      int last = Numbers.skipDigits(text, end + 1);
      if (text.charAt(end) == '-') {
        int months = last == end + 1 ? 0 : Integer.parseInt(text, end + 1, last, 10);
        if (months >= 12) {
          throw new ArithmeticException();
        }
        whole = Math.addExact(Math.multiplyExact(whole, 12), (long) sign * months);
        unit = "month";
      } else if (text.charAt(end) == '.') {
        fraction = sign * Double.parseDouble("0" + text.substring(end, last));
      } else {
        return false;
      }
      if (last < text.length()) {
        return false;
      }
    }
    boolean valid =
        sum.add(whole, fraction, unit)
            && claim(unit.equals("second") && fraction != 0 ? CLOCK.subList(2, 5) : List.of(unit));
    unit = unit.equals("hour") ? "day" : unit;
    return valid;
  }

  private boolean clock(String text, boolean negative) {
    int point = text.indexOf('.');
    String[] numbers = (point < 0 ? text : text.substring(0, point)).split(":", -1);
    if (numbers.length < 2
        || numbers.length > 3
        || text.contains("-")
        || (point >= 0 && Numbers.skipDigits(text, point + 1) < text.length())) {
      return false;
    }
    long[] parts = new long[3];
    int first = numbers.length == 2 && (point >= 0 || fields.equals("minute to second")) ? 1 : 0;
    for (int i = 0; i < numbers.length; i++) {
      parts[first + i] = numbers[i].isEmpty() ? 0 : Long.parseLong(numbers[i]);
    }
    if (parts[1] > 59 || parts[2] > 60) {
      throw new ArithmeticException();
    }
    double fraction = point < 0 ? 0 : Double.parseDouble("0" + text.substring(point));
    long micros =
        Math.addExact(
            Math.multiplyExact(parts[0], Interval.HOUR),
            parts[1] * Interval.MINUTE
                + parts[2] * Interval.SECOND
                + (long) Math.rint(fraction * 1e6));
    sum.setMicros(negative ? -micros : micros);
    unit = "day";
    return claim(CLOCK);
  }

  private boolean claim(List<String> units) {
    return units.stream().allMatch(seen::add);
  }
}

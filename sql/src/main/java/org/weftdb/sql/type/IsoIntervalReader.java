package org.weftdb.sql.type;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads an interval of ISO 8601: {@code P1Y2M3DT4H5M6S}, {@code P0001-02-03T04:05:06} or {@code
 * P00010203T040506}.
 */
final class IsoIntervalReader {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  private static final List<String> DATE = List.of("year", "month", "day", "week");
  private static final List<String> TIME = List.of("hour", "minute", "second");

  private final IntervalSum sum = new IntervalSum();

  private IsoIntervalReader() {}

  /** Returns null if the text, which starts with {@code P}, is no interval. */
  static @Nullable Interval read(String text) {
    IsoIntervalReader reader = new IsoIntervalReader();
    String[] halves = text.substring(1).split("T", -1);
    boolean valid = text.length() > 1;
    for (int i = 0; valid && i < halves.length; i++) {
      valid = reader.half(halves[i], i > 0);
    }
    return valid ? reader.sum.total() : null;
  }

  private boolean half(String text, boolean time) {
    List<String> units = time ? TIME : DATE;
    Matcher number = NUMBER.matcher(text);
    for (int at = 0; at < text.length(); at = number.end() + 1) {
      if (!number.region(at, text.length()).lookingAt()) {
        return false;
      }
      int unit =
          number.end() == text.length()
              ? -1
              : (time ? "HMS" : "YMDW").indexOf(text.charAt(number.end()));
      if (unit < 0) {
        return at == 0 && withoutLetters(text, time);
      }
      add(number.group(), units.get(unit));
    }
    return true;
  }

  private boolean withoutLetters(String text, boolean time) {
    List<String> units = time ? TIME : DATE;
    Matcher number = NUMBER.matcher(text);
    int sign = text.startsWith("-") ? 1 : 0;
    if (number.matches() && Numbers.skipDigits(text, sign) - sign == (time ? 6 : 8)) {
      double value = Double.parseDouble(text);
      long packed = (long) value;
      sum.add(packed / 10_000, 0, units.get(0));
      sum.add(packed / 100 % 100, 0, units.get(1));
      sum.add(packed % 100, 0, units.get(2));
      return sum.add(0, value - (double) packed, time ? "microsecond" : "day");
    }
    for (int i = 0, at = 0; i < 3 && number.region(at, text.length()).lookingAt(); i++) {
      add(number.group(), units.get(i));
      if (number.end() == text.length() || text.charAt(number.end()) != (time ? ':' : '-')) {
        return number.end() == text.length();
      }
      at = number.end() + 1;
    }
    return false;
  }

  private void add(String number, String unit) {
    double value = Double.parseDouble(number);
    if (Math.abs(value) > 1e15) {
      throw new ArithmeticException();
    }
    sum.add((long) value, value - (double) (long) value, unit);
  }
}

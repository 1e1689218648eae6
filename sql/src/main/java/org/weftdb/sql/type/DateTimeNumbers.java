package org.weftdb.sql.type;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.type.DateTimeParts.Part;

/**
 * Reads the numbers in a date or time. What one means follows from its length and from the parts
 * that came before it; where that leaves a choice, the order is month, day, year.
 */
final class DateTimeNumbers {
  private final DateTimeParts parts;

  DateTimeNumbers(DateTimeParts parts) {
    this.parts = parts;
  }

  /** Reads a whole date such as {@code 2020-01-31}, {@code 31-jan-2020} or {@code 2020.031}. */
  void date(String text) {
    List<String> numbers = new ArrayList<>();
    boolean namedMonth = false;
    for (int at = 0; at < text.length(); ) {
      while (!DateTimeTokens.isDigit(text.charAt(at))
          && !DateTimeTokens.isLetter(text.charAt(at))) {
        parts.expect(++at < text.length());
      }
      int end = Numbers.skipDigits(text, at);
      if (end > at) {
        numbers.add(text.substring(at, end));
      } else {
        while (end < text.length() && DateTimeTokens.isLetter(text.charAt(end))) {
          end++;
        }
        int month = DateTimeWords.month(text.substring(at, end));
        parts.expect(month > 0);
        parts.set(Part.MONTH, month);
        namedMonth = true;
      }
      at = end + 1;
    }
    for (String number : numbers) {
      single(number, namedMonth);
    }
    parts.expect(parts.isOnlyDate());
  }

  /** Reads one part of a date, or after a whole date, a packed time. */
  void single(String text, boolean namedMonth) {
    int point = Numbers.skipDigits(text, 0);
    parts.expect(point > 0);
    int value = Integer.parseInt(text, 0, point, 10);
    if (point > 2 && point < text.length()) {
      packed(text, true);
      return;
    }
    if (point < text.length()) {
      parts.fraction = fraction(text.substring(point));
    }
    boolean year = parts.has(Part.YEAR);
    boolean month = parts.has(Part.MONTH);
    boolean day = parts.has(Part.DAY);
    boolean longer = text.length() > 2;
    if (text.length() == 3 && year && !month && !day && value >= 1 && value <= 366) {
      parts.set(Part.DAY_OF_YEAR, value);
      parts.set(Part.MONTH, 1);
      parts.set(Part.DAY, 1);
    } else if (year && month && day) {
      packed(text, true);
    } else if (!year && (day ? month : longer && (!month || namedMonth))) {
      parts.set(Part.YEAR, value);
      parts.shortYear = !longer;
    } else if (month) {
      parts.set(Part.DAY, value);
    } else {
      parts.expect(!(year && day));
      parts.set(Part.MONTH, value);
    }
  }

  /** Reads {@code yyyymmdd} or {@code yymmdd}, or else {@code hhmmss} or {@code hhmm}. */
  void packed(String text, boolean timeOnly) {
    int point = text.indexOf('.');
    String digits = point < 0 ? text : text.substring(0, point);
    int length = digits.length();
    if (point >= 0) {
      parts.fraction = fraction(text.substring(point));
    }
    parts.expect(Numbers.skipDigits(digits, 0) == length);
    if (point < 0 && !timeOnly && !parts.hasDate() && length >= 6) {
      parts.setDate(
          Integer.parseInt(digits, 0, length - 4, 10),
          pair(digits, length - 4),
          pair(digits, length - 2));
      parts.shortYear = length == 6;
    } else {
      parts.expect(length == 4 || length == 6);
      parts.setTime(pair(digits, 0), pair(digits, 2), length == 6 ? pair(digits, 4) : 0);
    }
  }

  private static int pair(String digits, int at) {
    return Integer.parseInt(digits, at, at + 2, 10);
  }

  /** Two numbers are hours and minutes, unless a fraction shows the second to be seconds. */
  void clock(String text) {
    int point = text.indexOf('.');
    String[] numbers = (point < 0 ? text : text.substring(0, point)).split(":", -1);
    parts.expect(numbers.length <= 3);
    int[] fields = new int[3];
    int first = point >= 0 && numbers.length == 2 ? 1 : 0;
    for (int i = 0; i < numbers.length; i++) {
      fields[first + i] = numbers[i].isEmpty() ? 0 : Integer.parseInt(numbers[i]);
    }
    parts.fraction = point < 0 ? 0 : fraction(text.substring(point));
    parts.expectInRange(fields[1] <= 59 && fields[2] <= 60);
    parts.setTime(fields[0], fields[1], fields[2]);
  }

  /** Reads a point and the digits after it, as microseconds. */
  long fraction(String text) {
    parts.expect(Numbers.skipDigits(text, 1) == text.length());
    return (long) Math.rint(Double.parseDouble("0" + text) * Interval.SECOND);
  }
}

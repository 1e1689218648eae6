package org.weftdb.sql.type;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * Reads dates and times: ISO 8601, {@code 1962/2/18}, {@code 2/18/1962}, {@code 18 Feb 1962},
 * {@code 19620218}, each with a time, an offset or a zone, and words such as {@code today}.
 */
final class DateTimeReader {
  private static final int LONGEST = 128;

  private final String input;
  private final String text;
  private final Type type;
  private final List<String> dateFields = new ArrayList<>(3);
  private int at;
  private int namedMonth;
  private long micros = -1;
  private boolean beforeChrist;
  private @Nullable LocalDate date;
  private ZoneId zone;

  private DateTimeReader(String input, Type type, ZoneId zone) {
    this.input = input;
    this.text = input.strip();
    this.type = type;
    this.zone = zone;
  }

  static Object parse(String input, Type type, ZoneId zone) {
    DateTimeReader reader = new DateTimeReader(input, type, zone);
    try {
      return reader.read();
    } catch (DateTimeException | NumberFormatException e) {
      throw reader.overflow();
    }
  }

  static SqlError invalid(Type type, String input) {
    return SqlState.INVALID_DATETIME_FORMAT.error(
        "invalid input syntax for type "
            + type.name()
            + ": \""
            + Text.show(Type.TEXT, input)
            + "\"");
  }

  private Object read() {
    expect(text.length() <= LONGEST);
    Kind kind = type.kind();
    if (text.equalsIgnoreCase("now")) {
      return DateTimes.convert(Instant.now().truncatedTo(ChronoUnit.MICROS), kind, zone);
    }
    if (kind != Kind.TIME && text.equalsIgnoreCase("epoch")) {
      return DateTimes.convert(Instant.EPOCH, kind, ZoneOffset.UTC);
    }
    if (kind != Kind.TIME
        && (text.equalsIgnoreCase("infinity") || text.equalsIgnoreCase("-infinity"))) {
      return DateTimes.infinite(text.startsWith("-") ? -1 : 1, kind);
    }
    while (at < text.length()) {
      readField();
    }
    if (kind == Kind.TIME) {
      if (micros < 0 && dateFields.size() == 1) {
        readPackedTime(dateFields.get(0));
      }
      expect(micros >= 0);
      return DateTimes.time(micros);
    }
    LocalDate day = DateTimes.checked(date == null ? assembleDate() : date);
    if (kind == Kind.DATE) {
      return day;
    }
    return DateTimes.convert(
        day.atStartOfDay().plus(Math.max(0, micros), ChronoUnit.MICROS), kind, zone);
  }

  private void readField() {
    char c = text.charAt(at);
    boolean dated = isDated();
    if (c >= '0' && c <= '9') {
      String digits = digits();
      if (take(':')) {
        readClock(Integer.parseInt(digits), Integer.parseInt(digits()));
      } else if (dated) {
        readPackedTime(digits);
      } else if (dateFields.isEmpty()
          && namedMonth == 0
          && type.kind() != Kind.TIME
          && (digits.length() == 8 || (digits.length() == 6 && !text.startsWith("-", at)))) {
        int year = digits.length() - 4;
        date =
            date(
                digits.substring(0, year),
                digits.substring(year, year + 2),
                digits.substring(year + 2));
      } else {
        dateFields.add(digits);
      }
    } else if (c == '+' || (c == '-' && (dated || micros >= 0))) {
      readOffset();
    } else if (Character.isLetter(c)) {
      readWord();
    } else {
      expect(Character.isWhitespace(c) || "-/.,".indexOf(c) >= 0);
      at++;
    }
  }

  private boolean isDated() {
    return date != null || dateFields.size() + (namedMonth > 0 ? 1 : 0) >= 3;
  }

  /** Two numbers are hours and minutes, unless a fraction shows the second to be seconds. */
  private void readClock(int first, int second) {
    if (text.startsWith(".", at)) {
      setTime(0, first, second);
    } else {
      setTime(first, second, take(':') ? Integer.parseInt(digits()) : 0);
    }
  }

  private void readPackedTime(String digits) {
    expect(digits.length() == 4 || digits.length() == 6);
    int packed = Integer.parseInt(digits) * (digits.length() == 4 ? 100 : 1);
    setTime(packed / 10_000, packed / 100 % 100, packed % 100);
  }

  private void setTime(int hours, int minutes, int seconds) {
    expect(micros < 0);
    long fraction = take('.') ? (long) Math.rint(Double.parseDouble("0." + digits()) * 1e6) : 0;
    micros =
        hours * Interval.HOUR + minutes * Interval.MINUTE + seconds * Interval.SECOND + fraction;
    if (minutes > 59 || seconds > 60 || micros > Interval.DAY) {
      throw overflow();
    }
  }

  private void readOffset() {
    int start = at++;
    digits();
    while (take(':')) {
      digits();
    }
    ZoneOffset offset = Zones.offset(text.substring(start, at));
    if (offset == null || Math.abs(offset.getTotalSeconds()) >= 16 * 3600) {
      throw SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE.error(
          "time zone displacement out of range: \"" + input + "\"");
    }
    zone = offset;
  }

  private void readWord() {
    int start = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    String word = text.substring(start, at).toUpperCase(Locale.ROOT);
    switch (word) {
      case "T", "AD", "AT", "ON" -> {}
      case "BC" -> beforeChrist = true;
      case "AM", "PM" -> {
        expect(micros >= 0);
        if (micros >= 13 * Interval.HOUR) {
          throw overflow();
        }
        micros = micros % (12 * Interval.HOUR) + (word.equals("PM") ? 12 * Interval.HOUR : 0);
      }
      case "TODAY" -> date = LocalDate.now(zone);
      case "TOMORROW" -> date = LocalDate.now(zone).plusDays(1);
      case "YESTERDAY" -> date = LocalDate.now(zone).minusDays(1);
      case "ALLBALLS" -> setTime(0, 0, 0);
      default -> readName(word, start);
    }
  }

  private void readName(String word, int start) {
    for (Month month : Month.values()) {
      if (word.length() >= 3 && month.name().startsWith(word)) {
        namedMonth = month.getValue();
        return;
      }
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      if (word.length() >= 3 && day.name().startsWith(word)) {
        return;
      }
    }
    // Only where a zone can stand, and in the shape of one, is an unknown word an unknown zone.
    boolean zoneLike =
        (isDated() || type.kind() == Kind.TIME)
            && at < text.length()
            && "-+/.0123456789".indexOf(text.charAt(at)) >= 0;
    while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    String name = text.substring(start, at);
    ZoneId named = zoneLike ? Zones.inQuery(name) : Zones.named(name);
    if (named == null) {
      throw invalid(type, input);
    }
    zone = named;
  }

  private LocalDate assembleDate() {
    expect(dateFields.size() == (namedMonth > 0 ? 2 : 3));
    boolean yearFirst = dateFields.get(0).length() > 2;
    if (namedMonth > 0) {
      return date(
          dateFields.get(yearFirst ? 0 : 1),
          Integer.toString(namedMonth),
          dateFields.get(yearFirst ? 1 : 0));
    }
    return yearFirst
        ? date(dateFields.get(0), dateFields.get(1), dateFields.get(2))
        : date(dateFields.get(2), dateFields.get(0), dateFields.get(1));
  }

  private LocalDate date(String yearDigits, String month, String day) {
    int year = Integer.parseInt(yearDigits);
    if (yearDigits.length() <= 2 && !beforeChrist) {
      year += year < 70 ? 2000 : 1900;
    }
    if (year == 0) {
      throw overflow();
    }
    return LocalDate.of(
        beforeChrist ? 1 - year : year, Integer.parseInt(month), Integer.parseInt(day));
  }

  private String digits() {
    int start = at;
    at = Numbers.skipDigits(text, at);
    expect(at > start);
    return text.substring(start, at);
  }

  private boolean take(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(boolean condition) {
    if (!condition) {
      throw invalid(type, input);
    }
  }

  private SqlError overflow() {
    return SqlState.DATETIME_FIELD_OVERFLOW.error(
        "date/time field value out of range: \"" + input + "\"");
  }
}

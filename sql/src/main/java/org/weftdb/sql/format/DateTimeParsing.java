package org.weftdb.sql.format;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.format.DateTimeTemplate.Part;
import org.weftdb.sql.format.ParsedFields.Field;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** {@code to_date} and {@code to_timestamp} of text. */
public final class DateTimeParsing {
  private static final List<String> MONTHS = Stream.of(Month.values()).map(Month::name).toList();
  private static final List<String> DAYS =
      IntStream.range(0, 7).mapToObj(i -> DayOfWeek.SUNDAY.plus(i).name()).toList();

  /** From December back, so that each comes before those that it begins with. */
  private static final List<String> ROMAN_MONTHS =
      IntStream.range(0, 12).mapToObj(i -> TemplateText.roman(12 - i)).toList();

  private static final Set<String> ISO = Set.of("IYYY", "IYY", "IY", "I", "IW", "ID", "IDDD");
  private static final Set<String> GREGORIAN =
      Set.of(
          "Y,YYY", "YYYY", "YYY", "YY", "Y", "MONTH", "MON", "MM", "RM", "WW", "W", "DDD", "DD",
          "D");

  private final String text;
  private final ParsedFields fields = new ParsedFields();
  private int at;

  /** The characters skipped since the last field, less the template's that matched none. */
  private int spare;

  /** Whether {@code FX} has made each character of the template pass exactly one. */
  private boolean exact;

  private boolean gregorian;

  /** Whether digits follow the field at hand, so that it must have exactly its width. */
  private boolean crowded;

  private DateTimeParsing(String text) {
    this.text = text;
  }

  /** Does {@code to_date}. */
  public static LocalDate date(String text, String template, Runnable tick) {
    ParsedFields fields = read(text, template, tick);
    LocalDate date = fields.local().toLocalDate();
    fields.zone(ZoneOffset.UTC);
    return DateTimes.checked(date);
  }

  /** Does {@code to_timestamp}. */
  public static Object instant(String text, String template, ZoneId zone, Runnable tick) {
    ParsedFields fields = read(text, template, tick);
    return DateTimes.round(DateTimes.instant(fields.local(), fields.zone(zone)), fields.precision);
  }

  private static ParsedFields read(String text, String template, Runnable tick) {
    DateTimeParsing reader = new DateTimeParsing(text);
    List<Part> parts = DateTimeTemplate.parts(template, tick);
    for (int i = 0; i < parts.size() && reader.at < text.length(); i++) {
      tick.run();
      Part part = parts.get(i);
      reader.exact |= part.pattern().equals("FX");
      if (i == 0 || !part.pattern().isEmpty()) {
        reader.skipSpace();
      }
      if (part.pattern().isEmpty()) {
        reader.skip(part);
      } else {
        reader.crowded =
            part.isPadded()
                && part.ordinal().isEmpty()
                && i + 1 < parts.size()
                && isDigits(parts.get(i + 1));
        reader.readField(part);
        reader.spare = reader.exact ? reader.spare : 0;
        reader.skipSpace();
      }
    }
    return reader.fields;
  }

  private static boolean isDigits(Part part) {
    return part.isNumber() || TemplateText.isDigit(part.written().charAt(0));
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isSeparator(char c) {
    return isSpace(c) || (c > ' ' && c < 127 && !Character.isLetterOrDigit(c));
  }

  private void skipSpace() {
    while (!exact && isSpace(peek())) {
      at++;
      spare++;
    }
  }

  private void skipCharacter() {
    at += at < text.length() ? Character.charCount(text.codePointAt(at)) : 0;
  }

  /** A separator in the template passes any separator, and a letter passes any character. */
  private void skip(Part part) {
    if (!exact && part.modifier().isEmpty() && isSeparator(part.written().charAt(0))) {
      boolean found = isSeparator(peek());
      at += found ? 1 : 0;
      spare -= found ? 0 : 1;
    } else if (!exact && spare > 0) {
      spare--;
    } else {
      skipCharacter();
    }
  }

  private void readField(Part part) {
    String pattern = part.pattern();
    fields.isoWeeks |= ISO.contains(pattern);
    gregorian |= GREGORIAN.contains(pattern);
    if (fields.isoWeeks && gregorian) {
      throw SqlState.INVALID_DATETIME_FORMAT
          .error("invalid combination of date conventions")
          .hint("Do not mix Gregorian and ISO week date conventions in a formatting template.");
    }
    fields.twelveHours |= List.of("AM", "PM", "HH", "HH12").contains(pattern);
    if (!part.isNumber()) {
      readWord(part);
      return;
    }
    readNumber(part);
    for (int i = 0; i < part.ordinal().length() && !part.pattern().equals("TZM"); i++) {
      skipCharacter();
    }
  }

  private void readWord(Part part) {
    boolean dotted = part.written().endsWith(".");
    switch (part.pattern()) {
      case "FX" -> {}
      case "AM", "PM" ->
          fields.set(
              Field.AFTERNOON,
              among(dotted ? List.of("A.M.", "P.M.") : List.of("AM", "PM"), 4, part),
              part);
      case "AD", "BC" ->
          fields.set(
              Field.BEFORE_CHRIST,
              among(dotted ? List.of("A.D.", "B.C.") : List.of("AD", "BC"), 4, part),
              part);
      case "MONTH" -> fields.set(Field.MONTH, among(MONTHS, 9, part) + 1, part);
      case "MON" -> fields.set(Field.MONTH, among(MONTHS, 3, part) + 1, part);
      case "RM" -> fields.set(Field.MONTH, 12 - among(ROMAN_MONTHS, 4, part), part);
      case "DAY" -> fields.set(Field.WEEKDAY, among(DAYS, 9, part) + 1, part);
      case "DY" -> fields.set(Field.WEEKDAY, among(DAYS, 3, part) + 1, part);
      case "TZH" -> {
        // A separator of the template may have passed the sign already.
        boolean signed = "+- ".indexOf(peek()) >= 0;
        at += signed ? 1 : 0;
        fields.offsetSign = (signed || spare > 0) && text.charAt(at - 1) == '-' ? -1 : 1;
        fields.set(Field.OFFSET_HOUR, integer(part), part);
      }
      default -> throw SqlError.unsupported("reading the pattern " + part.written());
    }
  }

  /** Reads the first letters of one of some words, and returns which it is. */
  private int among(List<String> words, int letters, Part part) {
    for (int i = 0; i < words.size(); i++) {
      int length = Math.min(letters, words.get(i).length());
      if (text.regionMatches(true, at, words.get(i), 0, length)) {
        at += length;
        return i;
      }
    }
    throw invalid(part);
  }

  private void readNumber(Part part) {
    int start = at;
    int value = part.pattern().equals("Y,YYY") ? yearWithComma(part) : integer(part);
    int length = at - start;
    switch (part.pattern()) {
      case "HH", "HH12", "HH24" -> fields.set(Field.HOUR, value, part);
      case "MI" -> fields.set(Field.MINUTE, value, part);
      case "SS" -> fields.set(Field.SECOND, value, part);
      case "SSSS", "SSSSS" -> fields.set(Field.SECOND_OF_DAY, value, part);
      case "MS" -> fields.set(Field.MILLISECOND, fraction(value, 3 - length), part);
      case "US", "FF1", "FF2", "FF3", "FF4", "FF5", "FF6" -> {
        fields.set(Field.MICROSECOND, fraction(value, 6 - length), part);
        fields.precision = part.pattern().equals("US") ? fields.precision : part.width();
      }
      case "TZM" -> {
        fields.offsetSign = fields.offsetSign == 0 ? 1 : fields.offsetSign;
        fields.set(Field.OFFSET_MINUTE, value, part);
      }
      case "MM" -> fields.set(Field.MONTH, value, part);
      case "DDD", "IDDD" -> fields.set(Field.DAY_OF_YEAR, value, part);
      case "DD" -> fields.set(Field.DAY, value, part);
      case "D" -> fields.set(Field.WEEKDAY, value, part);
      case "ID" -> fields.set(Field.WEEKDAY, value >= 7 ? 1 : value + 1, part);
      case "WW", "IW" -> fields.set(Field.WEEK, value, part);
      case "W" -> fields.set(Field.WEEK_OF_MONTH, value, part);
      case "J" -> fields.set(Field.JULIAN_DAY, value, part);
      case "CC" -> fields.set(Field.CENTURY, value, part);
      case "Q" -> {}
      default -> {
        fields.yearDigits = part.width();
        fields.set(Field.YEAR, part.width() < 4 && length < 4 ? near2020(value) : value, part);
      }
    }
  }

  private static int fraction(int digits, int missing) {
    return digits * (int) Math.pow(10, Math.max(0, missing));
  }

  /** Completes the last digits of a year. */
  private static int near2020(int year) {
    return year + (year < 70 ? 2000 : year < 100 ? 1900 : year < 520 ? 2000 : 1000);
  }

  private int yearWithComma(Part part) {
    long thousands = integer(part, Integer.MAX_VALUE);
    if (peek() != ',') {
      throw invalid(part);
    }
    at++;
    return Math.toIntExact(1000 * thousands + integer(part, 3));
  }

  private int integer(Part part) {
    if (!crowded) {
      return integer(part, Integer.MAX_VALUE);
    }
    int start = at;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    int value = integer(part, part.width());
    if (at - start < part.width()) {
      at = start;
      throw invalid(part).hint("If the text is not of fixed width, use the \"FM\" modifier.");
    }
    return value;
  }

  /** Reads a number of at most some characters, its sign included, after any white space. */
  private int integer(Part part, int most) {
    while (isSpace(peek())) {
      at++;
    }
    int start = at;
    at += peek() == '-' || peek() == '+' ? 1 : 0;
    int first = at;
    while (at - start < most && TemplateText.isDigit(peek())) {
      at++;
    }
    if (at == first) {
      throw invalid(part);
    }
    try {
      return Integer.parseInt(text, start, at, 10);
    } catch (NumberFormatException e) {
      throw DateTimes.outOfRange("value for \"" + part.written() + "\" in source string is");
    }
  }

  private SqlError invalid(Part part) {
    return SqlState.INVALID_DATETIME_FORMAT.error(
        "invalid value \""
            + Text.show(Type.TEXT, text.substring(at))
            + "\" for \""
            + part.written()
            + "\"");
  }
}

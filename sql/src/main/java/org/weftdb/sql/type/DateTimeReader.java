package org.weftdb.sql.type;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimeParts.Part;
import org.weftdb.sql.type.DateTimeTokens.Shape;
import org.weftdb.sql.type.DateTimeTokens.Token;

/**
 * Reads dates and times: ISO 8601, {@code 1962/2/18}, {@code 2/18/1962}, {@code 18 Feb 1962},
 * {@code 19620218}, {@code 1962.049}, {@code J2437714}, each with a time, an offset or a zone, and
 * words such as {@code today}.
 */
final class DateTimeReader {
  private static final int LONGEST = 128;
  private static final String DATE = "9999-99-99";
  private static final String CLOCK = " 99:99:99";
  private static final String OFFSET = "+99:99";
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private final String input;
  private final Kind kind;
  private final DateTimeParts parts;
  private final DateTimeNumbers numbers;
  private final ZoneId sessionZone;
  private @Nullable ZoneId zone;
  private @Nullable ZoneAbbreviation abbreviation;
  private boolean namedMonth;

  /** The word, such as {@code t} or {@code j}, that says what the next number is; or "". */
  private String label = "";

  /** {@code epoch}, {@code infinity} or {@code -infinity}; or "". */
  private String special = "";

  private DateTimeReader(String input, Type type, ZoneId zone) {
    this.input = input;
    this.kind = type.kind();
    this.parts = new DateTimeParts(input, type);
    this.numbers = new DateTimeNumbers(parts);
    this.sessionZone = zone;
  }

  static Object parse(String input, Type type, ZoneId zone) {
    DateTimeReader reader = new DateTimeReader(input, type, zone);
    try {
      return reader.readUsual() ? reader.moment() : reader.read();
    } catch (DateTimeException | NumberFormatException e) {
      throw reader.parts.overflow();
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

  /**
   * Reads the form that nearly all text has, {@code 2020-01-31[ 12:00:00[.5][+01:00]]}, without
   * splitting it. Returns false, having read nothing, for any other.
   */
  private boolean readUsual() {
    int length = input.length();
    if (kind == Kind.TIME || length > LONGEST || !has(DATE, 0)) {
      return false;
    }
    int clockEnd = DATE.length() + CLOCK.length();
    int offsetStart =
        input.startsWith(".", clockEnd) ? Numbers.skipDigits(input, clockEnd + 1) : clockEnd;
    int rest = length - offsetStart;
    boolean timed =
        has(CLOCK, DATE.length())
            && (rest == 0
                || ((rest == 3 || rest == 6) && has(OFFSET.substring(0, rest), offsetStart)));
    if (!timed && length > DATE.length()) {
      return false;
    }
    parts.setDate(100 * pair(0) + pair(2), pair(5), pair(8));
    if (timed) {
      parts.setTime(pair(11), pair(14), pair(17));
      parts.fraction =
          offsetStart == clockEnd ? 0 : numbers.fraction(input.substring(clockEnd, offsetStart));
      parts.checkClock(parts.micros());
    }
    if (timed && rest > 0) {
      offset(input.substring(offsetStart));
    }
    return true;
  }

  /** Whether the input has a shape at some place. A 9 is any digit, and a plus either sign. */
  private boolean has(String shape, int at) {
    boolean fits = at + shape.length() <= input.length();
    for (int i = 0; fits && i < shape.length(); i++) {
      char wanted = shape.charAt(i);
      char c = input.charAt(at + i);
      fits = wanted == '9' ? DateTimeTokens.isDigit(c) : c == wanted || (wanted == '+' && c == '-');
    }
    return fits;
  }

  private int pair(int at) {
    return Integer.parseInt(input, at, at + 2, 10);
  }

  private Object read() {
    String text = input.strip();
    List<Token> tokens = text.length() > LONGEST ? null : DateTimeTokens.split(text);
    if (tokens == null) {
      throw parts.invalid();
    }
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      switch (token.shape()) {
        case WORD -> word(token.text(), i + 1 < tokens.size() ? tokens.get(i + 1) : null);
        case TIME -> clock(token.text());
        case SIGNED -> offset(token.text());
        case DATE -> dashed(token.text(), i == 0 && startsWithDate(tokens, Shape.DATE));
        case NUMBER -> number(token.text(), i == 0 && startsWithDate(tokens, Shape.NUMBER));
      }
    }
    return kind == Kind.TIME ? time() : moment();
  }

  /** Whether the text of a time has a date before it. */
  private static boolean startsWithDate(List<Token> tokens, Shape first) {
    return tokens.size() > 1
        && (tokens.get(tokens.size() - 1).shape() == Shape.DATE
            || (first == Shape.DATE && tokens.get(1).shape() == Shape.TIME));
  }

  private Object time() {
    boolean dated = parts.date() != null;
    long micros = parts.micros();
    parts.checkClock(micros);
    ZoneId named = abbreviation == null ? zone : null;
    parts.expect(parts.hasTime() && (dated || named == null || named.getRules().isFixedOffset()));
    parts.expect(
        dated || !parts.hasAnyDate() || (parts.has(Part.ZONE) && zone instanceof ZoneOffset));
    parts.expect(!parts.has(Part.SUMMER) || parts.has(Part.ZONE));
    return DateTimes.time(micros);
  }

  private Object moment() {
    LocalDate date = parts.date();
    long micros = parts.micros();
    if (!special.isEmpty()) {
      return special.equals("epoch")
          ? DateTimes.convert(Instant.EPOCH, kind, ZoneOffset.UTC)
          : DateTimes.infinite(special.startsWith("-") ? -1 : 1, kind);
    }
    if (date == null) {
      throw parts.invalid();
    }
    LocalDateTime local = date.atStartOfDay().plus(micros, ChronoUnit.MICROS);
    ZoneId meant =
        abbreviation != null ? abbreviation.at(local) : zone != null ? zone : sessionZone;
    if (parts.get(Part.SUMMER) > 0) {
      parts.expect(zone instanceof ZoneOffset);
      local = kind == Kind.TIMESTAMPTZ ? local.minusHours(1) : local;
    }
    return switch (kind) {
      case DATE -> DateTimes.checked(date);
      case TIMESTAMP -> DateTimes.checked(local);
      default -> DateTimes.instant(local, meant);
    };
  }

  private void clock(String text) {
    if (kind != Kind.TIME) {
      parts.expect(label.isEmpty() || label.equals("t"));
      label = "";
    }
    numbers.clock(text);
    if (kind != Kind.TIME) {
      parts.checkClock(parts.micros());
    }
  }

  private void offset(String text) {
    int end = 1;
    while (end < text.length()
        && (DateTimeTokens.isDigit(text.charAt(end)) || text.charAt(end) == ':')) {
      end++;
    }
    ZoneOffset offset = Zones.east(text.substring(0, end));
    if (offset == null) {
      throw SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE.error(
          "time zone displacement out of range: \"" + input + "\"");
    }
    parts.expect(end == text.length());
    setZone(offset);
  }

  private void setZone(ZoneId given) {
    parts.set(Part.ZONE, 0);
    zone = given;
  }

  /** Reads a date, or after one, a region or a packed time with an offset. */
  private void dashed(String text, boolean leadsTime) {
    boolean digit = DateTimeTokens.isDigit(text.charAt(0));
    int dash = text.indexOf('-');
    if (kind == Kind.TIME
        ? leadsTime
        : label.isEmpty() && !(parts.has(Part.MONTH) && parts.has(Part.DAY))) {
      numbers.date(text);
    } else if (digit || !label.isEmpty()) {
      parts.expect(dash > 0 && digit && (isJulian() || label.isEmpty() || label.equals("t")));
      offset(text.substring(dash));
      if (isJulian()) {
        labelled(text.substring(0, dash));
      } else {
        numbers.packed(text.substring(0, dash), kind == Kind.TIME);
      }
      label = "";
    } else {
      setZone(Zones.inSetting(text));
    }
  }

  private boolean isJulian() {
    return label.startsWith("j");
  }

  private void number(String text, boolean leadsTime) {
    int point = text.indexOf('.');
    if (!label.isEmpty()) {
      labelled(text);
      label = "";
    } else if (point >= 0 && (kind == Kind.TIME ? leadsTime : !parts.hasAnyDate())) {
      numbers.date(text);
    } else if (kind == Kind.TIME) {
      numbers.packed(text, true);
    } else if (point > 2 || (text.length() >= 6 && !(parts.hasAnyDate() && parts.hasAnyTime()))) {
      numbers.packed(text, false);
    } else {
      numbers.single(text, namedMonth);
    }
  }

  /** Reads the number after a word, as in {@code y2001m02d04} or {@code J2451187.5}. */
  private void labelled(String text) {
    if (label.equals("t")) {
      numbers.packed(text, true);
      return;
    }
    int point = Numbers.skipDigits(text, 0);
    int value = point == 0 ? 0 : Integer.parseInt(text, 0, point, 10);
    boolean whole = point == text.length();
    parts.expect(whole || isJulian() || label.equals("s"));
    special = "";
    switch (label) {
      case "y" -> parts.set(Part.YEAR, value);
      case "m" ->
          parts.set(
              parts.has(Part.MONTH) && parts.has(Part.HOUR) ? Part.MINUTE : Part.MONTH, value);
      case "d" -> parts.set(Part.DAY, value);
      case "h" -> parts.set(Part.HOUR, value);
      case "mm" -> parts.set(Part.MINUTE, value);
      case "s" -> {
        parts.set(Part.SECOND, value);
        parts.fraction = whole ? 0 : numbers.fraction(text.substring(point));
      }
      default -> {
        parts.expect(isJulian());
        parts.setDate(LocalDate.ofEpochDay(value - JULIAN_DAY_OF_1970));
        if (!whole) {
          parts.setTime((long) (Double.parseDouble("0" + text.substring(point)) * Interval.DAY));
        }
      }
    }
  }

  private void word(String word, @Nullable Token next) {
    switch (word) {
      case "at", "on" -> {}
      case "ad", "bc" -> parts.set(Part.ERA, word.equals("bc") ? -1 : 1);
      case "am", "pm" -> parts.set(Part.MERIDIEM, word.equals("pm") ? 12 : 0);
      case "dst" -> parts.set(Part.SUMMER, 1);
      case "t" -> {
        parts.expect(kind == Kind.TIME || parts.hasDate());
        parts.expect(next != null && next.shape() != Shape.WORD && next.shape() != Shape.SIGNED);
        label = word;
      }
      case "y", "m", "d", "h", "mm", "s", "j", "jd", "julian", "dow", "doy", "isodow", "isoyear" ->
          label = word;
      case "allballs" -> {
        parts.setTime(0);
        setZone(ZoneOffset.UTC);
      }
      case "now" -> now();
      case "today", "tomorrow", "yesterday" -> {
        parts.expect(kind != Kind.TIME);
        parts.setDate(
            LocalDate.now(sessionZone)
                .plusDays(word.equals("today") ? 0 : word.equals("tomorrow") ? 1 : -1));
      }
      case "epoch", "infinity", "-infinity" -> {
        parts.expect(kind != Kind.TIME);
        parts.set(Part.SPECIAL, 0);
        special = word;
      }
      default -> name(word);
    }
  }

  private void now() {
    ZonedDateTime now = ZonedDateTime.now(sessionZone).truncatedTo(ChronoUnit.MICROS);
    parts.setTime(DateTimes.micros(now.toLocalTime()));
    if (kind != Kind.TIME) {
      parts.setDate(now.toLocalDate());
      setZone(now.getOffset());
    }
  }

  private void name(String word) {
    int month = DateTimeWords.month(word);
    if (month > 0) {
      parts.expect(kind != Kind.TIME);
      // In "18 Feb", the number was taken for the month.
      if (parts.has(Part.MONTH) && !namedMonth && !parts.has(Part.DAY)) {
        parts.expect(parts.get(Part.MONTH) >= 1 && parts.get(Part.MONTH) <= 31);
        parts.set(Part.DAY, parts.remove(Part.MONTH));
      }
      parts.set(Part.MONTH, month);
      namedMonth = true;
    } else if (DateTimeWords.isWeekday(word)) {
      parts.expect(kind != Kind.TIME);
      parts.set(Part.WEEKDAY, 0);
    } else {
      ZoneAbbreviation found = ZoneAbbreviation.find(word);
      ZoneId named = found != null ? found.zone() : Zones.regionOrPosix(word);
      if (named == null) {
        throw parts.invalid();
      }
      setZone(named);
      abbreviation = found;
      if (found != null && found.summer()) {
        parts.set(Part.SUMMER, 0);
      }
    }
  }
}

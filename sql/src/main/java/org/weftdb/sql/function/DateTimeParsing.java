package org.weftdb.sql.function;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** {@code to_date} and {@code to_timestamp} of text. What the text leaves out is at its least. */
final class DateTimeParsing {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,9}");
  private static final Pattern WORD = Pattern.compile("[a-zA-Z]+");
  private static final Pattern ABBREVIATION = Pattern.compile("[a-zA-Z]{3}");
  private static final Pattern MERIDIEM = Pattern.compile("(?i)[ap](m|\\.m\\.)");

  private final String text;
  private final Map<String, Integer> fields = new HashMap<>();
  private int at;

  /** The characters skipped since the last field, less the template's that matched none. */
  private int spare;

  private int offsetSign = 1;

  private DateTimeParsing(String text) {
    this.text = text;
  }

  static ZonedDateTime read(String text, String picture, ZoneId zone) {
    DateTimeParsing reader = new DateTimeParsing(text);
    List<DateTimePicture.Part> parts = DateTimePicture.parts(picture);
    reader.skipSpace();
    for (int i = 0; i < parts.size() && reader.at < text.length(); i++) {
      DateTimePicture.Part part = parts.get(i);
      if (part.pattern().isEmpty()) {
        reader.skip(part.written().codePointAt(0));
      } else if (!part.pattern().equals("FX")) {
        reader.skipSpace();
        reader.readField(part, i + 1 < parts.size() && isDigits(parts.get(i + 1)));
        reader.spare = 0;
        reader.skipSpace();
      }
    }
    return reader.result(zone);
  }

  private static boolean isDigits(DateTimePicture.Part part) {
    return part.isNumber() || Character.isDigit(part.written().charAt(0));
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
      spare++;
    }
  }

  /** A separator in the template passes any separator, and a letter passes any character. */
  private void skip(int written) {
    if (!Character.isLetterOrDigit(written)) {
      boolean found = !Character.isLetterOrDigit(text.charAt(at));
      at += found ? 1 : 0;
      spare -= found ? 0 : 1;
    } else if (spare > 0) {
      spare--;
    } else {
      at += Character.charCount(text.codePointAt(at));
    }
  }

  /** Reads a field, to its usual width only if it is {@code crowded} by digits after it. */
  private void readField(DateTimePicture.Part part, boolean crowded) {
    String pattern = part.pattern();
    if (pattern.equals("TZH")) {
      // A separator of the template may have passed the sign already.
      boolean signed = text.startsWith("-", at) || text.startsWith("+", at);
      at += signed ? 1 : 0;
      offsetSign = (signed || spare > 0) && text.charAt(at - 1) == '-' ? -1 : 1;
    }
    switch (pattern) {
      case "MONTH", "MON" ->
          fields.put("MM", month(take(pattern.equals("MON") ? ABBREVIATION : WORD, part), part));
      case "DAY", "DY" -> take(pattern.equals("DY") ? ABBREVIATION : WORD, part);
      case "AM", "PM" ->
          fields.put("PM", Text.lower(take(MERIDIEM, part)).startsWith("p") ? 12 : 0);
      case "HH", "HH12" -> {
        fields.put("HH24", Integer.parseInt(digits(part, crowded)));
        fields.putIfAbsent("PM", 0);
      }
      case "YY" -> {
        String digits = digits(part, crowded);
        int year = Integer.parseInt(digits);
        fields.put("YYYY", year + (digits.length() > 2 ? 0 : year < 70 ? 2000 : 1900));
      }
      case "MS", "US", "FF1", "FF2", "FF3", "FF4", "FF5", "FF6" ->
          fields.put("US", Integer.parseInt((digits(part, crowded) + "00000").substring(0, 6)));
      case "YYYY", "MM", "DD", "DDD", "HH24", "MI", "SS", "TZH", "TZM", "D", "Q" ->
          fields.put(pattern, Integer.parseInt(digits(part, crowded)));
      default -> throw SqlError.unsupported("reading the pattern " + pattern);
    }
  }

  private String digits(DateTimePicture.Part part, boolean crowded) {
    boolean fixed = crowded && part.modifier().isEmpty() && part.ordinal().isEmpty();
    String digits =
        take(NUMBER, part, fixed ? Math.min(text.length(), at + part.width()) : text.length());
    at = Math.min(text.length(), at + part.ordinal().length());
    return digits;
  }

  private String take(Pattern item, DateTimePicture.Part part) {
    return take(item, part, text.length());
  }

  private String take(Pattern item, DateTimePicture.Part part, int limit) {
    Matcher found = item.matcher(text).region(at, limit);
    if (!found.lookingAt()) {
      throw invalid(text.substring(at), part);
    }
    at = found.end();
    return found.group();
  }

  private static int month(String word, DateTimePicture.Part part) {
    for (Month month : Month.values()) {
      if (word.length() >= 3 && month.name().startsWith(Text.upper(word))) {
        return month.getValue();
      }
    }
    throw invalid(word, part);
  }

  private ZonedDateTime result(ZoneId zone) {
    int hour = field("HH24", 0);
    if (fields.containsKey("PM")) {
      if (hour < 1 || hour > 12) {
        throw SqlState.INVALID_DATETIME_FORMAT.error(
            "hour \"" + hour + "\" is invalid for the 12-hour clock");
      }
      hour = hour % 12 + field("PM", 0);
    }
    LocalDate date =
        fields.containsKey("DDD")
            ? LocalDate.ofYearDay(field("YYYY", 0), field("DDD", 1))
            : LocalDate.of(field("YYYY", 0), field("MM", 1), field("DD", 1));
    LocalTime time = LocalTime.of(hour, field("MI", 0), field("SS", 0), 1000 * field("US", 0));
    return DateTimes.checked(date.atTime(time))
        .atZone(
            fields.containsKey("TZH")
                ? ZoneOffset.ofHoursMinutes(
                    offsetSign * field("TZH", 0), offsetSign * field("TZM", 0))
                : zone)
        .withLaterOffsetAtOverlap();
  }

  /** As in PostgreSQL, a field of zero counts as left out. */
  private int field(String pattern, int least) {
    int value = fields.getOrDefault(pattern, 0);
    return value == 0 ? least : value;
  }

  private static SqlError invalid(String item, DateTimePicture.Part part) {
    return SqlState.INVALID_DATETIME_FORMAT.error(
        "invalid value \"" + Text.show(Type.TEXT, item) + "\" for \"" + part.written() + "\"");
  }
}

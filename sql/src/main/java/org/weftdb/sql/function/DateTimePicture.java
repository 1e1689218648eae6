package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimeWriter;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** The templates of {@code to_char}, {@code to_date} and {@code to_timestamp}. */
final class DateTimePicture {
  /** Quoted text, a pattern with its modifiers, or any other character. */
  private static final Pattern PART =
      Pattern.compile(
          "\"([^\"]*)\"?|(FM)?(HH24|HH12|HH|MI|SSSSS?|SS|MS|US|FF[1-6]|AM|PM|YYYY|YYY|YY|Y|IYYY|IW|ID|MONTH|MON|MM|DAY|DY|DDD|DD|D|WW|W|CC|J|Q|TZH|TZM|TZ|OF|BC|AD)(TH)?|(.)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private DateTimePicture() {}

  static @Nullable String write(Object value, String picture, ZoneId zone) {
    if (picture.isEmpty() || (!(value instanceof long[]) && DateTimes.infinity(value) != 0)) {
      return null;
    }
    StringBuilder out = new StringBuilder();
    for (Matcher part = PART.matcher(picture); part.find(); ) {
      String word = part.group(3);
      if (word == null) {
        out.append(part.group(1) != null ? part.group(1) : part.group(5));
        continue;
      }
      String pattern = word.toUpperCase(Locale.ROOT);
      boolean padded = part.group(2) == null;
      String name = value instanceof long[] ? null : name(pattern, value, zone, padded);
      if (name != null) {
        out.append(
            Character.isLowerCase(word.charAt(0))
                ? Text.lower(name)
                : Character.isLowerCase(word.charAt(1)) ? name : Text.upper(name));
        continue;
      }
      long number = number(pattern, value, zone);
      DateTimeWriter.pad(
          out.append(number < 0 ? "-" : ""), Math.abs(number), padded ? width(pattern) : 1);
      if (part.group(4) != null) {
        String suffix =
            number % 100 / 10 == 1
                ? "th"
                : number % 10 == 1
                    ? "st"
                    : number % 10 == 2 ? "nd" : number % 10 == 3 ? "rd" : "th";
        out.append(part.group(4).equals("TH") ? Text.upper(suffix) : suffix);
      }
    }
    return out.toString();
  }

  private static @Nullable String name(String pattern, Object value, ZoneId zone, boolean padded) {
    ZonedDateTime time =
        value instanceof Instant instant
            ? instant.atZone(zone)
            : ((LocalDateTime) value).atZone(ZoneOffset.UTC);
    String offset = DateTimeWriter.offset(time.getOffset(), true);
    return switch (pattern) {
      case "MONTH", "MON" -> word(time.getMonth().name(), pattern.length() < 4, padded);
      case "DAY", "DY" -> word(time.getDayOfWeek().name(), pattern.length() < 3, padded);
      case "AM", "PM" -> time.getHour() < 12 ? "AM" : "PM";
      case "AD", "BC" -> time.getYear() > 0 ? "AD" : "BC";
      case "TZ" ->
          value instanceof Instant
              ? DateTimeFormatter.ofPattern("zzz", Locale.US).format(time)
              : "";
      case "OF" -> DateTimeWriter.offset(time.getOffset(), false);
      case "TZH" -> offset.substring(0, 3);
      case "TZM" -> offset.substring(4, 6);
      default -> null;
    };
  }

  private static String word(String upper, boolean brief, boolean padded) {
    String word = upper.charAt(0) + Text.lower(upper.substring(1));
    return brief ? word.substring(0, 3) : padded ? word + " ".repeat(9 - word.length()) : word;
  }

  private static int width(String pattern) {
    return switch (pattern) {
      case "HH24", "HH12" -> 2;
      case "MS" -> 3;
      case "US" -> 6;
      case "ID", "SSSS", "SSSSS" -> 1;
      default -> pattern.startsWith("FF") ? pattern.charAt(2) - '0' : pattern.length();
    };
  }

  private static long number(String pattern, Object value, ZoneId zone) {
    Function<String, Long> field =
        unit -> requireNonNull(DateTimeFields.extract(unit, value, zone)).longValue();
    return switch (pattern) {
      case "HH24" -> field.apply("hour");
      case "HH12", "HH" -> (field.apply("hour") + 11) % 12 + 1;
      case "MI" -> field.apply("minute");
      case "SS" -> field.apply("second");
      case "SSSS", "SSSSS" ->
          field.apply("hour") * 3600 + field.apply("minute") * 60 + field.apply("second");
      case "YYYY" -> Math.abs(field.apply("year"));
      case "YYY", "YY", "Y" ->
          Math.abs(field.apply("year")) % (long) Math.pow(10, pattern.length());
      case "IYYY" -> field.apply("isoyear");
      case "IW" -> field.apply("week");
      case "ID" -> field.apply("isodow");
      case "MM" -> field.apply("month");
      case "DDD" -> field.apply("doy");
      case "DD" -> field.apply("day");
      case "D" -> field.apply("dow") + 1;
      case "WW" -> (field.apply("doy") + 6) / 7;
      case "W" -> (field.apply("day") + 6) / 7;
      case "CC" -> field.apply("century");
      case "J" -> field.apply("julian");
      case "Q" -> field.apply("quarter");
      case "MS", "US", "FF1", "FF2", "FF3", "FF4", "FF5", "FF6" ->
          field.apply("microsecond") % Interval.SECOND / (long) Math.pow(10, 6 - width(pattern));
      default ->
          throw SqlState.INVALID_DATETIME_FORMAT.error(
              "invalid format specification for an interval value");
    };
  }

  static ZonedDateTime read(String text, String picture, ZoneId zone) {
    Map<String, Integer> fields = new HashMap<>();
    int at = 0;
    for (Matcher part = PART.matcher(picture); part.find() && at < text.length(); ) {
      if (part.group(3) == null) {
        String literal = part.group(1) != null ? part.group(1) : part.group(5);
        boolean signNext =
            picture.regionMatches(true, part.end(), "TZH", 0, 3)
                && "+-".indexOf(text.charAt(at)) >= 0;
        at +=
            part.group(1) != null || Character.isLetter(literal.charAt(0))
                ? literal.length()
                : Character.isLetterOrDigit(text.charAt(at)) || signNext ? 0 : 1;
        continue;
      }
      String pattern = part.group(3).toUpperCase(Locale.ROOT);
      boolean named = List.of("MONTH", "MON", "DAY", "DY", "AM", "PM").contains(pattern);
      boolean crowded =
          part.end() < picture.length() && Character.isLetter(picture.charAt(part.end()));
      Matcher item =
          Pattern.compile(
                  !named
                      ? "\\s*([-+]?\\d{1,"
                          + (crowded || pattern.equals("TZH")
                              ? Math.min(width(pattern), pattern.equals("TZH") ? 2 : 9)
                              : 9)
                          + "})"
                      : pattern.equals("MON") ? "\\s*([a-zA-Z]{3})" : "\\s*([a-zA-Z]+)")
              .matcher(text)
              .region(at, text.length());
      if (!item.lookingAt()) {
        throw invalid(text.substring(at), pattern);
      }
      store(fields, pattern, item.group(1));
      at = item.end();
    }
    LocalDate date =
        fields.containsKey("DDD")
            ? LocalDate.ofYearDay(fields.getOrDefault("YYYY", 0), fields.get("DDD"))
            : LocalDate.of(
                fields.getOrDefault("YYYY", 0),
                fields.getOrDefault("MM", 1),
                fields.getOrDefault("DD", 1));
    int hour = fields.getOrDefault("HH24", 0);
    LocalTime time =
        LocalTime.of(
            fields.containsKey("PM") ? hour % 12 + fields.get("PM") : hour,
            fields.getOrDefault("MI", 0),
            fields.getOrDefault("SS", 0),
            1000 * fields.getOrDefault("US", 0));
    Integer hours = fields.get("TZH");
    return DateTimes.checked(date.atTime(time))
        .atZone(
            hours == null
                ? zone
                : ZoneOffset.ofHoursMinutes(
                    hours, (hours < 0 ? -1 : 1) * fields.getOrDefault("TZM", 0)))
        .withLaterOffsetAtOverlap();
  }

  private static void store(Map<String, Integer> fields, String pattern, String item) {
    switch (pattern) {
      case "YYYY", "MM", "DD", "DDD", "HH24", "MI", "SS", "TZH", "TZM" ->
          fields.put(pattern, Integer.parseInt(item));
      case "HH", "HH12" -> {
        fields.put("HH24", Integer.parseInt(item));
        fields.putIfAbsent("PM", 0);
      }
      case "YY" ->
          fields.put(
              "YYYY",
              Integer.parseInt(item)
                  + (item.length() > 2 ? 0 : Integer.parseInt(item) < 70 ? 2000 : 1900));
      case "MS", "US", "FF1", "FF2", "FF3", "FF4", "FF5", "FF6" ->
          fields.put("US", Integer.parseInt((item + "00000").substring(0, 6)));
      case "AM", "PM" -> fields.put("PM", item.equalsIgnoreCase("pm") ? 12 : 0);
      case "MONTH", "MON" ->
          fields.put(
              "MM",
              Arrays.stream(Month.values())
                  .filter(month -> item.length() >= 3 && month.name().startsWith(Text.upper(item)))
                  .findAny()
                  .orElseThrow(() -> invalid(item, pattern))
                  .getValue());
      case "DAY", "DY", "D", "Q" -> {}
      default -> throw SqlError.unsupported("reading the pattern " + pattern);
    }
  }

  private static SqlError invalid(String item, String pattern) {
    return SqlState.INVALID_DATETIME_FORMAT.error(
        "invalid value \"" + Text.show(Type.TEXT, item) + "\" for \"" + pattern + "\"");
  }
}

package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weftdb.sql.type.Text;

/** Splits a template of {@code to_char}, {@code to_date} or {@code to_timestamp} into its parts. */
final class DateTimePicture {
  /**
   * A pattern, or one character that stands for itself.
   *
   * @param pattern in upper case, with no dots; "" for a character
   * @param written the pattern or character as it was written
   * @param modifier {@code FM} or {@code TM} before the pattern, or ""
   * @param ordinal {@code TH} or {@code th} after the pattern, or ""
   */
  record Part(String pattern, String written, String modifier, String ordinal) {
    /** Whether the pattern stands for digits. */
    boolean isNumber() {
      return !pattern.isEmpty() && !WORDS.contains(pattern);
    }

    /** Returns the digits that a number is padded to. */
    int width() {
      return switch (pattern) {
        case "HH24", "HH12", "TZH", "TZM" -> 2;
        case "MS", "IDDD" -> 3;
        case "US" -> 6;
        case "ID", "SSSS", "SSSSS" -> 1;
        default -> pattern.startsWith("FF") ? pattern.charAt(2) - '0' : pattern.length();
      };
    }

    /** Whether the pattern stands for a fraction of a second. */
    boolean isFraction() {
      return pattern.equals("MS") || pattern.equals("US") || pattern.startsWith("FF");
    }
  }

  private static final Set<String> WORDS =
      Set.of("MONTH", "MON", "DAY", "DY", "RM", "AM", "PM", "AD", "BC", "TZ", "TZH", "OF", "FX");

  /** Each pattern comes before those that it begins with. */
  private static final String PATTERNS =
      "A\\.D\\.|A\\.M\\.|B\\.C\\.|P\\.M\\.|AD|AM|BC|PM|CC|DAY|DDD|DD|DY|D|FF[1-6]|FX|HH24|HH12|HH"
          + "|IDDD|ID|IW|IYYY|IYY|IY|I|J|MI|MM|MONTH|MON|MS|OF|Q|RM|SSSSS|SSSS|SS|TZH|TZM|TZ|US"
          + "|WW|W|Y,YYY|YYYY|YYY|YY|Y";

  private static final Pattern PART =
      Pattern.compile(
          "(?<modifier>[FT]M|[ft]m)?(?:(?<pattern>Month|Mon|Day|Dy|"
              + PATTERNS
              + "|"
              + PATTERNS.toLowerCase(Locale.ROOT)
              + ")(?:(?<ordinal>TH|th)|SP)?|\"(?<quoted>(?:[^\"\\\\]|\\\\.?)*+)\"?"
              + "|(?:\\\\(?=\"))?(?<other>.))",
          Pattern.DOTALL);

  private DateTimePicture() {}

  static List<Part> parts(String picture) {
    List<Part> parts = new ArrayList<>();
    for (Matcher part = PART.matcher(picture); part.find(); ) {
      String written = part.group("pattern");
      if (written != null) {
        parts.add(
            new Part(
                Text.upper(written).replace(".", ""),
                written,
                Text.upper(Objects.toString(part.group("modifier"), "")),
                Objects.toString(part.group("ordinal"), "")));
        continue;
      }
      String text =
          part.group("other") != null
              ? part.group("other")
              : part.group("quoted").replaceAll("(?s)\\\\(.)", "$1");
      for (int point : text.codePoints().toArray()) {
        parts.add(new Part("", Character.toString(point), "", ""));
      }
    }
    return parts;
  }
}

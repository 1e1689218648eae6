package org.weftdb.sql.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.weftdb.sql.type.Text;

/** Splits a template of {@code to_char}, {@code to_date} or {@code to_timestamp} into its parts. */
final class DateTimeTemplate {
  /**
   * A pattern, or one character that stands for itself.
   *
   * @param pattern in upper case, with no dots; "" for a character
   * @param written the pattern or character as it was written
   * @param modifier {@code FM} or {@code TM} before the pattern, a quote before a character, or ""
   * @param ordinal {@code TH} or {@code th} after the pattern, or ""
   */
  record Part(String pattern, String written, String modifier, String ordinal) {
    /** Whether the pattern stands for digits. */
    boolean isNumber() {
      return !pattern.isEmpty() && !WORDS.contains(pattern);
    }

    /** Returns the digits that a number is padded to, and read to if digits follow it. */
    int width() {
      return switch (pattern) {
        case "HH24", "HH12", "TZH", "TZM" -> 2;
        case "MS", "IDDD" -> 3;
        case "US" -> 6;
        case "ID" -> 1;
        default -> pattern.startsWith("FF") ? pattern.charAt(2) - '0' : pattern.length();
      };
    }

    boolean isPadded() {
      return !modifier.equals("FM");
    }
  }

  private static final Set<String> WORDS =
      Set.of("MONTH", "MON", "DAY", "DY", "RM", "AM", "PM", "AD", "BC", "TZ", "TZH", "OF", "FX");

  /** Each pattern comes before those that it begins with. */
  private static final List<String> PATTERNS =
      List.of(
          ("A.D. A.M. B.C. P.M. AD AM BC PM CC DAY Day DDD DD DY Dy D FF1 FF2 FF3 FF4 FF5 FF6 FX HH24"
                  + " HH12 HH IDDD ID IW IYYY IYY IY I J MI MM MONTH Month MON Mon MS OF Q RM SSSSS"
                  + " SSSS SS TZH TZM TZ US WW W Y,YYY YYYY YYY YY Y")
              .split(" ", -1));

  private DateTimeTemplate() {}

  static List<Part> parts(String template, Runnable tick) {
    List<Part> parts = new ArrayList<>();
    int at = 0;
    while (at < template.length()) {
      tick.run();
      String modifier =
          Objects.toString(TemplateText.keyword(template, at, List.of("FM", "TM")), "");
      at += modifier.length();
      String written = TemplateText.keyword(template, at, PATTERNS);
      if (written != null) {
        at += written.length();
        String ordinal = Objects.toString(TemplateText.keyword(template, at, List.of("TH")), "");
        at += template.startsWith("SP", at) ? 2 : ordinal.length();
        parts.add(
            new Part(Text.upper(written).replace(".", ""), written, Text.upper(modifier), ordinal));
      } else if (at < template.length()) {
        String quote = template.charAt(at) == '"' ? "\"" : "";
        at = TemplateText.literal(template, at, each -> parts.add(new Part("", each, quote, "")));
      }
    }
    return parts;
  }
}

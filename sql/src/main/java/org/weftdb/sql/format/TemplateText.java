package org.weftdb.sql.format;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Text;

/** What the templates of numbers and of dates have in common. */
final class TemplateText {
  private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final String[] ROMAN_DIGITS = {
    "M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"
  };

  private TemplateText() {}

  /** Returns the first of some keywords that stands at a place, in upper or lower case, or null. */
  static @Nullable String keyword(String template, int at, List<String> keywords) {
    for (String keyword : keywords) {
      if (template.regionMatches(true, at, keyword, 0, keyword.length())
          && (template.startsWith(keyword, at) || template.startsWith(Text.lower(keyword), at))) {
        return template.substring(at, at + keyword.length());
      }
    }
    return null;
  }

  /** Passes on a character, or those of a string in double quotes, and returns the place after. */
  static int literal(String template, int from, Consumer<String> characters) {
    boolean quoted = template.charAt(from) == '"';
    int at = quoted || template.startsWith("\\\"", from) ? from + 1 : from;
    while (at < template.length() && !(quoted && template.charAt(at) == '"')) {
      at += quoted && template.charAt(at) == '\\' && at + 1 < template.length() ? 1 : 0;
      int end = template.offsetByCodePoints(at, 1);
      characters.accept(template.substring(at, end));
      if (!quoted) {
        return end;
      }
      at = end;
    }
    return at + 1;
  }

  /** Returns {@code ST}, {@code ND}, {@code RD} or {@code TH} for digits, in a keyword's case. */
  static String ordinal(CharSequence digits, String keyword) {
    int last = digits.charAt(digits.length() - 1) - '0';
    if (last < 0 || last > 9) {
      throw SqlState.INVALID_TEXT_REPRESENTATION.error("\"" + digits + "\" is not a number");
    }
    boolean teen = digits.length() > 1 && digits.charAt(digits.length() - 2) == '1';
    return inCaseOf(keyword, List.of("TH", "ST", "ND", "RD").get(teen || last > 3 ? 0 : last));
  }

  static String inCaseOf(String keyword, String upper) {
    if (Character.isLowerCase(keyword.charAt(0))) {
      return Text.lower(upper);
    }
    return Character.isLowerCase(keyword.charAt(1))
        ? upper.charAt(0) + Text.lower(upper.substring(1))
        : upper;
  }

  static String roman(int number) {
    StringBuilder out = new StringBuilder();
    for (int i = 0, rest = number; i < ROMAN_VALUES.length; rest %= ROMAN_VALUES[i++]) {
      out.append(ROMAN_DIGITS[i].repeat(rest / ROMAN_VALUES[i]));
    }
    return out.toString();
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

package org.weftdb.cli.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers that are written with a decimal comma, or with their digits in groups. */
final class Numerals {
  private static final String EXPONENT = "(?:[eE][+-]?\\d+)?";
  private static final Pattern POINT =
      Pattern.compile("[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[,\\h'’]\\d{3})+)(?:\\.\\d*)?" + EXPONENT);
  private static final Pattern COMMA =
      Pattern.compile("[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[.\\h'’]\\d{3})+)(?:,\\d*)?" + EXPONENT);
  private static final Pattern GROUPING = Pattern.compile("[,\\h'’]");

  private static final Pattern BOOKKEEPERS_MINUS =
      Pattern.compile("\\(([\\d.,].*)\\)|([\\d.,].*)-");

  private Numerals() {}

  /** Turns {@code (5)} and {@code 5-}, as accounts have them, into {@code -5}. */
  static String signFirst(String text) {
    Matcher negative = BOOKKEEPERS_MINUS.matcher(text);
    return negative.matches() ? "-" + negative.group(text.startsWith("(") ? 1 : 2) : text;
  }

  /** Returns the only way in which a number can be read, or null if there are two or none. */
  static CsvOptions.@Nullable Decimal evidence(String text) {
    boolean point = POINT.matcher(text).matches();
    if (point == COMMA.matcher(text).matches()) {
      return null;
    }
    return point ? CsvOptions.Decimal.POINT : CsvOptions.Decimal.COMMA;
  }

  /** Whether it is a number with either mark. */
  static boolean isNumeral(String text) {
    return POINT.matcher(text).matches() || COMMA.matcher(text).matches();
  }

  /** Whether the two ways give two different numbers. */
  static boolean isAmbiguous(String text) {
    return (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
        && POINT.matcher(text).matches()
        && COMMA.matcher(text).matches();
  }

  /** Returns a number as SQL writes it. Anything else is left for the database to refuse. */
  static String plain(String text, CsvOptions.Decimal decimal) {
    if (!(decimal == CsvOptions.Decimal.POINT ? POINT : COMMA).matcher(text).matches()) {
      return text;
    }
    String pointed =
        decimal == CsvOptions.Decimal.POINT ? text : text.replace(".", "").replace(',', '.');
    return GROUPING.matcher(pointed).replaceAll("");
  }
}

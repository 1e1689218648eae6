package org.weftdb.cli.csv;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from taking text for a formula, by an apostrophe before it. Text that already
 * looks guarded gains one too, so that taking one off always gives the text back.
 */
final class Formulas {
  private static final Pattern RISKY = Pattern.compile("'*(?:[\t\r\n]|\\s*[=+\\-@＝＋－＠])");

  private Formulas() {}

  static String guard(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguard(String text) {
    return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
  }
}

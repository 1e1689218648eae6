package org.weftdb.sql.regex;

import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntPredicate;

/** The named classes of characters, as a UTF-8 locale of the C library has them. */
enum CharClass implements IntPredicate {
  ALNUM,
  ALPHA,
  ASCII,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  UPPER,
  WORD,
  XDIGIT;

  static CharClass named(String name, boolean ignoreCase) {
    for (CharClass each : values()) {
      if (each.name().toLowerCase(Locale.ROOT).equals(name)) {
        return ignoreCase && (each == LOWER || each == UPPER) ? ALPHA : each;
      }
    }
    throw PatternText.invalid("invalid character class");
  }

  @Override
  public boolean test(int c) {
    return switch (this) {
      case ALNUM -> Character.isAlphabetic(c) || Character.isDigit(c);
      case ALPHA -> ALNUM.test(c) && !DIGIT.test(c);
      case ASCII -> c < 128;
      case BLANK -> c == ' ' || c == '\t';
      case CNTRL -> Character.isISOControl(c);
      case DIGIT -> c >= '0' && c <= '9';
      case GRAPH -> PRINT.test(c) && !SPACE.test(c);
      case LOWER -> Character.isLowerCase(c) || Character.toUpperCase(c) != c;
      case PRINT -> Character.isDefined(c) && !CNTRL.test(c) && c != 0x2028 && c != 0x2029;
      case PUNCT -> GRAPH.test(c) && !ALNUM.test(c);
      case SPACE -> Character.isWhitespace(c) && (c < 0x1C || c > 0x1F);
      case UPPER -> Character.isUpperCase(c) || Character.toLowerCase(c) != c;
      case WORD -> c == '_' || ALNUM.test(c);
      case XDIGIT -> HexFormat.isHexDigit(c);
    };
  }
}

package org.weftdb.sql.regex;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** A place in the text of a pattern, and the options that hold there. */
final class PatternText {
  static final int END = -1;

  private final String text;
  Options options;
  int at;

  /** Starts after any director, such as {@code ***=}, and any options, such as {@code (?i)}. */
  PatternText(String text, Options given) {
    this.text = text;
    this.options = given;
    if (options.flavor() != Options.Flavor.LITERAL && (take("***=") || take("***:"))) {
      options =
          options.with(text.charAt(3) == '=' ? Options.Flavor.LITERAL : Options.Flavor.ADVANCED);
    }
    if (isAdvanced()
        && sees("(?")
        && at + 2 < text.length()
        && CharClass.ALPHA.test(text.codePointAt(at + 2))) {
      for (at += 2; !take(")"); ) {
        Options changed = options.with(next());
        if (changed == null) {
          throw invalid("invalid embedded option");
        }
        options = changed;
      }
    }
  }

  static SqlError invalid(String problem) {
    return SqlState.INVALID_REGULAR_EXPRESSION.error("invalid regular expression: " + problem);
  }

  static SqlError tooComplex() {
    return invalid("regular expression is too complex");
  }

  boolean isAdvanced() {
    return options.flavor() == Options.Flavor.ADVANCED;
  }

  boolean isBasic() {
    return options.flavor() == Options.Flavor.BASIC;
  }

  int peek() {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  boolean take(String expected) {
    boolean found = sees(expected);
    at += found ? expected.length() : 0;
    return found;
  }

  /** Returns what comes before a terminator, and passes both; or null if there is none. */
  @Nullable String takeUntil(String terminator) {
    int end = text.indexOf(terminator, at);
    String taken = end < 0 ? null : text.substring(at, end);
    at = end < 0 ? text.length() : end + terminator.length();
    return taken;
  }

  /** Reads up to some digits; -1 if there are too few, and a huge number for any that is. */
  long number(int radix, int fewest, int most) {
    long value = 0;
    int count = 0;
    for (; count < most && peek() < 128 && Character.digit(peek(), radix) >= 0; count++) {
      value = Math.min(1L << 40, value * radix + Character.digit(next(), radix));
    }
    return count < fewest ? -1 : value;
  }

  /** Passes white space and {@code #} comments, if the syntax is expanded. */
  void skipSpace() {
    while (options.expanded() && (peek() == '#' || CharClass.SPACE.test(peek()))) {
      if (next() == '#') {
        takeUntil("\n");
      }
    }
  }

  /** Passes all that can stand between two items. */
  void skipComments() {
    for (skipSpace(); isAdvanced() && take("(?#"); skipSpace()) {
      takeUntil(")");
    }
  }
}

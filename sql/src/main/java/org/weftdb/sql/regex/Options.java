package org.weftdb.sql.regex;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/**
 * How a pattern is read and matched.
 *
 * @param expanded whether white space and comments in the pattern are left out
 * @param newlineStops whether {@code .} and {@code [^x]} do not match a newline
 * @param newlineAnchors whether {@code ^} and {@code $} also match beside a newline
 */
record Options(
    Flavor flavor,
    boolean ignoreCase,
    boolean expanded,
    boolean newlineStops,
    boolean newlineAnchors) {
  enum Flavor {
    ADVANCED,
    EXTENDED,
    BASIC,
    LITERAL
  }

  static final Options USUAL = new Options(Flavor.ADVANCED, false, false, false, false);

  /** Reads the flags of a function. There, PostgreSQL takes {@code e} as it does {@code b}. */
  static Options of(String flags) {
    Options options = USUAL;
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      Options next = flag == 'g' ? options : options.with(flag == 'e' ? 'b' : flag);
      if (next == null) {
        throw SqlState.INVALID_PARAMETER_VALUE.error(
            "invalid regular expression option: \""
                + Character.toString(flags.codePointAt(i))
                + "\"");
      }
      options = next;
    }
    if (options.flavor == Flavor.LITERAL
        && (options.expanded || options.newlineStops || options.newlineAnchors)) {
      throw PatternText.invalid("a literal pattern takes no option for white space or newlines");
    }
    return options;
  }

  /** Returns these as a letter changes them, or null if it is no option. */
  @Nullable Options with(int letter) {
    return switch (letter) {
      case 'b' -> with(Flavor.BASIC);
      case 'e' -> with(Flavor.EXTENDED);
      case 'q' -> with(Flavor.LITERAL);
      case 'c', 'i' -> new Options(flavor, letter == 'i', expanded, newlineStops, newlineAnchors);
      case 't', 'x' -> new Options(flavor, ignoreCase, letter == 'x', newlineStops, newlineAnchors);
      case 'm', 'n' -> new Options(flavor, ignoreCase, expanded, true, true);
      case 'p', 's', 'w' -> new Options(flavor, ignoreCase, expanded, letter == 'p', letter == 'w');
      default -> null;
    };
  }

  Options with(Flavor other) {
    return new Options(other, ignoreCase, expanded, newlineStops, newlineAnchors);
  }
}

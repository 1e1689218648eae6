package org.weftdb.sql.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Text;

/** A template of {@code to_char} or {@code to_number}: its parts, and what they add up to. */
final class NumberTemplate {
  /** A pattern in upper case, with {@code .} for D and {@code ,} for G; or "" for a character. */
  record Part(String pattern, String written) {}

  private static final List<String> PATTERNS =
      List.of(", . 0 9 B C D EEEE FM G L MI PL PR RN SG SP S TH V".split(" ", -1));

  final List<Part> parts = new ArrayList<>();
  private final Set<String> patterns = new HashSet<>();

  /** The places before the point, after it, and after a {@code V}. */
  int whole;

  int fraction;
  int shift;

  /** The place, from zero, of the first {@code 0} before the point, or -1. */
  int firstZero = -1;

  /** The number of places up to the last {@code 0}. */
  int zerosEnd;

  /** The number of places before an {@code S} that is before the point, or -1. */
  int placesBeforeSign = -1;

  private boolean blank;

  NumberTemplate(String template, Runnable tick) {
    int at = 0;
    while (at < template.length()) {
      tick.run();
      String written = TemplateText.keyword(template, at, PATTERNS);
      if (written == null) {
        at = TemplateText.literal(template, at, each -> parts.add(new Part("", each)));
      } else {
        String pattern = Text.upper(written);
        pattern = pattern.equals("D") ? "." : pattern.equals("G") ? "," : pattern;
        count(pattern);
        patterns.add(pattern);
        parts.add(new Part(pattern, written));
        at += written.length();
      }
    }
  }

  boolean has(String pattern) {
    return patterns.contains(pattern);
  }

  /** Whether some pattern writes a sign in a place of its own. */
  boolean hasFixedSign() {
    return has("MI") || has("PL") || has("SG");
  }

  private void count(String pattern) {
    refuseAfter(pattern, "EEEE");
    switch (pattern) {
      case "9", "0" -> place(pattern);
      case "B" -> blank |= whole + fraction == 0;
      case "." -> refuseAfter(pattern, ".", "V");
      case "V" -> refuseAfter(pattern, ".");
      case "S" -> {
        refuseAfter(pattern, "S", "PL", "MI", "SG", "PR");
        placesBeforeSign = has(".") ? -1 : whole;
      }
      case "MI", "PL", "SG" -> refuseAfter(pattern, "S");
      case "PR" -> refuseAfter(pattern, "S", "PL", "MI", "SG");
      case "EEEE" ->
          refuseAfter(pattern, "FM", "S", "PR", "MI", "PL", "SG", "RN", "V", blank ? "B" : "");
      default -> {}
    }
  }

  private void place(String pattern) {
    refuseAfter(pattern, "PR");
    boolean zero = pattern.equals("0");
    if (has(".")) {
      fraction++;
    } else if (has("V") && !zero) {
      shift++;
    } else {
      firstZero = zero && firstZero < 0 ? whole : firstZero;
      whole++;
    }
    zerosEnd = zero ? whole + fraction : zerosEnd;
  }

  private void refuseAfter(String pattern, String... others) {
    for (String other : others) {
      if (has(other)) {
        throw SqlState.SYNTAX_ERROR.error(
            "cannot use \"" + pattern + "\" after \"" + other + "\" in a number's template");
      }
    }
  }
}

package org.weftdb.sql.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.weftdb.sql.error.SqlError;

/** Reads a bracket expression such as {@code [^a-f[:digit:]]}. */
final class BracketParser {
  /** The names of the ASCII characters that are no letters, in order. A slash parts synonyms. */
  private static final String NAMES =
      "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab"
          + " FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC"
          + " IS4/FS IS3/GS IS2/RS IS1/US space exclamation-mark quotation-mark number-sign"
          + " dollar-sign percent-sign ampersand apostrophe left-parenthesis right-parenthesis"
          + " asterisk plus-sign comma hyphen/hyphen-minus period/full-stop slash/solidus zero one two"
          + " three four five six seven eight nine colon semicolon less-than-sign equals-sign"
          + " greater-than-sign question-mark commercial-at left-square-bracket"
          + " backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent"
          + " underscore/low-line grave-accent left-brace/left-curly-bracket vertical-line"
          + " right-brace/right-curly-bracket tilde DEL";

  /** What reading an element gives if it was a class, which cannot be the end of a range. */
  private static final int CLASS = -1;

  private final PatternText text;
  private final int groups;
  private final List<IntPredicate> classes = new ArrayList<>();

  /** The last character of each range, by its first. No two overlap. */
  private final TreeMap<Integer, Integer> ranges = new TreeMap<>();

  private BracketParser(PatternText text, int groups) {
    this.text = text;
    this.groups = groups;
  }

  /** Reads from after the opening bracket, in a pattern that has had some groups. */
  static Node.Chars parse(PatternText text, int groups) {
    boolean negated = text.take("^");
    BracketParser parser = new BracketParser(text, groups);
    parser.item();
    while (!text.take("]")) {
      if (parser.atDash()) {
        throw invalidRange();
      }
      parser.item();
    }
    return parser.members(negated);
  }

  private Node.Chars members(boolean negated) {
    boolean ignoreCase = text.options.ignoreCase();
    boolean stops = text.options.newlineStops();
    List<IntPredicate> distinct = classes.stream().distinct().toList();
    IntPredicate listed =
        c -> {
          boolean found = inRange(c) || (ignoreCase && otherCaseInRange(c));
          for (int i = 0; !found && i < distinct.size(); i++) {
            found = distinct.get(i).test(c);
          }
          return found;
        };
    return Node.Chars.of(negated ? c -> !listed.test(c) && !(stops && c == '\n') : listed);
  }

  private boolean inRange(int c) {
    Map.Entry<Integer, Integer> range = ranges.floorEntry(c);
    return range != null && c <= range.getValue();
  }

  private boolean otherCaseInRange(int c) {
    int lower = Character.toLowerCase(c);
    int upper = Character.toUpperCase(c);
    return (inRange(lower) && Character.toUpperCase(lower) == c)
        || (inRange(upper) && Character.toLowerCase(upper) == c);
  }

  private boolean atDash() {
    return text.sees("-") && !text.sees("-]");
  }

  private void item() {
    int first = element();
    if (first == CLASS) {
      return;
    }
    int last = atDash() && text.take("-") ? element() : first;
    if (last < first) {
      throw invalidRange();
    }
    add(first, last);
  }

  private void add(int from, int to) {
    int first = from;
    int last = to;
    for (Map.Entry<Integer, Integer> other = ranges.floorEntry(last);
        other != null && other.getValue() >= first;
        other = ranges.floorEntry(last)) {
      first = Math.min(first, other.getKey());
      last = Math.max(last, other.getValue());
      ranges.remove(other.getKey());
    }
    ranges.put(first, last);
  }

  private int element() {
    if (text.take("[:")) {
      classes.add(CharClass.named(closed(":]"), text.options.ignoreCase()));
      return CLASS;
    } else if (text.take("[=")) {
      int c = collatingElement(closed("=]"));
      add(c, c);
      return CLASS;
    } else if (text.take("[.")) {
      return collatingElement(closed(".]"));
    } else if (text.isAdvanced() && text.take("\\")) {
      IntPredicate shorthand = CharEscapes.shorthand(text);
      if (shorthand != null) {
        classes.add(shorthand);
        return CLASS;
      } else if (CharEscapes.backReference(text, groups) > 0) {
        throw CharEscapes.invalid();
      }
      return CharEscapes.character(text);
    } else if (text.peek() == PatternText.END) {
      throw unbalanced();
    }
    return text.next();
  }

  private String closed(String terminator) {
    String inside = text.takeUntil(terminator);
    if (inside == null) {
      throw unbalanced();
    }
    return inside;
  }

  private static int collatingElement(String name) {
    if (name.codePointCount(0, name.length()) == 1) {
      return name.codePointAt(0);
    }
    int c = 0;
    for (String synonyms : NAMES.split(" ", -1)) {
      if (List.of(synonyms.split("/", -1)).contains(name)) {
        return c;
      }
      do {
        c++;
      } while (Character.isLetter(c));
    }
    throw PatternText.invalid("invalid collating element");
  }

  private static SqlError invalidRange() {
    return PatternText.invalid("invalid character range");
  }

  private static SqlError unbalanced() {
    return PatternText.invalid("brackets [] not balanced");
  }
}

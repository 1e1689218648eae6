package org.weftdb.sql.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.regex.Node.Anchor;
import org.weftdb.sql.regex.Node.Preference;

/** Reads a pattern of any flavor into a tree. */
final class RegexParser {
  private static final int MOST_REPEATS = 255;

  /** Parsing, compiling and finding groups recurse once for each level of parentheses. */
  private static final int DEEPEST = 400;

  private final PatternText text;

  /** The groups that have been opened. One that is still open is null. */
  private final List<Node.@Nullable Group> groups = new ArrayList<>();

  private int depth;
  private int lookArounds;
  private int items;

  RegexParser(PatternText text) {
    this.text = text;
  }

  int groupCount() {
    return groups.size();
  }

  Node parse() {
    if (text.options.flavor() != Options.Flavor.LITERAL) {
      return choice();
    }
    List<Node> characters = new ArrayList<>();
    while (text.peek() != PatternText.END) {
      count();
      characters.add(literal(text.next()));
    }
    return new Node.Sequence(characters);
  }

  private void count() {
    if (++items > Automaton.MOST_EDGES) {
      throw PatternText.tooComplex();
    }
  }

  private Node choice() {
    List<Node> branches = new ArrayList<>();
    do {
      count();
      branches.add(branch());
    } while (!text.isBasic() && text.take("|"));
    return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
  }

  private Node branch() {
    List<Node> sequence = new ArrayList<>();
    for (text.skipComments(); !atBranchEnd(); text.skipComments()) {
      count();
      Node constraint = text.isBasic() ? basicConstraint(sequence.isEmpty()) : constraint();
      sequence.add(constraint != null ? constraint : quantified(atom(sequence)));
    }
    return new Node.Sequence(sequence);
  }

  private boolean atBranchEnd() {
    return text.peek() == PatternText.END
        || (!text.isBasic() && text.sees("|"))
        || (depth > 0 && text.sees(closer()));
  }

  private String closer() {
    return text.isBasic() ? "\\)" : ")";
  }

  private @Nullable Node constraint() {
    if (text.take("^")) {
      return lineStart();
    } else if (text.take("$")) {
      return lineEnd();
    } else if (text.isAdvanced() && text.sees("\\")) {
      return escapedAnchor();
    } else if (text.isAdvanced() && text.sees("(?")) {
      for (String kind : List.of("=", "!", "<=", "<!")) {
        if (text.take("(?" + kind)) {
          lookArounds++;
          Node body = parenthesized();
          lookArounds--;
          return new Node.LookAround(kind.length() == 1, kind.endsWith("!"), body);
        }
      }
    }
    return bracketedAnchor();
  }

  private @Nullable Node escapedAnchor() {
    int start = text.at++;
    Anchor anchor =
        switch (text.next()) {
          case 'A' -> Anchor.TEXT_START;
          case 'Z' -> Anchor.TEXT_END;
          case 'm' -> Anchor.WORD_START;
          case 'M' -> Anchor.WORD_END;
          case 'y' -> Anchor.WORD_EDGE;
          case 'Y' -> Anchor.NO_WORD_EDGE;
          default -> null;
        };
    text.at = anchor == null ? start : text.at;
    return anchor;
  }

  /** In a basic pattern, {@code ^} and {@code $} are anchors only at the ends of a branch. */
  private @Nullable Node basicConstraint(boolean first) {
    int start = text.at;
    if (first && text.take("^")) {
      return lineStart();
    } else if (text.take("$")) {
      text.skipSpace();
      if (text.peek() == PatternText.END || text.sees(closer())) {
        return lineEnd();
      }
      text.at = start;
    }
    return text.take("\\<")
        ? Anchor.WORD_START
        : text.take("\\>") ? Anchor.WORD_END : bracketedAnchor();
  }

  private @Nullable Node bracketedAnchor() {
    return text.take("[[:<:]]") ? Anchor.WORD_START : text.take("[[:>:]]") ? Anchor.WORD_END : null;
  }

  private Node lineStart() {
    return text.options.newlineAnchors() ? Anchor.LINE_START : Anchor.TEXT_START;
  }

  private Node lineEnd() {
    return text.options.newlineAnchors() ? Anchor.LINE_END : Anchor.TEXT_END;
  }

  private Node atom(List<Node> before) {
    boolean leading = before.isEmpty() || before.equals(List.of(lineStart()));
    if (text.isBasic() && leading && text.take("*")) {
      return literal('*');
    } else if (atQuantifier()) {
      throw PatternText.invalid("quantifier operand invalid");
    } else if (text.isAdvanced() && text.take("(?:")) {
      return parenthesized();
    } else if (text.take(text.isBasic() ? "\\(" : "(")) {
      return lookArounds > 0 ? parenthesized() : group();
    } else if (text.options.flavor() != Options.Flavor.EXTENDED && text.sees(closer())) {
      throw unbalanced();
    }
    int c = text.next();
    boolean stops = text.options.newlineStops();
    return switch (c) {
      case '.' -> Node.Chars.of(any -> !stops || any != '\n');
      case '[' -> BracketParser.parse(text, groups.size());
      case '\\' -> escape();
      default -> literal(c);
    };
  }

  private Node group() {
    groups.add(null);
    int number = groups.size();
    Node.Group group = new Node.Group(number, parenthesized());
    groups.set(number - 1, group);
    return group;
  }

  private Node parenthesized() {
    if (++depth > DEEPEST) {
      throw PatternText.tooComplex();
    }
    Node body = choice();
    if (!text.take(closer())) {
      throw unbalanced();
    }
    depth--;
    return body;
  }

  private Node escape() {
    if (text.peek() == PatternText.END) {
      throw CharEscapes.invalid();
    } else if (!text.isAdvanced()) {
      int c = text.next();
      return text.isBasic() && c >= '1' && c <= '9' ? backReference(c - '0') : literal(c);
    }
    IntPredicate shorthand = CharEscapes.shorthand(text);
    if (shorthand != null) {
      return Node.Chars.of(shorthand);
    }
    int number = CharEscapes.backReference(text, groups.size());
    return number > 0 ? backReference(number) : literal(CharEscapes.character(text));
  }

  private Node backReference(int number) {
    Node.Group group = number <= groups.size() && lookArounds == 0 ? groups.get(number - 1) : null;
    if (group == null) {
      throw PatternText.invalid("invalid backreference number");
    }
    return new Node.BackReference(group);
  }

  private Node literal(int c) {
    return Node.Chars.of(c, text.options.ignoreCase());
  }

  private boolean atQuantifier() {
    if (text.isBasic()) {
      return text.sees("*") || text.sees("\\{");
    }
    int start = text.at;
    int c = text.next();
    text.skipSpace();
    boolean bound = c == '{' && CharClass.DIGIT.test(text.peek());
    text.at = start;
    return bound || c == '*' || c == '+' || c == '?';
  }

  private Node quantified(Node atom) {
    text.skipComments();
    if (!atQuantifier()) {
      return atom;
    }
    int c = text.take("\\{") ? '{' : text.next();
    if (c != '{') {
      return new Node.Repeat(atom, c == '+' ? 1 : 0, c == '?' ? 1 : Node.UNBOUNDED, preference());
    }
    int min = bound(0);
    boolean range = text.take(",");
    int max = range ? bound(Node.UNBOUNDED) : min;
    if (min > max || !text.take(text.isBasic() ? "\\}" : "}")) {
      throw invalidCount();
    }
    Preference preference = preference();
    return new Node.Repeat(atom, min, max, range ? preference : Preference.NONE);
  }

  private Preference preference() {
    return text.isAdvanced() && text.take("?") ? Preference.SHORTEST : Preference.LONGEST;
  }

  private int bound(int ifAbsent) {
    int value = -1;
    for (text.skipSpace(); CharClass.DIGIT.test(text.peek()); text.skipSpace()) {
      value = 10 * Math.max(0, value) + text.next() - '0';
      if (value > MOST_REPEATS) {
        throw invalidCount();
      }
    }
    return value < 0 ? ifAbsent : value;
  }

  private static SqlError invalidCount() {
    return PatternText.invalid("invalid repetition count(s)");
  }

  private static SqlError unbalanced() {
    return PatternText.invalid("parentheses () not balanced");
  }
}

package org.weftdb.sql.parse.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.lex.TextPosition;

/** Words syntax errors: what was found, where, and what could have stood there. */
final class SyntaxErrors implements GrammarConstants {
  private static final int LONGEST_QUOTED = 40;

  private SyntaxErrors() {}

  static SqlError of(String script, ParseException e) {
    BitSet kinds = new BitSet();
    for (int[] sequence : e.expected) {
      kinds.set(sequence[0]);
    }
    return at(script, e.found, describe(kinds));
  }

  static SqlError at(String script, Token found, String expected) {
    String near =
        found.kind == EOF
            ? "end of input"
            : "or near \""
                + script.substring(found.start, Math.min(found.end, found.start + LONGEST_QUOTED))
                + "\"";
    return SqlState.SYNTAX_ERROR
        .error(
            "syntax error at "
                + near
                + " at "
                + TextPosition.of(script, found.start)
                + ": expected "
                + expected)
        .at(script, found.start);
  }

  private static String describe(BitSet kinds) {
    if (kinds.isEmpty()) {
      // JavaCC lists no tokens for a choice that only GrammarBase decides.
      return "the rest of the statement";
    }
    if (kinds.get(CASE) && kinds.get(NUMERAL)) {
      return "an expression";
    }
    boolean name = kinds.get(IDENTIFIER);
    if (name && kinds.get(CASE)) {
      return "a name";
    }
    SortedSet<String> sorted = new TreeSet<>();
    for (int kind = kinds.nextSetBit(0); kind >= 0; kind = kinds.nextSetBit(kind + 1)) {
      sorted.add(name && Keywords.isName(kind) ? "a name" : describe(kind));
    }
    List<String> choices = new ArrayList<>(sorted);
    String last = choices.remove(choices.size() - 1);
    return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
  }

  private static String describe(int kind) {
    return switch (kind) {
      case EOF, SEMICOLON -> "the end of the statement";
      case QUOTED_STRING, NATIONAL_STRING -> "a string";
      case NUMERAL -> "a number";
      case PLACEHOLDER -> "a parameter";
      case SYMBOL, INFIX_SYMBOL -> "an operator";
      case LPAREN -> "\"(\"";
      case RPAREN -> "\")\"";
      case LBRACKET -> "\"[\"";
      case RBRACKET -> "\"]\"";
      case COMMA -> "\",\"";
      case DOT -> "\".\"";
      case COLON -> "\":\"";
      case DOUBLE_COLON -> "\"::\"";
      case ARROW -> "\"=>\"";
      case EQ -> "\"=\"";
      case STAR -> "\"*\"";
      case PLUS -> "\"+\"";
      case MINUS -> "\"-\"";
      default -> Keywords.label(kind).toUpperCase(Locale.ROOT);
    };
  }
}

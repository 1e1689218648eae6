package org.weftdb.sql.parse.grammar;

import java.util.Objects;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;

/** What the generated parser's productions use to look ahead and to read their tokens. */
abstract class GrammarBase implements GrammarConstants {
  final Nesting nesting = new Nesting();
  String script = "";
  final NodePlaces places = new NodePlaces();

  /** Returns the token last taken for zero, the next for one, and so on. */
  abstract Token getToken(int index);

  final boolean at(int first) {
    return getToken(1).kind == first;
  }

  final boolean at(int first, int second) {
    return at(first) && getToken(2).kind == second;
  }

  final boolean atName() {
    return Keywords.isName(getToken(1).kind);
  }

  /** Whether a reserved word is next that can name an output without {@code AS}. */
  final boolean atReservedAlias() {
    return Keywords.isReservedAlias(getToken(1).kind);
  }

  /** Whether a query starts here, and not an expression or a join that begins with one. */
  final boolean atQuery() {
    return startsQuery(getToken(1));
  }

  /** Whether a query in parentheses starts here. */
  final boolean atSubquery() {
    return at(LPAREN) && startsQuery(getToken(2));
  }

  private static boolean startsQuery(Token first) {
    Token token = first;
    while (token.kind == LPAREN) {
      if (!continuesQuery(token.pastParentheses())) {
        return false;
      }
      token = token.following();
    }
    return switch (token.kind) {
      case SELECT, WITH, TABLE -> true;
      case VALUES -> token.following().kind == LPAREN;
      default -> false;
    };
  }

  private static boolean continuesQuery(Token token) {
    return switch (token.kind) {
      case UNION, INTERSECT, EXCEPT, ORDER, LIMIT, OFFSET, FETCH, FOR, RPAREN -> true;
      default -> false;
    };
  }

  /** Whether a name, perhaps with dots, is followed by a parenthesis. */
  final boolean atCall() {
    return pastName().kind == LPAREN && (atName() || at(LEFT) || at(RIGHT));
  }

  /** Whether a call starts here of a function whose arguments keywords can separate. */
  final boolean atKeywordCall() {
    return switch (getToken(1).kind) {
      case EXTRACT, POSITION, SUBSTRING, OVERLAY, TRIM -> getToken(2).kind == LPAREN;
      default -> false;
    };
  }

  /** Whether an alias starts here whose columns have types, as in {@code AS t (a int)}. */
  final boolean atColumnDefinitions() {
    Token token = getToken(at(AS) ? 2 : 1);
    token = Keywords.isName(token.kind) ? token.following() : token;
    return token.kind == LPAREN && Keywords.isName(token.following().following().kind);
  }

  final boolean atTableConstraint() {
    return switch (getToken(1).kind) {
      case CONSTRAINT, PRIMARY, UNIQUE, FOREIGN, CHECK -> true;
      default -> at(EXCLUDE, LPAREN) || at(EXCLUDE, USING);
    };
  }

  /** Whether a procedure's parameter has a name here, and not only a type of several words. */
  final boolean atParameterName() {
    int second = getToken(2).kind;
    return second == IN
        || (Keywords.isName(second)
            && second != PRECISION
            && second != VARYING
            && second != WITHOUT);
  }

  /** Whether a type is followed by a string, as in {@code timestamp(3) with time zone '…'}. */
  final boolean atTypedString() {
    Token token = pastName();
    if (token.kind == PRECISION || token.kind == VARYING) {
      token = token.following();
    }
    token = token.pastParentheses();
    if ((token.kind == WITH || token.kind == WITHOUT) && token.following().kind == TIME) {
      token = token.following().following().following();
    }
    return token.kind == QUOTED_STRING && atName();
  }

  private Token pastName() {
    Token token = getToken(2);
    while (token.kind == DOT) {
      token = token.following().following();
    }
    return token;
  }

  /** Returns the literal or parameter last taken. */
  final Expr value() {
    return Objects.requireNonNull(getToken(0).value);
  }

  /** Returns the number last taken, with {@code sign} before it. */
  final long wholeNumber(String sign) {
    String digits = getToken(0).image;
    try {
      return Long.parseLong(sign + digits);
    } catch (NumberFormatException e) {
      throw digits.chars().allMatch(Character::isDigit)
          ? SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(
              "value \"" + sign + digits + "\" is out of range for type bigint")
          : SyntaxErrors.at(script, getToken(0), "a whole number");
    }
  }

  /** Notes that a node begins at a token, and returns it. */
  final <T> T placed(T node, Token first) {
    places.add(node, first.start);
    return node;
  }

  /** Makes the error for the next token. */
  final SqlError expected(String what) {
    return SyntaxErrors.at(script, getToken(1), what);
  }

  /** Refuses {@code a < b < c}, once {@code a < b} has been taken. */
  final void checkNotChained(Precedence level) {
    boolean associative = level != Precedence.COMPARISON && level != Precedence.MEMBERSHIP;
    if (!associative && Precedence.after(getToken(1)) == level) {
      throw expected("parentheses around one of two comparisons in a row");
    }
  }

  /** Refuses valid SQL. Unlike {@code throw}, a call leaves JavaCC's code after it reachable. */
  @SuppressWarnings("DoNotCallSuggester")
  static void refuse(String feature) {
    throw SqlError.unsupported(feature);
  }
}

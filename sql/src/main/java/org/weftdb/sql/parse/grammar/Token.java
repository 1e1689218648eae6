package org.weftdb.sql.parse.grammar;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.Expr;

/** A token, in the form that JavaCC's parsers expect. */
final class Token {
  int kind;

  /** A folded name, an operator's symbol, a string's value, or else the text as written. */
  String image = "";

  /** The expression that a literal or a parameter stands for. */
  @Nullable Expr value;

  /** Whether this follows JDBC's <code>{fn</code>. */
  boolean isJdbcFunction;

  int start;
  int end;
  @Nullable Token next;

  /** For an opening parenthesis, the one that closes it. */
  @Nullable Token closing;

  /** Returns the next token; the last one follows itself. */
  Token following() {
    return next == null ? this : next;
  }

  /** Returns the token after the closing parenthesis if this opens one, or else this. */
  Token pastParentheses() {
    return closing == null ? this : closing.following();
  }

  /** Whether this is {@code word} without quotes, be it a keyword or not. */
  boolean is(String word) {
    return isBare() && image.equals(word);
  }

  /** Whether this is neither a quoted name, a literal nor a parameter. */
  boolean isBare() {
    return kind != GrammarConstants.QUOTED_IDENTIFIER && value == null;
  }
}

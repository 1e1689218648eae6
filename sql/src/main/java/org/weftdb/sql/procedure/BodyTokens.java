package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.parse.lex.TextPosition;

/** The tokens of a routine's body, and a position among them. */
final class BodyTokens {
  /**
   * One token.
   *
   * @param value a folded word, an unquoted name, a string's value, or else the text
   */
  record Token(Lexeme kind, String value, int start, int end, int line) {
    boolean isName() {
      return kind == Lexeme.WORD || kind == Lexeme.QUOTED_NAME;
    }

    /** Whether it is a keyword or a symbol. */
    boolean is(String text) {
      return kind != Lexeme.QUOTED_NAME && kind != Lexeme.STRING && value.equals(text);
    }
  }

  private final String body;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int lineReached = 1;

  BodyTokens(String body) {
    this.body = body;
  }

  /** Returns the line of the last token passed. */
  int line() {
    return tokens.isEmpty()
        ? 1
        : tokens.get(Math.min(Math.max(0, position - 1), tokens.size() - 1)).line;
  }

  int position() {
    return position;
  }

  /** Returns the token at a position, or the end. Reading on may find a lexical error. */
  Token at(int index) {
    while (index >= tokens.size()) {
      Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
      if (last != null && last.kind == Lexeme.END) {
        return last;
      }
      tokens.add(read(last));
    }
    return tokens.get(index);
  }

  Token peek() {
    return at(position);
  }

  Token next() {
    return at(position++);
  }

  boolean sees(String... texts) {
    for (int i = 0; i < texts.length; i++) {
      if (!at(position + i).is(texts[i])) {
        return false;
      }
    }
    return true;
  }

  boolean take(String... texts) {
    boolean present = sees(texts);
    position += present ? texts.length : 0;
    return present;
  }

  void expect(String... texts) {
    if (!take(texts)) {
      throw expected(String.join(" ", texts).toUpperCase(Locale.ROOT));
    }
  }

  String name() {
    if (!peek().isName()) {
      throw expected("a name");
    }
    return next().value;
  }

  /** Moves to the next semicolon or one of {@code stops}, outside brackets and CASE. */
  void skipTo(String... stops) {
    for (int depth = 0; ; position++) {
      Token token = peek();
      boolean qualified = position > 0 && at(position - 1).is(".");
      if (token.is(";") || (depth == 0 && !qualified && Stream.of(stops).anyMatch(token::is))) {
        return;
      } else if (token.kind == Lexeme.END) {
        throw expected("\";\"");
      } else if (token.is("(") || token.is("[") || (token.is("case") && !qualified)) {
        depth++;
      } else if (token.is(")") || token.is("]") || (token.is("end") && !qualified)) {
        depth--;
      }
    }
  }

  /** Returns the text from one position up to another. */
  String text(int from, int to) {
    return from >= to ? "" : body.substring(at(from).start, at(to - 1).end);
  }

  /** Returns the line breaks that bring a text which ends on line {@code from} to a position. */
  String linesBetween(int from, int index) {
    return "\n".repeat(Math.max(0, at(index).line - from));
  }

  SqlError expected(String what) {
    Token found = next();
    return SqlState.SYNTAX_ERROR.error(
        "syntax error at "
            + (found.kind == Lexeme.END
                ? "end of input"
                : "or near \"" + body.substring(found.start, found.end) + "\"")
            + " ("
            + TextPosition.of(body, found.start)
            + " of the body): expected "
            + what);
  }

  private Token read(@Nullable Token last) {
    Lexer lexer = new Lexer(body, last == null ? 0 : last.end, body.length());
    Lexeme kind = lexer.next();
    for (int i = last == null ? 0 : last.start; i < Math.min(lexer.start(), body.length()); i++) {
      lineReached += body.charAt(i) == '\n' ? 1 : 0;
    }
    String value =
        switch (kind) {
          case WORD, QUOTED_NAME -> lexer.name();
          case STRING -> lexer.string();
          case END -> "";
          default -> lexer.image();
        };
    return new Token(kind, value, lexer.start(), lexer.end(), lineReached);
  }
}

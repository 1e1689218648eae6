package org.weftdb.sql.parse;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.grammar.Keywords;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/** Writes names as SQL and reads them back. */
public final class Identifiers {
  private Identifiers() {}

  /** Returns a name as SQL, in quotes only if it needs them, as {@code quote_ident} does. */
  public static String quote(String name) {
    return isPlain(name) && !Keywords.needsQuotes(name)
        ? name
        : '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Returns the folded parts of a dotted name, such as the argument of {@code nextval}. */
  public static List<String> parse(String text) {
    try {
      return parts(text);
    } catch (SqlError e) {
      throw e.withoutPosition();
    }
  }

  private static List<String> parts(String text) {
    Lexer lexer = new Lexer(text);
    List<String> parts = new ArrayList<>();
    while (true) {
      Lexeme part = lexer.next();
      if (part != Lexeme.WORD && part != Lexeme.QUOTED_NAME) {
        throw invalid(text);
      }
      parts.add(lexer.name());
      Lexeme after = lexer.next();
      if (after == Lexeme.END) {
        return parts;
      }
      if (after != Lexeme.DOT) {
        throw invalid(text);
      }
    }
  }

  private static SqlError invalid(String text) {
    return SqlState.INVALID_NAME.error("invalid name syntax: \"" + text + "\"");
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!((c >= 'a' && c <= 'z') || c == '_' || (i > 0 && c >= '0' && c <= '9'))) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}

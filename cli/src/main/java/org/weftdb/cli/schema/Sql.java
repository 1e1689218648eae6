package org.weftdb.cli.schema;

import java.util.List;
import java.util.stream.Collectors;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.type.Type;

/** Writes the pieces of SQL so that Weft and PostgreSQL read each as it was meant. */
final class Sql {
  private Sql() {}

  static String name(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : SqlNames.quote(name.schema()) + ".")
        + SqlNames.quote(name.name());
  }

  static String names(List<String> names) {
    return names.stream().map(SqlNames::quote).collect(Collectors.joining(", "));
  }

  static String type(Type type) {
    return switch (type.kind()) {
      case ARRAY -> type(type.element()) + "[]";
      case ENUM -> name(new QualifiedName(type.labels().schema(), type.labels().name()));
      // Without a length, the standard's name would mean one character.
      case CHAR -> type.hasModifiers() ? type.toString() : "bpchar";
      default -> type.toString();
    };
  }

  /** Escapes line ends, which an editor or a transfer could change. */
  static String string(String text) {
    String quoted = text.replace("'", "''");
    return text.indexOf('\r') < 0 && text.indexOf('\n') < 0
        ? "'" + quoted + "'"
        : "E'" + quoted.replace("\\", "\\\\").replace("\r", "\\r").replace("\n", "\\n") + "'";
  }

  /** Returns SQL with {@code ?} for JDBC's {@code ??}, which psql does not know. */
  static String withPlainOperators(String sql) {
    if (!sql.contains("??")) {
      return sql;
    }
    StringBuilder text = new StringBuilder();
    Lexer lexer = new Lexer(sql);
    int copied = 0;
    for (Lexeme token = lexer.next(); token != Lexeme.END; token = lexer.next()) {
      if (token == Lexeme.OPERATOR) {
        text.append(sql, copied, lexer.start()).append(lexer.image().replace("??", "?"));
        copied = lexer.end();
      }
    }
    return text.append(sql, copied, sql.length()).toString();
  }

  /** Whether an expression is in parentheses, or is a function's name and its parentheses. */
  static boolean canStandAsKey(String expression) {
    Lexer lexer = new Lexer(expression);
    Lexeme token = lexer.next();
    if (token == Lexeme.WORD && Parser.expression(expression) instanceof Expr.Call) {
      token = lexer.next();
    }
    return token == Lexeme.LEFT_PARENTHESIS && afterParentheses(lexer) == Lexeme.END;
  }

  /** Whether, outside parentheses, a word comes after anything but {@code ::} or a dot. */
  static boolean mayHaveOperatorInWords(String expression) {
    Lexer lexer = new Lexer(expression);
    Lexeme previous = Lexeme.DOT;
    for (Lexeme token = lexer.next(); token != Lexeme.END; ) {
      if (token == Lexeme.WORD
          && (lexer.name().equals("not")
              || (previous != Lexeme.DOT && previous != Lexeme.DOUBLE_COLON))) {
        return true;
      }
      previous = token;
      token = token == Lexeme.LEFT_PARENTHESIS ? afterParentheses(lexer) : lexer.next();
    }
    return false;
  }

  /** Reads past the parenthesis that closes the one just read, and returns the next token. */
  private static Lexeme afterParentheses(Lexer lexer) {
    for (int depth = 1; depth > 0; ) {
      Lexeme token = lexer.next();
      depth += token == Lexeme.LEFT_PARENTHESIS ? 1 : token == Lexeme.RIGHT_PARENTHESIS ? -1 : 0;
    }
    return lexer.next();
  }

  /** Quotes code, which stays readable between dollar signs. */
  static String code(String text) {
    String tag = "$$";
    while ((text + "$").contains(tag)) {
      tag = "$_" + tag.substring(1);
    }
    return tag + text + tag;
  }
}

package org.weftdb.sql.parse.lex;

import org.weftdb.sql.error.SqlError;

/** In SQL that cannot have parameters, {@code ?} is an operator, as it is in psql. */
public final class QuestionMarks {
  private QuestionMarks() {}

  /** Returns the SQL with each of them written as {@code ??}, or if it is malformed, as it is. */
  public static String asOperators(String sql) {
    StringBuilder text = new StringBuilder();
    Lexer lexer = new Lexer(sql);
    int copied = 0;
    try {
      for (Lexeme token = lexer.next(); token != Lexeme.END; token = lexer.next()) {
        if (token == Lexeme.PLACEHOLDER) {
          text.append(sql, copied, lexer.end()).append('?');
          copied = lexer.end();
        }
      }
    } catch (SqlError malformed) {
      return sql;
    }
    return text.append(sql, copied, sql.length()).toString();
  }
}

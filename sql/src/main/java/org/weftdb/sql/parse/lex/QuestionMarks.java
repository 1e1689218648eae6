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

  /** Moves an error's position from the text that {@link #asOperators} gave to the one it took. */
  public static SqlError placedInOriginal(SqlError error, String original, String doubled) {
    if (error.position() == 0) {
      return error;
    }
    int end = doubled.offsetByCodePoints(0, error.position() - 1);
    int offset = 0;
    for (int i = 0; i < end && offset < original.length(); i++) {
      if (doubled.charAt(i) == original.charAt(offset)) {
        offset++;
      }
    }
    return error.at(original, offset);
  }
}

package org.weftdb.sql.parse.lex;

/** The kinds of token. */
public enum Lexeme {
  /** A keyword or a name without quotes. */
  WORD,
  QUOTED_NAME,
  STRING,
  /** {@code N'…'}. */
  NATIONAL_STRING,
  NUMBER,
  /** {@code ?}. */
  PLACEHOLDER,
  /** {@code $1}. */
  PARAMETER,
  /** A run of operator characters, {@code *} and {@code =>} included; also {@code :=}. */
  OPERATOR,
  LEFT_PARENTHESIS,
  RIGHT_PARENTHESIS,
  LEFT_BRACKET,
  RIGHT_BRACKET,
  LEFT_BRACE,
  RIGHT_BRACE,
  COMMA,
  SEMICOLON,
  DOT,
  DOUBLE_DOT,
  COLON,
  DOUBLE_COLON,
  END
}

package org.weftdb.sql.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits the text of a date, a time or an interval into fields, by the look of each. */
final class DateTimeTokens {
  enum Shape {
    /** Digits, perhaps with a fraction. */
    NUMBER,
    /** Letters, perhaps after a sign. */
    WORD,
    /** Parts with dashes, slashes or dots between them; also the name of a region. */
    DATE,
    /** Digits with colons between them. */
    TIME,
    /** A number or a time after a sign. */
    SIGNED
  }

  /** A field, in lower case. */
  record Token(Shape shape, String text) {}

  private static final int MOST_TOKENS = 25;

  private final String text;
  private int at;

  private DateTimeTokens(String text) {
    this.text = text;
  }

  /** Returns the fields, or null if there is a character that belongs to none. */
  static @Nullable List<Token> split(String input) {
    DateTimeTokens reader = new DateTimeTokens(input.toLowerCase(Locale.ROOT));
    List<Token> tokens = new ArrayList<>();
    while (reader.at < reader.text.length()) {
      char c = reader.peek();
      if (isSpace(c)
          || (c > ' ' && c < 127 && !isDigit(c) && !isLetter(c) && "+-.".indexOf(c) < 0)) {
        reader.at++;
        continue;
      }
      Token token = reader.next();
      if (token == null || tokens.size() == MOST_TOKENS) {
        return null;
      }
      tokens.add(token);
    }
    return tokens;
  }

  private @Nullable Token next() {
    int start = at;
    char first = peek();
    if (first == '+' || first == '-') {
      return signed();
    }
    Shape shape;
    if (isDigit(first)) {
      shape = numeric();
    } else if (isLetter(first)) {
      shape = word();
    } else if (first == '.') {
      at++;
      skip(true, false, "");
      shape = Shape.NUMBER;
    } else {
      return null;
    }
    return new Token(shape, text.substring(start, at));
  }

  private Shape numeric() {
    skip(true, false, "");
    char separator = peek();
    if (separator == ':') {
      skip(true, false, ":.");
      return Shape.TIME;
    }
    if ("-/.".indexOf(separator) < 0) {
      return Shape.NUMBER;
    }
    at++;
    boolean named = !isDigit(peek());
    skip(true, false, "");
    if (!named && peek() != separator) {
      return separator == '.' ? Shape.NUMBER : Shape.DATE;
    }
    skip(true, named, String.valueOf(separator));
    return Shape.DATE;
  }

  private Shape word() {
    int start = at;
    skip(false, true, "");
    boolean goesOn =
        "-/.".indexOf(peek()) >= 0
            || ((peek() == '+' || isDigit(peek()))
                && !DateTimeWords.isWord(text.substring(start, at)));
    if (goesOn) {
      skip(true, true, "+-/_.:");
    }
    return goesOn ? Shape.DATE : Shape.WORD;
  }

  private @Nullable Token signed() {
    char sign = text.charAt(at++);
    while (isSpace(peek())) {
      at++;
    }
    int start = at;
    boolean number = isDigit(peek());
    skip(number, !number, number ? ":.-" : "");
    return at == start
        ? null
        : new Token(number ? Shape.SIGNED : Shape.WORD, sign + text.substring(start, at));
  }

  private void skip(boolean digits, boolean letters, String others) {
    while ((digits && isDigit(peek()))
        || (letters && isLetter(peek()))
        || others.indexOf(peek()) >= 0) {
      at++;
    }
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }
}

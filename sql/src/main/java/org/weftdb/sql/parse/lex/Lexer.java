package org.weftdb.sql.parse.lex;

import java.math.BigDecimal;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * Walks the tokens of SQL text. Moving allocates nothing; a token's value is made only when asked
 * for.
 */
public final class Lexer {
  /** The one number that is a numeric as it stands and a bigint after a minus sign. */
  public static final BigDecimal LEAST_LONG_NEGATED = BigDecimal.valueOf(Long.MIN_VALUE).negate();

  private static final int LONGEST_NAME_BYTES = 63;
  private static final int DIGITS_THAT_FIT_A_LONG = 18;
  private static final int MOST_DIGITS_BEFORE_POINT = 131_072;
  private static final int MOST_DIGITS_AFTER_POINT = 16_383;

  private final String text;
  private final int limit;
  private int start;
  private int end;
  private int wordHash;
  private boolean integral;

  /** Makes one that is before the first token of {@code text}. */
  public Lexer(String text) {
    this(text, 0, text.length());
  }

  /** Makes one for part of {@code text}. Errors give their place within the whole. */
  public Lexer(String text, int from, int to) {
    this.text = text;
    this.limit = to;
    this.end = from;
  }

  /** Returns the offset of the token's first character. */
  public int start() {
    return start;
  }

  /** Returns the offset after the token's last character. */
  public int end() {
    return end;
  }

  /** Goes back or ahead, so that the next token is the first from {@code offset} on. */
  public void seek(int offset) {
    end = offset;
  }

  /** Moves to the next token and returns its kind. */
  public Lexeme next() {
    start = skipBlanks(end);
    if (start >= limit) {
      end = start;
      return Lexeme.END;
    }
    char c = text.charAt(start);
    end = start + 1;
    if (startsWord(c)) {
      return wordOrPrefixedQuote(c);
    }
    if (isDigit(c) || (c == '.' && isDigit(at(end)))) {
      return scanNumber();
    }
    return switch (c) {
      case '(' -> Lexeme.LEFT_PARENTHESIS;
      case ')' -> Lexeme.RIGHT_PARENTHESIS;
      case '[' -> Lexeme.LEFT_BRACKET;
      case ']' -> Lexeme.RIGHT_BRACKET;
      case '{' -> Lexeme.LEFT_BRACE;
      case '}' -> Lexeme.RIGHT_BRACE;
      case ',' -> Lexeme.COMMA;
      case ';' -> Lexeme.SEMICOLON;
      case '.' -> take('.') ? Lexeme.DOUBLE_DOT : Lexeme.DOT;
      case ':' -> take(':') ? Lexeme.DOUBLE_COLON : take('=') ? Lexeme.OPERATOR : Lexeme.COLON;
      case '\'' -> scanString(start, false, Lexeme.STRING);
      case '"' -> scanQuotedName(start);
      case '$' -> parameterOrDollarQuote();
      case '?' -> at(end) == '?' ? scanOperator() : Lexeme.PLACEHOLDER;
      default -> scanOperator();
    };
  }

  /** Returns the token as written. */
  public String image() {
    return text.substring(start, end);
  }

  /** Returns a word folded to lower case, or a quoted name without its quotes. */
  public String name() {
    char first = text.charAt(start);
    if (first == '"') {
      return truncate(text.substring(start + 1, end - 1).replace("\"\"", "\""));
    }
    if (text.charAt(end - 1) == '"') {
      String body = text.substring(start + "U&\"".length(), end - 1).replace("\"\"", "\"");
      return truncate(Escapes.unicode(body));
    }
    char[] folded = new char[end - start];
    for (int i = 0; i < folded.length; i++) {
      folded[i] = fold(text.charAt(start + i));
    }
    return truncate(new String(folded));
  }

  /** Returns the value of a string of any form. */
  public String string() {
    char first = fold(text.charAt(start));
    if (first == '$') {
      int tagLength = text.indexOf('$', start + 1) + 1 - start;
      return text.substring(start + tagLength, end - tagLength);
    }
    int open = text.indexOf('\'', start);
    if (first == 'e') {
      return Escapes.backslash(joinPieces(open, true));
    }
    String body =
        text.indexOf('\'', open + 1) == end - 1
            ? text.substring(open + 1, end - 1)
            : joinPieces(open, false);
    return first == 'u' ? Escapes.unicode(body) : body;
  }

  /** Returns a number as the first of Integer, Long and BigDecimal that PostgreSQL would use. */
  public Number number() {
    if (integral && end - start <= DIGITS_THAT_FIT_A_LONG) {
      long value = 0;
      for (int i = start; i < end; i++) {
        value = 10 * value + (text.charAt(i) - '0');
      }
      return narrow(value);
    }
    BigDecimal value = decimal();
    if (integral && value.unscaledValue().bitLength() < Long.SIZE) {
      return narrow(value.longValue());
    }
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** Whether {@code value} is {@link #LEAST_LONG_NEGATED}, written without a fraction. */
  public static boolean isLeastLongNegated(BigDecimal value) {
    return value.scale() == 0 && value.compareTo(LEAST_LONG_NEGATED) == 0;
  }

  /** Returns {@code value} as an Integer if it fits one. */
  public static Number narrow(long value) {
    if (value == (int) value) {
      return Integer.valueOf((int) value);
    }
    return Long.valueOf(value);
  }

  /** Returns the number of a {@code $n}. */
  public int parameterNumber() {
    int number = end - start > 7 ? 0 : Integer.parseInt(text, start + 1, end, 10);
    if (number == 0) {
      throw SqlState.UNDEFINED_PARAMETER.error("there is no parameter " + image());
    }
    return number;
  }

  /** Returns an operator's symbol, with {@code ??} as {@code ?} and {@code !=} as {@code <>}. */
  public String operator() {
    String symbol = image().replace("??", "?");
    return symbol.equals("!=") ? "<>" : symbol;
  }

  /** Returns the {@link String#hashCode} of the word once folded. */
  int wordHash() {
    return wordHash;
  }

  /** Whether the word folds to {@code folded}. */
  boolean isWord(String folded) {
    if (folded.length() != end - start) {
      return false;
    }
    for (int i = 0; i < folded.length(); i++) {
      if (fold(text.charAt(start + i)) != folded.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private BigDecimal decimal() {
    if (end - start <= MOST_DIGITS_BEFORE_POINT + MOST_DIGITS_AFTER_POINT) {
      try {
        BigDecimal value = new BigDecimal(image());
        if (value.scale() <= MOST_DIGITS_AFTER_POINT
            && (long) value.precision() - value.scale() <= MOST_DIGITS_BEFORE_POINT) {
          return value;
        }
      } catch (NumberFormatException exponentTooLarge) {
        throw numericOverflow();
      }
    }
    throw numericOverflow();
  }

  private static SqlError numericOverflow() {
    return SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error("value overflows numeric format");
  }

  private int skipBlanks(int from) {
    int i = from;
    while (i < limit) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        i++;
      } else if (c == '-' && at(i + 1) == '-') {
        i = endOfLine(i);
      } else if (c == '/' && at(i + 1) == '*') {
        i = endOfComment(i);
      } else {
        break;
      }
    }
    return i;
  }

  private int endOfLine(int from) {
    int i = from;
    while (i < limit && !isNewline(checked(i))) {
      i++;
    }
    return i;
  }

  private int endOfComment(int open) {
    int depth = 1;
    int i = open + 2;
    while (depth > 0) {
      if (i >= limit) {
        throw error("unterminated /* comment", open);
      }
      char c = checked(i++);
      if (c == '/' && at(i) == '*') {
        depth++;
        i++;
      } else if (c == '*' && at(i) == '/') {
        depth--;
        i++;
      }
    }
    return i;
  }

  private Lexeme wordOrPrefixedQuote(char first) {
    int hash = fold(first);
    int i = end;
    for (char c = at(i); startsWord(c) || isDigit(c) || c == '$'; c = at(++i)) {
      hash = 31 * hash + fold(c);
    }
    if (i == end && at(i) == '\'') {
      if (hash == 'e' || hash == 'n') {
        return scanString(i, hash == 'e', hash == 'e' ? Lexeme.STRING : Lexeme.NATIONAL_STRING);
      }
      if (hash == 'b' || hash == 'x') {
        throw SqlError.unsupported("a bit string");
      }
    } else if (i == end && hash == 'u' && at(i) == '&') {
      if (at(i + 1) == '\'') {
        return scanString(i + 1, false, Lexeme.STRING);
      }
      if (at(i + 1) == '"') {
        return scanQuotedName(i + 1);
      }
    }
    end = i;
    wordHash = hash;
    return Lexeme.WORD;
  }

  private Lexeme scanNumber() {
    int digitsEnd = skipDigits(start);
    int i = digitsEnd;
    if (at(i) == '.' && at(i + 1) != '.') {
      i = skipDigits(i + 1);
    }
    if (fold(at(i)) == 'e') {
      int exponent = at(i + 1) == '+' || at(i + 1) == '-' ? i + 2 : i + 1;
      if (isDigit(at(exponent))) {
        i = skipDigits(exponent);
      }
    }
    if (startsWord(at(i))) {
      throw error("trailing junk after numeric literal", start);
    }
    integral = i == digitsEnd;
    end = i;
    return Lexeme.NUMBER;
  }

  private int skipDigits(int from) {
    int i = from;
    while (isDigit(at(i))) {
      i++;
    }
    return i;
  }

  private Lexeme scanString(int open, boolean backslashes, Lexeme kind) {
    for (int piece = open; piece >= 0; piece = continuation(end)) {
      end = closingQuote(piece, backslashes) + 1;
    }
    return kind;
  }

  private String joinPieces(int open, boolean backslashes) {
    StringBuilder body = new StringBuilder();
    for (int piece = open; piece >= 0; ) {
      int close = closingQuote(piece, backslashes);
      for (int i = piece + 1; i < close; i++) {
        char c = text.charAt(i);
        body.append(c);
        if (backslashes && c == '\\') {
          body.append(text.charAt(++i));
        } else if (c == '\'') {
          i++;
        }
      }
      piece = continuation(close + 1);
    }
    return body.toString();
  }

  /** Returns the offset of the quote that matches the one at {@code open}. */
  private int closingQuote(int open, boolean backslashes) {
    char quote = text.charAt(open);
    for (int i = open + 1; i < limit; i++) {
      char c = checked(i);
      if (c == quote && at(i + 1) != quote) {
        return i;
      }
      if (c == quote || (backslashes && c == '\\')) {
        i++;
      }
    }
    throw error(quote == '"' ? "unterminated quoted name" : "unterminated quoted string", start);
  }

  /** Strings with a line break between them are one. Returns where the next opens, or -1. */
  private int continuation(int from) {
    boolean newline = false;
    int i = from;
    while (true) {
      char c = at(i);
      if (isSpace(c)) {
        newline |= isNewline(c);
        i++;
      } else if (c == '-' && at(i + 1) == '-') {
        i = endOfLine(i);
      } else {
        return newline && c == '\'' ? i : -1;
      }
    }
  }

  private Lexeme scanQuotedName(int open) {
    end = closingQuote(open, false) + 1;
    if (end == open + 2) {
      throw error("zero-length quoted name", start);
    }
    return Lexeme.QUOTED_NAME;
  }

  private Lexeme parameterOrDollarQuote() {
    if (isDigit(at(end))) {
      end = skipDigits(end);
      return Lexeme.PARAMETER;
    }
    while (startsWord(at(end)) || isDigit(at(end))) {
      end++;
    }
    if (!take('$')) {
      throw error("syntax error at or near \"$\"", start);
    }
    String tag = image();
    int close = text.indexOf(tag, end);
    if (close < 0 || close + tag.length() > limit) {
      throw error("unterminated dollar-quoted string", start);
    }
    while (end < close + tag.length()) {
      checked(end++);
    }
    return Lexeme.STRING;
  }

  /** So that {@code a<-1} compares, only an operator that the standard lacks ends in + or -. */
  private Lexeme scanOperator() {
    boolean standard = true;
    int i = start;
    while (true) {
      char c = at(i);
      char following = at(i + 1);
      if (c == '?' && following == '?') {
        standard = false;
        i += 2;
      } else if ((c == '-' && following == '-') || (c == '/' && following == '*')) {
        break;
      } else if ("+-*/<>=".indexOf(c) >= 0) {
        i++;
      } else if ("~!@#%^&|`".indexOf(c) >= 0) {
        standard = false;
        i++;
      } else {
        break;
      }
    }
    if (i == start) {
      throw error("syntax error at or near \"" + checked(start) + "\"", start);
    }
    if (i - start > LONGEST_NAME_BYTES) {
      throw error("operator too long", start);
    }
    while (standard && i > start + 1 && (at(i - 1) == '+' || at(i - 1) == '-')) {
      i--;
    }
    end = i;
    return Lexeme.OPERATOR;
  }

  private boolean take(char expected) {
    if (at(end) != expected) {
      return false;
    }
    end++;
    return true;
  }

  private char at(int offset) {
    return offset < limit ? text.charAt(offset) : '\0';
  }

  private char checked(int offset) {
    char c = text.charAt(offset);
    if (c == '\0') {
      throw Escapes.zeroCharacter();
    }
    return c;
  }

  private SqlError error(String what, int offset) {
    return SqlState.SYNTAX_ERROR
        .error(what + " at " + TextPosition.of(text, offset))
        .at(text, offset);
  }

  private static String truncate(String name) {
    int bytes = 0;
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      if (bytes > LONGEST_NAME_BYTES) {
        return name.substring(0, i);
      }
      i += Character.charCount(c);
    }
    return name;
  }

  private static char fold(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }

  private static boolean startsWord(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || isNewline(c);
  }

  private static boolean isNewline(char c) {
    return c == '\n' || c == '\r';
  }
}

package org.weftdb.sql.parse.lex;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Decodes the bodies of {@code E'…'} and {@code U&'…'}. */
final class Escapes {
  private final String body;
  private final StringBuilder decoded = new StringBuilder();

  /** Octal and hexadecimal escapes are bytes, and a run of them must be UTF-8. */
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private int position;

  private Escapes(String body) {
    this.body = body;
  }

  static String backslash(String body) {
    return new Escapes(body).decode(false);
  }

  static String unicode(String body) {
    return new Escapes(body).decode(true);
  }

  static SqlError zeroCharacter() {
    return SqlState.CHARACTER_NOT_IN_REPERTOIRE.error(
        "invalid byte sequence for encoding \"UTF8\": 0x00");
  }

  private String decode(boolean unicodeOnly) {
    while (position < body.length()) {
      char c = body.charAt(position++);
      if (c != '\\') {
        append(c);
      } else if (unicodeOnly) {
        unicodeEscape();
      } else {
        backslashEscape();
      }
    }
    flushBytes();
    String result = decoded.toString();
    if (result.indexOf('\0') >= 0) {
      throw zeroCharacter();
    }
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(result)) {
      throw SqlState.SYNTAX_ERROR.error("invalid Unicode surrogate pair");
    }
    return result;
  }

  private void unicodeEscape() {
    if (body.startsWith("\\", position)) {
      append(body.charAt(position++));
    } else if (body.startsWith("+", position)) {
      position++;
      codePoint(6, SqlState.SYNTAX_ERROR);
    } else {
      codePoint(4, SqlState.SYNTAX_ERROR);
    }
  }

  private void backslashEscape() {
    if (digitAt(position, 8) >= 0) {
      bytes.write((int) digits(3, 8));
      return;
    }
    char c = body.charAt(position++);
    if (c == 'x' && digitAt(position, 16) >= 0) {
      bytes.write((int) digits(2, 16));
    } else if (c == 'u' || c == 'U') {
      codePoint(c == 'u' ? 4 : 8, SqlState.INVALID_ESCAPE_SEQUENCE);
    } else {
      int named = "bfnrt".indexOf(c);
      append(named < 0 ? c : "\b\f\n\r\t".charAt(named));
    }
  }

  private void codePoint(int length, SqlState ifShort) {
    int from = position;
    long value = digits(length, 16);
    if (position - from < length) {
      throw ifShort.error("invalid Unicode escape: it needs " + length + " hexadecimal digits");
    }
    if (value == 0 || value > Character.MAX_CODE_POINT) {
      throw SqlState.SYNTAX_ERROR.error("invalid Unicode escape value");
    }
    append((int) value);
  }

  private long digits(int most, int radix) {
    long value = 0;
    for (int i = 0; i < most && digitAt(position, radix) >= 0; i++) {
      value = value * radix + digitAt(position++, radix);
    }
    return value;
  }

  private int digitAt(int offset, int radix) {
    return offset < body.length() && body.charAt(offset) < 0x80
        ? Character.digit(body.charAt(offset), radix)
        : -1;
  }

  private void append(int codePoint) {
    flushBytes();
    decoded.appendCodePoint(codePoint);
  }

  private void flushBytes() {
    if (bytes.size() == 0) {
      return;
    }
    try {
      decoded.append(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
    } catch (CharacterCodingException e) {
      throw SqlState.CHARACTER_NOT_IN_REPERTOIRE.error(
          "invalid byte sequence for encoding \"UTF8\"");
    }
    bytes.reset();
  }
}

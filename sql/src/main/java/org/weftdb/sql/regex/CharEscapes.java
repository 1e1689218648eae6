package org.weftdb.sql.regex;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;

/** The escapes of an advanced pattern that mean the same inside brackets and outside. */
final class CharEscapes {
  private static final long LAST_CHARACTER = 0x7FFF_FFFE;

  private CharEscapes() {}

  /** Reads the letter of a class such as {@code \\d}, or returns null. */
  static @Nullable IntPredicate shorthand(PatternText text) {
    int letter = text.peek();
    CharClass members =
        switch (letter) {
          case 'd', 'D' -> CharClass.DIGIT;
          case 's', 'S' -> CharClass.SPACE;
          case 'w', 'W' -> CharClass.WORD;
          default -> null;
        };
    return members == null ? null : Character.isUpperCase(text.next()) ? members.negate() : members;
  }

  /** Reads the number of a back-reference, or returns zero if the digits are octal or absent. */
  static int backReference(PatternText text, int groups) {
    int start = text.at;
    long number = text.peek() == '0' ? -1 : text.number(10, 1, 255);
    if (number > 0 && (text.at == start + 1 || number <= groups)) {
      return (int) number;
    }
    text.at = start;
    return 0;
  }

  /** Reads what follows a backslash as one character. */
  static int character(PatternText text) {
    if (CharClass.DIGIT.test(text.peek())) {
      long octal = text.number(8, 1, 3);
      text.at -= octal > 0xFF ? 1 : 0;
      return checked(octal > 0xFF ? octal >> 3 : octal);
    }
    int c = text.next();
    return checked(
        switch (c) {
          case 'a' -> 7;
          case 'b' -> '\b';
          case 'B' -> '\\';
          case 'c' -> text.peek() == PatternText.END ? -1 : text.next() & 0x1F;
          case 'e' -> 27;
          case 'f' -> '\f';
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          case 'u' -> text.number(16, 4, 4);
          case 'U' -> text.number(16, 8, 8);
          case 'v' -> 11;
          case 'x' -> text.number(16, 1, 255);
          default -> c < 128 && Character.isLetter(c) ? -1 : c;
        });
  }

  private static int checked(long character) {
    if (character < 0 || character > LAST_CHARACTER) {
      throw invalid();
    }
    return (int) character;
  }

  static SqlError invalid() {
    return PatternText.invalid("invalid escape \\ sequence");
  }
}

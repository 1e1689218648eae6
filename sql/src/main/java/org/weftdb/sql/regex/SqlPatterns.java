package org.weftdb.sql.regex;

import org.weftdb.sql.error.SqlState;

/** Rewrites the patterns of {@code LIKE … ESCAPE} and {@code SIMILAR TO}. */
public final class SqlPatterns {
  private static final int NO_ESCAPE = -1;

  private final StringBuilder out = new StringBuilder("^(?:");
  private int separators;
  private int brackets;

  /**
   * The characters since a bracket opened, but for a leading {@code ^}. At none, {@code ]} is one.
   */
  private int members;

  private SqlPatterns() {}

  /** Returns a pattern of {@code LIKE} with a backslash as its escape character. */
  public static String like(String pattern, String escapeText) {
    int escape = escape(escapeText);
    StringBuilder like = new StringBuilder();
    boolean escaped = false;
    for (int c : pattern.codePoints().toArray()) {
      boolean escapes = !escaped && c == escape;
      like.append(!escaped && !escapes && c == '\\' ? "\\" : "")
          .appendCodePoint(escapes ? '\\' : c);
      escaped = escapes;
    }
    return like.toString();
  }

  /**
   * Returns a pattern of {@code SIMILAR TO} as a regular expression, whose one group is what stands
   * between two escaped double quotes.
   */
  public static String similar(String pattern, String escapeText) {
    int escape = escape(escapeText);
    SqlPatterns regex = new SqlPatterns();
    boolean escaped = false;
    for (int c : pattern.codePoints().toArray()) {
      if (escaped) {
        regex.addEscaped(c);
      } else if (c != escape) {
        regex.add(c);
      }
      escaped = !escaped && c == escape;
    }
    return regex.out.append(")$").toString();
  }

  private static int escape(String text) {
    if (text.codePointCount(0, text.length()) > 1) {
      throw SqlState.INVALID_ESCAPE_SEQUENCE
          .error("invalid escape string")
          .hint("Escape string must be empty or one character.");
    }
    return text.isEmpty() ? NO_ESCAPE : text.codePointAt(0);
  }

  /** What comes before the group matches as little as it can, and the group as much. */
  private void addEscaped(int c) {
    if (c != '"' || brackets > 0) {
      out.append('\\').appendCodePoint(c);
      members++;
    } else if (++separators <= 2) {
      out.append(separators == 1 ? "){1,1}?(" : "){1,1}(?:");
    } else {
      throw SqlState.INVALID_USE_OF_ESCAPE_CHARACTER.error(
          "SQL regular expression may not contain more than two escape-double-quote separators");
    }
  }

  private void add(int c) {
    if (brackets > 0) {
      boolean negates = c == '^' && members == 0 && out.charAt(out.length() - 1) == '[';
      out.append(c == '\\' ? "\\" : "").appendCodePoint(c);
      brackets += c == '[' ? 1 : c == ']' && members > 0 ? -1 : 0;
      members += negates ? 0 : 1;
      return;
    }
    brackets = c == '[' ? 1 : 0;
    members = 0;
    out.append(
        switch (c) {
          case '%' -> ".*";
          case '_' -> ".";
          case '(' -> "(?:";
          case '\\', '.', '^', '$' -> "\\" + (char) c;
          default -> Character.toString(c);
        });
  }
}

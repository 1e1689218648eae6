package org.weftdb.sql.expr;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** {@code LIKE} or {@code ILIKE}, whose escape character is a backslash. */
public final class Like extends Scalar {
  private final boolean ignoreCase;

  public Like(Scalar text, Scalar pattern, boolean ignoreCase) {
    super(Type.BOOLEAN, 0, text, pattern);
    this.ignoreCase = ignoreCase;
  }

  public boolean ignoresCase() {
    return ignoreCase;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    String text = (String) operand(0).eval(frame);
    String pattern = (String) operand(1).eval(frame);
    if (text == null || pattern == null) {
      return null;
    }
    return ignoreCase
        ? matches(Text.lower(text), Text.lower(pattern), frame)
        : matches(text, pattern, frame);
  }

  /** Returns what every match of a pattern starts with. */
  public static String prefix(String pattern) {
    int end = 0;
    while (end < pattern.length() && "%_\\".indexOf(pattern.charAt(end)) < 0) {
      end++;
    }
    return pattern.substring(0, end);
  }

  /** After a mismatch, only the latest {@code %} needs to take one more character. */
  private static boolean matches(String text, String pattern, Frame frame) {
    int t = 0;
    int p = 0;
    int retryText = -1;
    int retryPattern = -1;
    while (t < text.length()) {
      char c = p < pattern.length() ? pattern.charAt(p) : 0;
      if (c == '%') {
        retryPattern = ++p;
        retryText = t;
      } else if (c == '_') {
        t += Character.charCount(text.codePointAt(t));
        p++;
      } else if (c == '\\' && p + 1 == pattern.length()) {
        throw SqlState.INVALID_ESCAPE_SEQUENCE.error(
            "LIKE pattern must not end with escape character");
      } else if (p < pattern.length()
          && text.charAt(t) == (c == '\\' ? pattern.charAt(p + 1) : c)) {
        t++;
        p += c == '\\' ? 2 : 1;
      } else if (retryPattern < 0) {
        return false;
      } else {
        frame.tick();
        retryText += Character.charCount(text.codePointAt(retryText));
        t = retryText;
        p = retryPattern;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '%') {
      p++;
    }
    return p == pattern.length();
  }

  @Override
  protected String label() {
    return ignoreCase ? "~~*" : "~~";
  }
}

package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.TextSearch;
import org.weftdb.sql.type.Type;

/** {@code LIKE} or {@code ILIKE}, whose escape character is a backslash. */
public final class Like extends Scalar {
  /** The product of the lengths of a text and a pattern from which retrying could be slow. */
  private static final long LARGE = 1 << 16;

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
    frame.spend(text.length());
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
    if ((long) text.length() * pattern.length() > LARGE
        && pattern.indexOf('_') < 0
        && pattern.indexOf('\\') < 0) {
      return hasInOrder(text, pattern.split("%", -1));
    }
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
        frame.spend(1L + t - retryText);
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

  /**
   * Whether a text starts with the first of some parts, ends with the last and has the rest
   * between.
   */
  private static boolean hasInOrder(String text, String[] parts) {
    int last = parts.length - 1;
    if (last == 0 || !text.startsWith(parts[0])) {
      return text.equals(parts[0]);
    }
    int at = parts[0].length();
    for (int i = 1; i < last; i++) {
      at = TextSearch.indexOf(text, parts[i], at);
      if (at < 0) {
        return false;
      }
      at += parts[i].length();
    }
    return text.length() - at >= parts[last].length() && text.endsWith(parts[last]);
  }

  @Override
  protected String label() {
    return ignoreCase ? "~~*" : "~~";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Like(others.get(0), others.get(1), ignoreCase);
  }

  @Override
  public List<Scalar> strictOperands() {
    return operands();
  }
}

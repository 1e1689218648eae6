package org.weftdb.jdbc;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Picks names as the arguments of {@code DatabaseMetaData} do. Null picks every name, and so does
 * "", as in PostgreSQL's driver.
 */
final class NamePattern {
  private NamePattern() {}

  /** Returns the test for a pattern of {@code LIKE}. */
  static Predicate<String> like(@Nullable String pattern) {
    if (pattern == null || pattern.isEmpty()) {
      return name -> true;
    }
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '%' || c == '_') {
        regex.append(c == '%' ? ".*" : ".");
        continue;
      }
      if (c == '\\' && i + 1 < pattern.length()) {
        c = pattern.charAt(++i);
      }
      regex.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL).asMatchPredicate();
  }

  /** Returns the test for an exact name. */
  static Predicate<String> exactly(@Nullable String wanted) {
    return name -> wanted == null || wanted.isEmpty() || wanted.equals(name);
  }
}

package org.weftdb.jdbc;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks names as the arguments of {@code DatabaseMetaData} do. */
final class NamePattern {
  private NamePattern() {}

  /** Returns the test for a pattern of {@code LIKE}; null matches any name. */
  static Predicate<String> like(@Nullable String pattern) {
    if (pattern == null) {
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

  /** Returns the test for an exact name; null matches any. */
  static Predicate<String> exactly(@Nullable String wanted) {
    return name -> wanted == null || wanted.equals(name);
  }

  /** Returns null for "", since everything is in a schema and a catalog, and tools send that. */
  static @Nullable String unlessEmpty(@Nullable String name) {
    return name == null || name.isEmpty() ? null : name;
  }
}

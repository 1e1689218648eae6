package org.weftdb.sql.type;

/** Finds one text in another in linear time, which {@code String.indexOf} does not promise. */
public final class TextSearch {
  /** Up to this length, comparing from each place costs no more than a small factor. */
  private static final int SHORT = 32;

  private TextSearch() {}

  /**
   * Returns the first index of a part at or after another, or -1. Knuth, Morris and Pratt's way.
   */
  public static int indexOf(String text, String part, int from) {
    if (part.length() <= SHORT) {
      return text.indexOf(part, from);
    }
    // For each prefix of the part, the length of the longest shorter prefix that it ends with.
    int[] borders = new int[part.length() + 1];
    for (int i = 1; i < part.length(); i++) {
      borders[i + 1] = extend(part, borders, borders[i], part.charAt(i));
    }
    int matched = 0;
    for (int i = from; i < text.length(); i++) {
      matched = extend(part, borders, matched, text.charAt(i));
      if (matched == part.length()) {
        return i + 1 - matched;
      }
    }
    return -1;
  }

  private static int extend(String part, int[] borders, int matched, char next) {
    int length = matched;
    while (length > 0 && part.charAt(length) != next) {
      length = borders[length];
    }
    return part.charAt(length) == next ? length + 1 : 0;
  }
}

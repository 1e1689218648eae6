package org.weftdb.sql.parse.grammar;

import org.jspecify.annotations.Nullable;

/** What the generated parser throws at a token that it cannot take. */
final class ParseException extends Exception {
  private static final long serialVersionUID = 1;

  final transient Token found;
  final int[][] expected;

  /** JavaCC writes a call of this after each call that has already thrown. */
  ParseException() {
    this(new Token(), new int[0][], null);
  }

  ParseException(Token last, int[][] expected, String @Nullable [] unusedImages) {
    super(null, null, false, false);
    this.found = last.following();
    this.expected = expected;
  }
}

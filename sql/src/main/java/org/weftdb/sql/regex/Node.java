package org.weftdb.sql.regex;

import java.util.List;
import java.util.function.IntPredicate;

/** A pattern as it was written. */
sealed interface Node {
  /** The most repeats of a quantifier that has no upper bound. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Whether a part of a pattern wants to match as much as it can, or as little. */
  enum Preference {
    NONE,
    LONGEST,
    SHORTEST
  }

  /** One character of a set. The bits answer for the ASCII characters. */
  record Chars(long low, long high, IntPredicate others) implements Node {
    static Chars of(IntPredicate members) {
      long low = 0;
      long high = 0;
      for (int c = 0; c < Long.SIZE; c++) {
        low |= members.test(c) ? 1L << c : 0;
        high |= members.test(Long.SIZE + c) ? 1L << c : 0;
      }
      return new Chars(low, high, members);
    }

    static Chars of(int point, boolean ignoreCase) {
      int lower = ignoreCase ? Character.toLowerCase(point) : point;
      int upper = ignoreCase ? Character.toUpperCase(point) : point;
      return of(c -> c == lower || c == upper);
    }

    boolean contains(int c) {
      return c < 2 * Long.SIZE ? (((c < Long.SIZE ? low : high) >>> c) & 1) != 0 : others.test(c);
    }
  }

  /** A condition on the characters beside a position. */
  enum Anchor implements Node {
    TEXT_START,
    TEXT_END,
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NO_WORD_EDGE
  }

  /** The condition that some text after a position, or before it, matches or that none does. */
  record LookAround(boolean ahead, boolean negated, Node body) implements Node {}

  /** Parentheses that capture. */
  record Group(int number, Node body) implements Node {}

  record BackReference(Group group) implements Node {}

  record Repeat(Node body, int min, int max, Preference preference) implements Node {}

  record Sequence(List<Node> items) implements Node {}

  record Choice(List<Node> branches) implements Node {}
}

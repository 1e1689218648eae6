package org.weftdb.sql.parse.grammar;

import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Measures the depth of the tree being parsed, whether it grows by recursion or in a loop. */
final class Nesting {
  /** What a query or a join counts as, since binding one takes far more stack than an operator. */
  static final int QUERY = 5;

  private int depth;

  /** The depth of the deepest leaf under the node being parsed. */
  private int deepest;

  /** Starts a node that is {@code levels} further down, and returns a mark for {@link #leave}. */
  int enter(int levels) {
    int mark = deepest;
    depth += levels;
    deepest = depth;
    check();
    return mark;
  }

  /** Notes that all of the node so far has become the child of a new one. */
  void wrap(int levels) {
    deepest += levels;
    check();
  }

  void leave(int levels, int mark) {
    depth -= levels;
    deepest = Math.max(deepest, mark);
  }

  private void check() {
    if (deepest > Parse.MAX_DEPTH) {
      throw tooDeep();
    }
  }

  static SqlError tooDeep() {
    return SqlState.STATEMENT_TOO_COMPLEX.error(
        "the statement is nested too deeply: the limit is "
            + Parse.MAX_DEPTH
            + " levels, and a subquery or a join counts as "
            + QUERY);
  }
}

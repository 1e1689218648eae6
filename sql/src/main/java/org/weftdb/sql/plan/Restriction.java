package org.weftdb.sql.plan;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Like;
import org.weftdb.sql.expr.Membership;
import org.weftdb.sql.expr.Not;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.Scalar;

/**
 * A condition seen as something that an index could look up.
 *
 * @param subject an expression over the table alone
 * @param value what it is compared with; for {@code IN}, the whole {@link Membership}
 */
record Restriction(Condition condition, Scalar subject, Form form, Scalar value) {
  enum Form {
    EQUAL,
    NULL,
    IN,
    ABOVE,
    AT_LEAST,
    BELOW,
    AT_MOST,
    LIKE
  }

  /** Returns what a condition says about the table in a slot, or null. */
  static @Nullable Restriction of(Condition condition, int slot) {
    Scalar test = condition.test;
    if (test.has(Scalar.VOLATILE) || !condition.slots.get(slot)) {
      return null;
    }
    if (test instanceof Comparison comparison) {
      int side = test.operand(0).slots().get(slot) ? 0 : 1;
      Form form =
          switch (side == 0 ? comparison.sign() : comparison.sign().swapped()) {
            case EQUAL -> Form.EQUAL;
            case GREATER -> Form.ABOVE;
            case AT_LEAST -> Form.AT_LEAST;
            case LESS -> Form.BELOW;
            case AT_MOST -> Form.AT_MOST;
            case UNEQUAL -> null;
          };
      Scalar value = test.operand(1 - side);
      return form == null || value.slots().get(slot)
          ? null
          : new Restriction(condition, Cast.strip(test.operand(side)), form, value);
    }
    if (test instanceof Membership || (test instanceof Like like && !like.ignoresCase())) {
      for (Scalar other : test.operands().subList(1, test.operands().size())) {
        if (other.has(Scalar.ROW) && other.slots().get(slot)) {
          return null;
        }
      }
      return new Restriction(
          condition,
          Cast.strip(test.operand(0)),
          test instanceof Like ? Form.LIKE : Form.IN,
          test instanceof Like ? test.operand(1) : test);
    }
    if (test instanceof NullTest nullTest) {
      return nullTest.wantsNull()
          ? new Restriction(condition, Cast.strip(test.operand(0)), Form.NULL, test)
          : null;
    }
    return test instanceof Not
        ? new Restriction(condition, test.operand(0), Form.EQUAL, Constant.FALSE)
        : new Restriction(condition, test, Form.EQUAL, Constant.TRUE);
  }
}

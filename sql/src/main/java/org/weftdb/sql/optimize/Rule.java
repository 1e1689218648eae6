package org.weftdb.sql.optimize;

import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;

/**
 * One rewrite, of nodes or of expressions. What it is given has had all rules applied to its inputs
 * and operands. It returns that same object if it does not apply, and must not apply to its own
 * result; what it makes below the top of that is not offered to any rule.
 */
public interface Rule {
  /** Returns a better node, or this one. */
  default Logical rewrite(Logical node, Optimizer optimizer) {
    return node;
  }

  /** Returns a better expression, or this one. It is never given one without operands. */
  default Scalar rewrite(Scalar scalar, Optimizer optimizer) {
    return scalar;
  }
}

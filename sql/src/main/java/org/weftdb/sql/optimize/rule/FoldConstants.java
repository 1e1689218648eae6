package org.weftdb.sql.optimize.rule;

import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;

/**
 * {@code 1 + 2} becomes {@code 3}, and {@code a = NULL} becomes {@code NULL}. An expression that
 * fails is left to fail if it is ever reached.
 */
final class FoldConstants implements Rule {
  @Override
  public Scalar rewrite(Scalar scalar, Optimizer optimizer) {
    if ((scalar instanceof Comparison || scalar instanceof Arithmetic)
        && !scalar.has(Scalar.VOLATILE)) {
      for (Scalar operand : scalar.operands()) {
        if (operand instanceof Constant constant && constant.value() == null) {
          return new Constant(scalar.type(), null);
        }
      }
    }
    // Other rules look into rows and arrays.
    if (!scalar.isConstant() || scalar instanceof Composite) {
      return scalar;
    }
    try {
      return new Constant(
          scalar.type(), scalar.eval(new Frame(optimizer.environment(), 0, 0, Frame.NULLS)));
    } catch (SqlError e) {
      return scalar;
    }
  }
}

package org.weftdb.sql.optimize.rule;

import java.util.List;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;

/**
 * {@code (a, b) > (x, y)}, which arrives as {@code a > x OR (a = x AND b > y)}, gains {@code a >=
 * x}. That adds nothing to the meaning, but an index can use it.
 */
final class BoundRowComparison implements Rule {
  @Override
  public Scalar rewrite(Scalar scalar, Optimizer optimizer) {
    List<Scalar> branches = Junction.disjuncts(scalar);
    if (branches.isEmpty()
        || !(branches.get(0) instanceof Comparison first)
        || (first.sign() != Comparison.Sign.LESS && first.sign() != Comparison.Sign.GREATER)
        || first.has(Scalar.VOLATILE)) {
      return scalar;
    }
    Scalar equal = new Comparison(Comparison.Sign.EQUAL, first.operand(0), first.operand(1));
    for (Scalar branch : branches.subList(1, branches.size())) {
      if (Scalar.indexOf(Junction.conjuncts(branch), equal) != 0) {
        return scalar;
      }
    }
    Comparison.Sign sign =
        first.sign() == Comparison.Sign.LESS ? Comparison.Sign.AT_MOST : Comparison.Sign.AT_LEAST;
    return Junction.and(List.of(new Comparison(sign, first.operand(0), first.operand(1)), scalar));
  }
}

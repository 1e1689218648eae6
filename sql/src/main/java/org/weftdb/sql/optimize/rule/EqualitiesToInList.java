package org.weftdb.sql.optimize.rule;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.InList;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;
import org.weftdb.sql.type.Kind;

/**
 * {@code a = 1 OR a = 2} becomes {@code a IN (1, 2)}, which an index or a hash table can answer.
 */
final class EqualitiesToInList implements Rule {
  @Override
  public Scalar rewrite(Scalar scalar, Optimizer optimizer) {
    List<Scalar> operands = new ArrayList<>();
    for (Scalar term : Junction.disjuncts(scalar)) {
      if (!(term instanceof Comparison comparison)
          || comparison.sign() != Comparison.Sign.EQUAL
          || !(term.operand(0) instanceof ColumnRef)
          || !term.operand(0).isSame(scalar.operand(0).operand(0))
          || term.operand(0).type().kind() == Kind.ROW
          || term.operand(1).has(Scalar.ROW | Scalar.VOLATILE)) {
        return scalar;
      }
      if (operands.isEmpty()) {
        operands.add(term.operand(0));
      }
      operands.add(term.operand(1));
    }
    return operands.isEmpty() ? scalar : InList.of(operands, optimizer.layout());
  }
}

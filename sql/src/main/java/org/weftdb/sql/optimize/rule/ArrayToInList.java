package org.weftdb.sql.optimize.rule;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.InArray;
import org.weftdb.sql.expr.InList;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * {@code a = ANY (ARRAY[1, 2])} becomes {@code a IN (1, 2)}. That is how an {@code IN} is printed,
 * so a partial index that came through a dump still matches the queries that it was made for.
 */
final class ArrayToInList implements Rule {
  @Override
  public Scalar rewrite(Scalar scalar, Optimizer optimizer) {
    if (!scalar.type().equals(Type.BOOLEAN)
        || !(scalar instanceof InArray)
        || !(scalar.operand(1) instanceof Composite array)
        || array.operands().isEmpty()
        || array.has(Scalar.VOLATILE)
        || scalar.operand(0).type().kind() == Kind.ROW) {
      return scalar;
    }
    List<Scalar> operands = new ArrayList<>(List.of(scalar.operand(0)));
    operands.addAll(array.operands());
    return InList.of(operands, optimizer.layout());
  }
}

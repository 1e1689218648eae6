package org.weftdb.sql.optimize.rule;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.InList;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;
import org.weftdb.sql.type.Kind;

/** {@code (a, b) IN ((1, 2), (3, 4))} gains {@code a IN (1, 3)}, which an index can use. */
final class BoundRowInList implements Rule {
  @Override
  public Scalar rewrite(Scalar scalar, Optimizer optimizer) {
    if (scalar.operand(0).type().kind() != Kind.ROW
        || !(scalar instanceof InList)
        || scalar.has(Scalar.VOLATILE)) {
      return scalar;
    }
    List<Scalar> firsts = new ArrayList<>();
    for (Scalar row : scalar.operands()) {
      if (!(row instanceof Composite) || row.operands().isEmpty()) {
        return scalar;
      }
      firsts.add(row.operand(0));
    }
    return Junction.and(List.of(InList.of(firsts, optimizer.layout()), scalar));
  }
}

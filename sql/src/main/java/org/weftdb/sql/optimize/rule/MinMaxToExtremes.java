package org.weftdb.sql.optimize.rule;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;

/**
 * A query for only minima and maxima of one table needs only the rows that hold them, which the
 * planner finds at the ends of indexes if there are any.
 */
final class MinMaxToExtremes implements Rule {
  @Override
  public Logical rewrite(Logical node, Optimizer optimizer) {
    if (!(node instanceof Logical.Aggregate aggregate)
        || !aggregate.keys().isEmpty()
        || aggregate.calls().isEmpty()
        || !isOneTable(aggregate.input())) {
      return node;
    }
    List<Order> keys = new ArrayList<>();
    for (AggregateCall call : aggregate.calls()) {
      String name = call.function().name();
      if (!(name.equals("min") || name.equals("max"))
          || !Constant.TRUE.isLike(call.filter())
          || !call.arguments().get(0).has(Scalar.ROW)) {
        return node;
      }
      keys.add(new Order(call.arguments().get(0), name.equals("max"), false));
    }
    return new Logical.Aggregate(
        new Logical.Extremes(aggregate.input(), keys),
        List.of(),
        aggregate.calls(),
        aggregate.slot());
  }

  private static boolean isOneTable(Logical node) {
    return node instanceof Logical.Filter filter
        ? !filter.condition().has(Scalar.VOLATILE) && isOneTable(filter.input())
        : node instanceof Logical.Scan;
  }
}

package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;

/**
 * An aggregate with its arguments and clauses.
 *
 * @param filter the condition of {@code FILTER}, or true
 */
public record AggregateCall(
    Signature function,
    List<Scalar> arguments,
    boolean distinct,
    List<Order> order,
    Scalar filter) {
  /** Returns every expression that it evaluates. */
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>(arguments);
    all.addAll(Order.values(order));
    all.add(filter);
    return all;
  }

  /** Whether two calls are the same. */
  public boolean isSame(AggregateCall other) {
    return function.name().equals(other.function.name())
        && distinct == other.distinct
        && order.toString().equals(other.order.toString())
        && Junction.and(scalars()).isSame(Junction.and(other.scalars()));
  }
}

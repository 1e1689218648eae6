package org.weftdb.sql.function;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Window;

/**
 * A function over a window.
 *
 * @param call the function with its arguments, whether or not it is an aggregate
 * @param start the frame's first row
 * @param end the frame's last row
 */
public record WindowCall(
    AggregateCall call,
    List<Scalar> partition,
    List<Order> order,
    Window.Unit unit,
    Edge start,
    Edge end,
    Window.Exclusion exclusion) {
  /**
   * One end of a frame.
   *
   * @param offset a count of rows or groups, or the distance of a {@code RANGE}
   * @param reach for a {@code RANGE}, the sort key that lies that far from the current row's
   */
  public record Edge(Window.Edge kind, @Nullable Scalar offset, @Nullable Scalar reach) {}

  /** Returns every expression that it evaluates. */
  public List<Scalar> scalars() {
    List<Scalar> all = call.scalars();
    all.addAll(partition);
    all.addAll(Order.values(order));
    for (Edge edge : List.of(start, end)) {
      if (edge.offset != null) {
        all.add(edge.offset);
      }
    }
    return all;
  }

  /** Whether two calls are the same. */
  public boolean isSame(WindowCall other) {
    return call.isSame(other.call)
        && partition.size() == other.partition.size()
        && order.toString().equals(other.order.toString())
        && unit == other.unit
        && start.kind == other.start.kind
        && end.kind == other.end.kind
        && exclusion == other.exclusion
        && Junction.and(scalars()).isSame(Junction.and(other.scalars()));
  }
}

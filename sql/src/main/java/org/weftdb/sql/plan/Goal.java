package org.weftdb.sql.plan;

import java.util.List;
import org.weftdb.sql.expr.Order;

/**
 * What the consumer of a plan would like.
 *
 * @param limited whether it stops after a few rows, once they are in order
 */
record Goal(List<Order> order, boolean limited) {
  /** All rows, in any order. */
  static final Goal ANY = new Goal(List.of(), false);

  /** A guess at the count of a limit, which is usually a parameter: a page of a list. */
  static final double FEW_ROWS = 10;

  /** Returns the cost of a plan once it is sorted, or stopped early. */
  double cost(double cost, double rows, boolean sorted) {
    if (!sorted) {
      return cost + 1 + 2 * rows;
    }
    return limited ? cost * Math.min(1, FEW_ROWS / rows) : cost;
  }
}

package org.weftdb.sql.optimize.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;

/** A sort learns of the limit above it, and then keeps only as many rows as can be asked for. */
final class MergeLimitWithSort implements Rule {
  @Override
  public Logical rewrite(Logical node, Optimizer optimizer) {
    if (node instanceof Logical.Limit limit && limit.ties().isEmpty()) {
      Logical input = bounded(limit.input(), limit.bounds());
      return input == null
          ? node
          : new Logical.Limit(input, limit.bounds(), limit.hasCount(), List.of());
    }
    return node;
  }

  /** Returns a node with its sort bounded, or null if it has none that can be. */
  private static @Nullable Logical bounded(Logical node, RowBounds bounds) {
    if (node instanceof Logical.Sort sort) {
      return sort.top() == null ? new Logical.Sort(sort.input(), sort.keys(), bounds) : null;
    } else if (node instanceof Logical.Lock lock) {
      // The planner drops the bound if it locks after the sort, since locking may skip rows.
      Logical input = bounded(lock.input(), bounds);
      return input == null ? null : new Logical.Lock(input, lock.clauses());
    } else if (node instanceof Logical.Project project) {
      Logical input = bounded(project.input(), bounds);
      return input == null ? null : new Logical.Project(input, project.values(), project.slot());
    }
    return null;
  }
}

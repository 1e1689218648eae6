package org.weftdb.sql.optimize.rule;

import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.ColumnUse;
import org.weftdb.sql.logical.Joins;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;

/**
 * A view or subquery that only joins and filters tables becomes part of the query that reads it, so
 * that conditions reach its tables' indexes.
 */
final class MergeSubquery implements Rule {
  /** The largest output that is copied into each place that reads it. */
  private static final int MOST_COPIED_NODES = 40;

  @Override
  public Logical rewrite(Logical node, Optimizer optimizer) {
    if (!(node instanceof Logical.Derived derived)
        || !Joins.isJoin(derived.input())
        || Joins.tables(derived.input()).isEmpty()
        || (derived.input() instanceof Logical.Filter filter
            && filter.condition().has(Scalar.VOLATILE))
        || !ColumnUse.of(derived).outer().isEmpty()) {
      return node;
    }
    for (Scalar value : derived.values()) {
      // Evaluated above an outer join, an expression might not be null for an unmatched row.
      if (!(value instanceof ColumnRef)
          && (derived.nullable()
              || value.has(Scalar.VOLATILE)
              || !value.has(Scalar.ROW)
              || value.size() > MOST_COPIED_NODES)) {
        return node;
      }
    }
    optimizer.replaceSlot(derived.slot(), derived.values());
    return derived.input();
  }
}

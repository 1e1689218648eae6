package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundVisitor;

/** Finds the variables and aggregates by which something reads ranges that were bound before it. */
final class OuterReferences extends BoundVisitor {
  final List<BoundExpr> found = new ArrayList<>();
  private final int firstOwn;

  /** Makes one to which the ranges from {@code firstOwn} on are not outer. */
  OuterReferences(int firstOwn) {
    this.firstOwn = firstOwn;
  }

  static OuterReferences in(List<BoundExpr> expressions, int firstOwn) {
    OuterReferences references = new OuterReferences(firstOwn);
    references.visitAll(expressions);
    return references;
  }

  /** Returns the range that a variable or an aggregate reads, or -1 for any other expression. */
  static int rangeOf(BoundExpr expression) {
    return expression instanceof BoundExpr.Variable variable
        ? variable.range()
        : expression instanceof BoundExpr.Aggregate aggregate ? aggregate.query() : -1;
  }

  /** Returns the highest range found, or -1. */
  int newest() {
    int newest = -1;
    for (BoundExpr reference : found) {
      newest = Math.max(newest, rangeOf(reference));
    }
    return newest;
  }

  /** Returns one of a query's aggregates or window functions that was found, or null. */
  BoundExpr.@Nullable Aggregate aggregateOf(int query) {
    for (BoundExpr reference : found) {
      if (reference instanceof BoundExpr.Aggregate aggregate && aggregate.query() == query) {
        return aggregate;
      }
    }
    return null;
  }

  @Override
  protected boolean meet(BoundExpr expression) {
    int range = rangeOf(expression);
    boolean outer = range >= 0 && range < firstOwn;
    if (outer) {
      found.add(expression);
    }
    return !outer;
  }
}

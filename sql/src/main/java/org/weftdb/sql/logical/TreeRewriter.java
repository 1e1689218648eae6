package org.weftdb.sql.logical;

import java.util.IdentityHashMap;
import java.util.List;
import org.weftdb.sql.expr.Scalar;

/** Rewrites a whole tree. What several places share is rewritten once, and stays shared. */
public abstract class TreeRewriter implements Rewriter {
  private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>(2);

  /** Returns the replacement of a subquery. */
  protected abstract Scalar subquery(LogicalSubquery subquery);

  /** Returns an expression with its operands replaced, or if it is a subquery, itself replaced. */
  @SuppressWarnings("ReferenceEquality") // An expression is only rebuilt if an operand is new.
  protected final Scalar below(Scalar scalar) {
    if (scalar.has(Scalar.SUBQUERY) && scalar instanceof LogicalSubquery subquery) {
      Scalar known = (Scalar) done.get(subquery);
      if (known == null) {
        known = subquery(subquery);
        done.put(subquery, known);
      }
      return known;
    }
    List<Scalar> operands = scalar.operands();
    List<Scalar> others = scalars(operands);
    for (int i = 0; i < others.size(); i++) {
      if (others.get(i) != operands.get(i)) {
        return scalar.with(others);
      }
    }
    return scalar;
  }

  @Override
  public final WithQuery withQuery(WithQuery query) {
    WithQuery known = (WithQuery) done.get(query);
    if (known == null) {
      known = new WithQuery(query.name(), input(query.body()));
      done.put(query, known);
    }
    return known;
  }
}

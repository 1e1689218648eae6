package org.weftdb.sql.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through a bound expression or query, subqueries included, from the top down. */
public abstract class BoundVisitor {
  /** Meets an expression, and returns whether to go on to what is under it. */
  protected abstract boolean meet(BoundExpr expression);

  /** Meets an item of {@code FROM}, before any expression that reads it. */
  protected void meet(BoundFrom from) {}

  /** Meets a query. */
  protected void meet(BoundQuery query) {}

  /** Goes through an expression, if there is one. */
  public final void visit(@Nullable BoundExpr expression) {
    if (expression == null || !meet(expression)) {
      return;
    }
    if (expression instanceof BoundExpr.Subquery subquery) {
      visit(subquery.query());
    } else {
      visitAll(expression.operands());
    }
  }

  /** Goes through an item of {@code FROM}. */
  public final void visit(BoundFrom from) {
    meet(from);
    if (from instanceof BoundFrom.Join join) {
      visit(join.left());
      visit(join.right());
      visit(join.on());
    } else if (from instanceof BoundFrom.Derived derived) {
      visit(derived.query());
    } else if (from instanceof BoundFrom.Call call) {
      visitAll(call.calls());
    }
  }

  /** Goes through a query, but not through the changes in its {@code WITH}. */
  public final void visit(BoundQuery query) {
    meet(query);
    for (BoundStatement.WithItem item : query.with()) {
      if (item.body() instanceof BoundQuery body) {
        visit(body);
      }
    }
    if (query.body() instanceof BoundQuery.Select select) {
      for (BoundFrom from : select.from()) {
        visit(from);
      }
      visit(select.where());
      visitAll(select.groupBy());
      visit(select.having());
      visitAll(select.distinctOn());
    } else if (query.body() instanceof BoundQuery.Values values) {
      for (List<BoundExpr> row : values.rows()) {
        visitAll(row);
      }
    } else {
      for (BoundQuery input : ((BoundQuery.SetOperation) query.body()).inputs()) {
        visit(input);
      }
    }
    for (BoundStatement.Output output : query.outputs()) {
      visit(output.value());
    }
    visitAll(BoundKey.values(query.order()));
    visit(query.limit());
    visit(query.offset());
  }

  /** Goes through some expressions. */
  public final void visitAll(List<BoundExpr> expressions) {
    for (BoundExpr expression : expressions) {
      visit(expression);
    }
  }
}

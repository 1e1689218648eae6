package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;

/** Binds one {@code SELECT}. */
final class SelectBinder {
  private final Binding binding;
  private final Query query;
  private final Query.Select select;
  private final QueryBlock block;
  private final FromBinder.Bound from;
  private final ExprBinder exprs;

  SelectBinder(Binding binding, @Nullable Scope parent, Query query, Query.Select select) {
    this.binding = binding;
    this.query = query;
    this.select = select;
    Scope empty = Scope.open(parent, binding, "FROM");
    block = empty.block();
    block.namedWindows = select.windows();
    from = new FromBinder(binding, empty).all(select.from());
    exprs = new ExprBinder(binding, empty.with(from.ranges(), from.fields()));
  }

  BoundQuery bind(List<BoundStatement.WithItem> with) {
    int firstInner = binding.nextRange();
    List<BoundStatement.Output> outputs = exprs.in(QueryBlock.SELECT).items(select.items());
    if (select.distinct() && select.distinctOn().isEmpty()) {
      outputs = binding.coercions.typed(outputs, List.of());
    }
    BoundExpr where = exprs.condition(select.where(), "WHERE");
    BoundExpr having = exprs.condition(select.having(), QueryBlock.HAVING);
    OrderLimitBinder clauses = new OrderLimitBinder(exprs.in(QueryBlock.SELECT), query, outputs);
    List<BoundExpr> distinctOn = new ArrayList<>();
    for (Expr key : select.distinctOn()) {
      distinctOn.add(clauses.key(key, "DISTINCT ON", false));
    }
    if (!select.windows().isEmpty() && !binding.isUpgrade()) {
      new WindowBinder(exprs).checkNamed();
    }
    List<BoundExpr> groupBy = groupKeys(clauses, firstInner);
    boolean grouped = !select.groupBy().isEmpty() || block.hasAggregates || having != null;
    List<BoundQuery.Locking> locking = locking(grouped);
    List<BoundQuery.PrimaryKey> keys = List.of();
    if (grouped) {
      GroupingCheck check = new GroupingCheck(binding, exprs.scope, from.items(), groupBy);
      check.visitAll(BoundStatement.Output.values(outputs));
      check.visitAll(BoundKey.values(clauses.order));
      check.visitAll(distinctOn);
      check.visit(having);
      keys = check.primaryKeys;
    }
    if (select.distinct()) {
      checkDistinct(distinctOn, clauses);
    }
    return clauses.query(
        with,
        new BoundQuery.Select(
            select.distinct(),
            shared(distinctOn, clauses),
            from.items(),
            where,
            grouped,
            shared(groupBy, clauses),
            having,
            keys),
        locking);
  }

  private static List<BoundExpr> shared(List<BoundExpr> keys, OrderLimitBinder clauses) {
    List<BoundExpr> shared = new ArrayList<>(keys.size());
    for (BoundExpr key : keys) {
      shared.add(clauses.shared(key));
    }
    return shared;
  }

  private List<BoundExpr> groupKeys(OrderLimitBinder clauses, int firstInner) {
    List<BoundExpr> keys = new ArrayList<>();
    exprs.in(QueryBlock.GROUP_BY);
    for (Expr item : select.groupBy()) {
      for (Expr key : item instanceof Expr.Row row ? row.fields() : List.of(item)) {
        keys.add(clauses.key(key, QueryBlock.GROUP_BY, true));
      }
    }
    BoundExpr.Aggregate within =
        keys.isEmpty() ? null : OuterReferences.in(keys, firstInner).aggregateOf(block.range);
    if (within != null) {
      throw (within.window() != null ? SqlState.WINDOWING_ERROR : SqlState.GROUPING_ERROR)
          .error("aggregate and window functions are not allowed in GROUP BY");
    }
    return keys;
  }

  private void checkDistinct(List<BoundExpr> distinctOn, OrderLimitBinder clauses) {
    if (distinctOn.isEmpty() && !clauses.sortsByOutputs()) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "for SELECT DISTINCT, ORDER BY expressions must appear in select list");
    }
    Equivalence equivalence = new Equivalence(binding);
    List<BoundExpr> order = BoundKey.values(clauses.order);
    int leading = 0;
    while (leading < order.size() && equivalence.indexOf(distinctOn, order.get(leading)) >= 0) {
      leading++;
    }
    for (BoundExpr key : distinctOn) {
      if (leading < order.size() && equivalence.indexOf(order.subList(0, leading), key) < 0) {
        throw SqlState.INVALID_COLUMN_REFERENCE.error(
            "SELECT DISTINCT ON expressions must match initial ORDER BY expressions");
      }
    }
  }

  private List<BoundQuery.Locking> locking(boolean grouped) {
    List<BoundQuery.Locking> bound = new ArrayList<>();
    for (Query.Locking clause : query.locking()) {
      if (grouped || block.hasWindows || block.setFunctions > 0 || select.distinct()) {
        throw SqlError.unsupported(
            "FOR UPDATE or FOR SHARE with DISTINCT, grouping, window or set-returning functions");
      }
      List<Integer> ranges = new ArrayList<>();
      for (String name : clause.of()) {
        ranges.addAll(
            new Scope(null, block, from.ranges(), List.of(), Map.of()).range(null, name).numbers());
      }
      bound.add(new BoundQuery.Locking(clause.strength(), clause.waiting(), ranges));
    }
    return bound;
  }
}

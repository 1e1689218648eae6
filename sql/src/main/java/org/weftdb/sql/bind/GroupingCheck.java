package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundVisitor;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/** Checks that a grouped query reads its input only through its keys and aggregates. */
final class GroupingCheck extends BoundVisitor {
  /** The primary keys that were needed to accept a column. */
  final List<BoundQuery.PrimaryKey> primaryKeys = new ArrayList<>();

  private final Catalog catalog;
  private final Equivalence equivalence;
  private final Scope scope;
  private final List<BoundFrom> from;
  private final List<BoundExpr> keys;

  GroupingCheck(Binding binding, Scope scope, List<BoundFrom> from, List<BoundExpr> keys) {
    this.catalog = binding.catalog;
    this.equivalence = new Equivalence(binding);
    this.scope = scope;
    this.from = from;
    this.keys = keys;
  }

  @Override
  protected boolean meet(BoundExpr expression) {
    if (expression instanceof BoundExpr.Aggregate aggregate
        && aggregate.window() == null
        && aggregate.query() == scope.block().range) {
      // What comes before WITHIN GROUP is one value for the whole group.
      if (aggregate.withinGroup()) {
        visitAll(
            aggregate
                .arguments()
                .subList(0, aggregate.arguments().size() - aggregate.order().size()));
      }
      return false;
    }
    if (equivalence.indexOf(keys, expression) >= 0) {
      return false;
    }
    if (expression instanceof BoundExpr.Variable variable
        && source(from, variable.range()) != null) {
      for (Field field : scope.fieldsOf(variable)) {
        if (!isDetermined((BoundExpr.Variable) field.value(), from, keys)) {
          throw SqlState.GROUPING_ERROR.error(
              "column \""
                  + field.name()
                  + "\" must appear in the GROUP BY clause or be used in an aggregate function");
        }
      }
    }
    return true;
  }

  /** Whether a column is a key, or belongs to a row whose primary key is among the keys. */
  private boolean isDetermined(
      BoundExpr.Variable column, List<BoundFrom> items, List<BoundExpr> known) {
    if (equivalence.indexOf(known, column) >= 0) {
      return true;
    }
    BoundFrom source = source(items, column.range());
    Entry entry =
        source instanceof BoundFrom.Relation relation ? catalog.entry(relation.id()) : null;
    if (entry instanceof Table table) {
      Index key = table.primaryKey();
      for (int part : key == null ? List.<Integer>of() : key.columns()) {
        if (equivalence.indexOf(known, new BoundExpr.Variable(Type.UNKNOWN, column.range(), part))
            < 0) {
          return false;
        }
      }
      return key != null && primaryKeys.add(new BoundQuery.PrimaryKey(table.id(), key.id()));
    }
    return entry instanceof View view
        ? isDeterminedWithin(view.query(), column, known)
        : source instanceof BoundFrom.Derived derived
            && isDeterminedWithin(derived.query(), column, known);
  }

  /** Unlike PostgreSQL, this sees a primary key through a view or subquery that only filters. */
  private boolean isDeterminedWithin(
      BoundQuery query, BoundExpr.Variable column, List<BoundExpr> known) {
    if (!(query.body() instanceof BoundQuery.Select select)
        || select.grouped()
        || select.distinct()
        || !query.order().isEmpty()
        || query.limit() != null) {
      return false;
    }
    List<BoundExpr> inner = new ArrayList<>();
    for (BoundExpr key : known) {
      if (key instanceof BoundExpr.Variable variable
          && variable.range() == column.range()
          && variable.column() > 0) {
        inner.add(query.outputs().get(variable.column() - 1).value());
      }
    }
    BoundExpr output = query.outputs().get(column.column() - 1).value();
    return !OuterReferences.in(List.of(output), Integer.MAX_VALUE).found.isEmpty()
        && follows(output, select.from(), inner);
  }

  private boolean follows(BoundExpr value, List<BoundFrom> items, List<BoundExpr> known) {
    if (value instanceof BoundExpr.Variable variable) {
      return variable.column() > 0 && isDetermined(variable, items, known);
    }
    return !(value instanceof BoundExpr.Aggregate
            || value instanceof BoundExpr.Subquery
            || value.is(Op.SET_FUNCTION))
        && value.operands().stream().allMatch(operand -> follows(operand, items, known));
  }

  private static @Nullable BoundFrom source(List<BoundFrom> items, int range) {
    for (BoundFrom item : items) {
      BoundFrom found =
          item instanceof BoundFrom.Join join
              ? source(List.of(join.left(), join.right()), range)
              : item.range() == range ? item : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}

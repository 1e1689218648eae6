package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Append;
import org.weftdb.sql.exec.Distinct;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.SetFilter;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;

/** Binds a query of any form. */
final class QueryBinder {
  /** The largest output that is copied into each place that reads it, when a subquery is merged. */
  private static final int MOST_MERGED_NODES = 40;

  private final Binding binding;
  private final @Nullable Scope parent;

  QueryBinder(Binding binding, @Nullable Scope parent) {
    this.binding = binding;
    this.parent = parent;
  }

  /** Binds and plans a query, of which only the {@code existence} of a row may matter. */
  Relation bind(Query query, boolean existence) {
    binding.enterQuery();
    Scope scope = WithBinder.bind(query.with(), binding, parent);
    Relation relation;
    if (query.body() instanceof Query.Select select) {
      relation = new SelectBinder(binding, scope, query, select).plan(existence);
    } else {
      if (!query.locking().isEmpty()) {
        throw SqlError.unsupported("FOR UPDATE on VALUES, UNION, INTERSECT or EXCEPT");
      }
      QueryBinder inner = new QueryBinder(binding, scope);
      Scope own = Scope.open(scope, binding, "VALUES");
      Relation body =
          query.body() instanceof Query.Values values
              ? values(values, own)
              : inner.setOperation((Query.SetOperation) query.body());
      Tail tail =
          new Tail(
              new ExprBinder(binding, own.with(List.of(), body.fields())).in("ORDER BY"),
              query,
              body.fields());
      if (query.body() instanceof Query.SetOperation && !tail.sortsByOutputs()) {
        throw SqlError.unsupported("an expression in the ORDER BY of a UNION, INTERSECT or EXCEPT");
      }
      relation = tail.limit(tail.sort(body, List.of(), true));
    }
    binding.leaveQuery();
    return relation;
  }

  /**
   * Binds a query in {@code FROM}. A plain one is merged into the outer query, so that conditions
   * reach its tables' indexes.
   *
   * @param nullable whether an outer join may fill its columns with nulls
   */
  FromBinder.Bound source(Query query, boolean nullable) {
    Binding.Mark mark = binding.mark();
    Relation relation;
    if (query.body() instanceof Query.Select select) {
      binding.enterQuery();
      SelectBinder bound =
          new SelectBinder(binding, WithBinder.bind(query.with(), binding, parent), query, select);
      boolean merges =
          bound.isPlain()
              && binding.outerSince(mark).isEmpty()
              && !bound.input().tables().isEmpty();
      for (Field field : bound.outputs()) {
        Scalar value = field.value();
        merges &=
            value instanceof ColumnRef
                || !(nullable
                    || value.has(Scalar.VOLATILE)
                    || value.size() > MOST_MERGED_NODES
                    || !value.has(Scalar.ROW));
      }
      binding.leaveQuery();
      if (merges) {
        return FromBinder.Bound.of(bound.input(), bound.outputs());
      }
      relation = bound.plan(false);
    } else {
      relation = bind(query, false);
    }
    List<Field> fields = binding.coercions.known(relation.fields());
    int slot = binding.newSlot();
    return FromBinder.Bound.of(
        new Input.Derived(
            new Project(relation.plan(), Field.values(fields), slot),
            slot,
            binding.outerSince(mark),
            relation.rows()),
        Field.inSlot(fields, slot));
  }

  private Relation values(Query.Values values, Scope scope) {
    ExprBinder exprs = new ExprBinder(binding, scope);
    int width = checkRows(values);
    List<List<Scalar>> rows = new ArrayList<>();
    for (List<Expr> row : values.rows()) {
      rows.add(exprs.bindAll(row));
    }
    int slot = binding.newSlot();
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      List<Scalar> column = new ArrayList<>();
      for (List<Scalar> row : rows) {
        column.add(row.get(i));
      }
      column = binding.coercions.common(column, "VALUES");
      for (int r = 0; r < rows.size(); r++) {
        rows.get(r).set(i, column.get(r));
      }
      fields.add(new Field("column" + (i + 1), column.get(0)));
    }
    return new Relation(new ValuesScan(rows, slot), Field.inSlot(fields, slot), rows.size());
  }

  /** Returns the length that all rows must have. */
  static int checkRows(Query.Values values) {
    int width = values.rows().get(0).size();
    for (List<Expr> row : values.rows()) {
      if (row.size() != width) {
        throw SqlState.SYNTAX_ERROR.error("VALUES lists must all be the same length");
      }
    }
    return width;
  }

  private Relation setOperation(Query.SetOperation operation) {
    List<Relation> inputs = new ArrayList<>();
    for (Query input : operation.inputs()) {
      inputs.add(bind(input, false));
    }
    return combine(operation, inputs);
  }

  static void checkWidth(Query.SetOperation operation, Relation first, Relation other) {
    if (first.fields().size() != other.fields().size()) {
      throw SqlState.SYNTAX_ERROR.error(
          "each " + operation.operator() + " query must have the same number of columns");
    }
  }

  Relation combine(Query.SetOperation operation, List<Relation> inputs) {
    for (Relation input : inputs) {
      checkWidth(operation, inputs.get(0), input);
    }
    int slot = binding.newSlot();
    List<Field> fields = new ArrayList<>();
    for (Field first : inputs.get(0).fields()) {
      List<Type> types = new ArrayList<>();
      for (Relation input : inputs) {
        types.add(input.fields().get(fields.size()).value().type());
      }
      fields.add(
          new Field(
              first.name(),
              new ColumnRef(
                  Casts.common(types, operation.operator().name()),
                  slot,
                  fields.size(),
                  first.name())));
    }
    List<Operator> plans = new ArrayList<>();
    double rows = 0;
    for (Relation input : inputs) {
      List<Scalar> values = new ArrayList<>();
      for (Field field : input.fields()) {
        values.add(binding.coercions.to(field.value(), fields.get(values.size()).value().type()));
      }
      plans.add(new Project(input.plan(), values, slot));
      rows += input.rows();
    }
    if (operation.operator() != Query.SetOperator.UNION) {
      return new Relation(
          new SetFilter(
              plans,
              operation.operator() == Query.SetOperator.INTERSECT,
              operation.all(),
              Field.values(fields),
              slot),
          fields,
          inputs.get(0).rows());
    }
    return new Relation(
        operation.all() ? new Append(plans) : new Distinct(new Append(plans), Field.values(fields)),
        fields,
        rows);
  }
}

package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;

/** Binds a query of any form. */
final class QueryBinder {
  private final Binding binding;
  private final @Nullable Scope parent;

  QueryBinder(Binding binding, @Nullable Scope parent) {
    this.binding = binding;
    this.parent = parent;
  }

  /** Binds a query, and takes its outputs of unknown type for text. */
  BoundQuery bindKnown(Query query) {
    return binding.coercions.typed(bind(query), List.of());
  }

  /** Binds a query. Its context may yet give types to the outputs that are literals. */
  BoundQuery bind(Query query) {
    binding.enterQuery();
    List<BoundStatement.WithItem> with = new ArrayList<>();
    Scope outer = WithBinder.bind(query.with(), binding, parent, with);
    BoundQuery bound;
    if (query.body() instanceof Query.Select select) {
      bound = new SelectBinder(binding, outer, query, select).bind(with);
    } else {
      if (!query.locking().isEmpty()) {
        throw SqlError.unsupported("FOR UPDATE on VALUES, UNION, INTERSECT or EXCEPT");
      }
      Scope own = Scope.open(outer, binding, "VALUES");
      if (query.body() instanceof Query.Values values) {
        bound = values(query, values, own, with);
      } else {
        Query.SetOperation operation = (Query.SetOperation) query.body();
        List<BoundQuery> inputs = new ArrayList<>();
        for (Query input : operation.inputs()) {
          inputs.add(new QueryBinder(binding, outer).bind(input));
        }
        bound = combine(query, inputs, own, with);
      }
    }
    binding.leaveQuery();
    return bound;
  }

  private BoundQuery values(
      Query query, Query.Values values, Scope own, List<BoundStatement.WithItem> with) {
    ExprBinder exprs = new ExprBinder(binding, own);
    int width = checkRows(values);
    List<List<BoundExpr>> rows = new ArrayList<>();
    for (List<Expr> row : values.rows()) {
      rows.add(exprs.bindAll(row));
    }
    List<BoundStatement.Output> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      List<BoundExpr> column = new ArrayList<>();
      for (List<BoundExpr> row : rows) {
        column.add(row.get(i));
      }
      column = binding.coercions.common(column, "VALUES");
      for (int r = 0; r < rows.size(); r++) {
        rows.get(r).set(i, column.get(r));
      }
      columns.add(new BoundStatement.Output("column" + (i + 1), column.get(0)));
    }
    return around(query, new BoundQuery.Values(rows), columns, own, with);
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

  /** Binds a query whose body is a set operation, given the inputs of that. */
  BoundQuery combine(
      Query query, List<BoundQuery> inputs, Scope own, List<BoundStatement.WithItem> with) {
    Query.SetOperation operation = (Query.SetOperation) query.body();
    List<BoundStatement.Output> first = inputs.get(0).outputs();
    for (BoundQuery input : inputs) {
      if (input.outputs().size() != first.size()) {
        throw SqlState.SYNTAX_ERROR.error(
            "each " + operation.operator() + " query must have the same number of columns");
      }
    }
    List<Type> common = new ArrayList<>();
    List<BoundStatement.Output> columns = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      List<Type> types = new ArrayList<>();
      for (BoundQuery input : inputs) {
        types.add(input.outputs().get(i).value().type());
      }
      common.add(Casts.common(types, operation.operator().name()));
      columns.add(
          new BoundStatement.Output(
              first.get(i).name(), new BoundExpr.Literal(common.get(i), null)));
    }
    List<BoundQuery> typed = new ArrayList<>();
    for (BoundQuery input : inputs) {
      typed.add(binding.coercions.typed(input, common));
    }
    return around(
        query,
        new BoundQuery.SetOperation(operation.operator(), operation.all(), typed),
        columns,
        own,
        with);
  }

  /** Binds the clauses around a body that is no select, and has columns like these. */
  private BoundQuery around(
      Query query,
      BoundQuery.Body body,
      List<BoundStatement.Output> columns,
      Scope own,
      List<BoundStatement.WithItem> with) {
    List<Field> fields = Field.ofOutputs(columns, own.block().range);
    List<BoundStatement.Output> outputs = Field.outputs(fields);
    OrderLimitBinder clauses =
        new OrderLimitBinder(
            new ExprBinder(binding, own.with(List.of(), fields)).in("ORDER BY"), query, outputs);
    if (body instanceof BoundQuery.SetOperation && !clauses.sortsByOutputs()) {
      throw SqlError.unsupported("an expression in the ORDER BY of a UNION, INTERSECT or EXCEPT");
    }
    return clauses.query(with, body, List.of());
  }
}

package org.weftdb.sql.bind;

import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.function.Comparisons;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.type.Type;

/** Binds queries that stand in expressions. */
final class SubqueryBinder {
  private final ExprBinder outer;
  private final Binding binding;

  SubqueryBinder(ExprBinder outer) {
    this.outer = outer;
    this.binding = outer.binding;
  }

  private BoundQuery bind(Query query) {
    binding.subqueries++;
    BoundQuery bound = new QueryBinder(binding, outer.scope).bindKnown(query);
    binding.subqueries--;
    binding.subquerySources.put(bound, query);
    return bound;
  }

  BoundExpr exists(Query query) {
    return new BoundExpr.Subquery(BoundExpr.Use.EXISTS, Type.BOOLEAN, bind(query));
  }

  BoundExpr single(Query query, BoundExpr.Use use) {
    BoundQuery bound = bind(query);
    if (bound.outputs().size() != 1) {
      throw SqlState.SYNTAX_ERROR.error("subquery must return only one column");
    }
    Type type = bound.outputs().get(0).value().type();
    return new BoundExpr.Subquery(use, use == BoundExpr.Use.ARRAY ? type.array() : type, bound);
  }

  BoundExpr row(Query query) {
    BoundQuery bound = bind(query);
    return new BoundExpr.Subquery(BoundExpr.Use.ROW, rowOf(bound).type(), bound);
  }

  private static BoundExpr rowOf(BoundQuery query) {
    return Field.row(Field.ofOutputs(query.outputs(), query.range()));
  }

  BoundExpr quantified(Expr.QuantifiedQuery quantified) {
    BoundExpr value = outer.bind(quantified.value());
    BoundQuery bound = bind(quantified.query());
    boolean ofRows = value.is(Op.ROW);
    int width = ofRows ? value.operands().size() : 1;
    if (bound.outputs().size() != width) {
      throw SqlState.SYNTAX_ERROR.error(
          "subquery has too " + (bound.outputs().size() > width ? "many" : "few") + " columns");
    }
    BoundExpr element = ofRows ? rowOf(bound) : rowOf(bound).operands().get(0);
    if (Comparison.Sign.of(quantified.operator()) != null) {
      element =
          outer.operators.toFamily(
              element, Comparisons.typeFor(quantified.operator(), value.type(), element.type()));
    }
    return outer.operators.quantified(
        quantified.operator(),
        quantified.all(),
        value,
        new BoundExpr.Subquery(
            ofRows ? BoundExpr.Use.ROW_SET : BoundExpr.Use.SET, element.type().array(), bound));
  }
}

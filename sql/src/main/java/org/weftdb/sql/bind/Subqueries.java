package org.weftdb.sql.bind;

import java.util.List;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Subquery;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.type.Kind;

/** Binds queries that stand in expressions. */
final class Subqueries {
  private final ExprBinder outer;
  private final Binding binding;
  private List<ColumnRef> outerColumns = List.of();

  Subqueries(ExprBinder outer) {
    this.outer = outer;
    this.binding = outer.binding;
  }

  private Relation bind(Query query, boolean existence) {
    Binding.Mark mark = binding.mark();
    binding.subqueries++;
    Relation relation = new QueryBinder(binding, outer.scope).bind(query, existence);
    binding.subqueries--;
    outerColumns = binding.outerSince(mark);
    return new Relation(
        relation.plan(), binding.coercions.known(relation.fields()), relation.rows());
  }

  private Scalar make(Subquery.Use use, Relation relation, Scalar value, Query query) {
    return new Subquery(use, relation.plan(), value, outerColumns, binding.newState(), query);
  }

  Scalar exists(Query query) {
    return make(Subquery.Use.EXISTS, bind(query, true), Constant.TRUE, query);
  }

  Scalar single(Query query, Subquery.Use use) {
    Relation relation = bind(query, false);
    if (relation.fields().size() != 1) {
      throw SqlState.SYNTAX_ERROR.error("subquery must return only one column");
    }
    return make(use, relation, relation.fields().get(0).value(), query);
  }

  Scalar row(Query query) {
    Relation relation = bind(query, false);
    return make(Subquery.Use.VALUE, relation, ExprBinder.row(relation.fields()), query);
  }

  Scalar quantified(Expr.QuantifiedQuery quantified) {
    Scalar value = outer.bind(quantified.value());
    Relation relation = bind(quantified.query(), false);
    boolean ofRows = value instanceof Composite && value.type().kind() == Kind.ROW;
    int width = ofRows ? value.operands().size() : 1;
    if (relation.fields().size() != width) {
      throw SqlState.SYNTAX_ERROR.error(
          "subquery has too " + (relation.fields().size() > width ? "many" : "few") + " columns");
    }
    Scalar element = ofRows ? ExprBinder.row(relation.fields()) : relation.fields().get(0).value();
    if (Comparison.Sign.of(quantified.operator()) != null) {
      element =
          outer.operators.toFamily(
              element,
              outer.operators.comparedAs(quantified.operator(), value.type(), element.type()));
    }
    return outer.operators.quantified(
        quantified.operator(),
        quantified.all(),
        value,
        make(Subquery.Use.ARRAY, relation, element, quantified.query()));
  }
}

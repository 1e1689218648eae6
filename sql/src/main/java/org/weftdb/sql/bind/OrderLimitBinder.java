package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SortKey;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * Binds a query's {@code ORDER BY}, {@code LIMIT} and {@code OFFSET}, and keys that name outputs.
 */
final class OrderLimitBinder {
  final List<BoundKey> order = new ArrayList<>();

  private final ExprBinder exprs;
  private final Binding binding;
  private final Query query;
  private final List<BoundStatement.Output> outputs;
  private final @Nullable BoundExpr limit;
  private final @Nullable BoundExpr offset;

  OrderLimitBinder(ExprBinder exprs, Query query, List<BoundStatement.Output> outputs) {
    this.exprs = exprs;
    this.binding = exprs.binding;
    this.query = query;
    this.outputs = outputs;
    for (SortKey key : query.orderBy()) {
      order.add(
          new BoundKey(key(key.value(), "ORDER BY", false), key.descending(), key.nullsFirst()));
    }
    if (query.withTies()
        && query.limit() instanceof Expr.Literal count
        && count.value() == null
        && !binding.isUpgrade()) {
      throw SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE.error(
          "row count cannot be null in FETCH FIRST ... WITH TIES clause");
    }
    String clause = exprs.scope.block().clause;
    limit = query.limit() == null ? null : count(exprs, query.limit(), "LIMIT");
    offset = query.offset() == null ? null : count(exprs, query.offset(), "OFFSET");
    exprs.in(clause);
  }

  /**
   * Binds a key that may be an output's position or name. A name that an input also has means the
   * input if {@code inputsFirst}, and otherwise the output.
   */
  BoundExpr key(Expr key, String clause, boolean inputsFirst) {
    if (key instanceof Expr.Literal literal
        && !(literal.value() instanceof Boolean && binding.isUpgrade())) {
      if (!(literal.value() instanceof Integer position)) {
        throw SqlState.SYNTAX_ERROR.error("non-integer constant in " + clause);
      }
      if (position < 1 || position > outputs.size()) {
        throw SqlState.INVALID_COLUMN_REFERENCE.error(
            clause + " position " + position + " is not in select list");
      }
      return binding.coercions.known(outputs.get(position - 1).value());
    }
    BoundExpr found = null;
    if (key instanceof Expr.Column column
        && column.parts().size() == 1
        && !(inputsFirst && Scope.only(exprs.scope.fields(), column.parts().get(0)) != null)) {
      for (BoundStatement.Output output : outputs) {
        if (output.name().equals(column.parts().get(0))) {
          if (found != null && !new Equivalence(binding).same(found, output.value())) {
            throw SqlState.AMBIGUOUS_COLUMN.error(
                clause + " \"" + output.name() + "\" is ambiguous");
          }
          found = output.value();
        }
      }
    }
    return binding.coercions.known(found != null ? found : exprs.bind(key));
  }

  private static BoundExpr count(ExprBinder exprs, Expr expr, String clause) {
    int firstOwn = exprs.binding.nextRange();
    BoundExpr count =
        exprs.binding.coercions.argument(exprs.in(clause).bind(expr), Type.BIGINT, clause);
    exprs.refuseVariables(count, firstOwn, clause);
    return count;
  }

  boolean sortsByOutputs() {
    for (BoundKey key : order) {
      if (new Equivalence(binding).indexOf(BoundStatement.Output.values(outputs), key.value())
          < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a key as a bound query holds it: as a variable, if it is one of the outputs. */
  BoundExpr shared(BoundExpr key) {
    int output =
        key.is(Op.COLLATE) || key instanceof BoundExpr.Variable
            ? -1
            : new Equivalence(binding).indexOf(BoundStatement.Output.values(outputs), key);
    return output < 0 || outputs.get(output).value().type().kind() == Kind.UNKNOWN
        ? key
        : new BoundExpr.Variable(key.type(), exprs.scope.block().range, output + 1);
  }

  /** Returns the query that these clauses belong to. */
  BoundQuery query(
      List<BoundStatement.WithItem> with, BoundQuery.Body body, List<BoundQuery.Locking> locking) {
    List<BoundKey> keys = new ArrayList<>(order.size());
    for (BoundKey key : order) {
      keys.add(new BoundKey(shared(key.value()), key.descending(), key.nullsFirst()));
    }
    return new BoundQuery(
        exprs.scope.block().range,
        with,
        body,
        outputs,
        keys,
        limit,
        offset,
        query.withTies(),
        locking);
  }
}

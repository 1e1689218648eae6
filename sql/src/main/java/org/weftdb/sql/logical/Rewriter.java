package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.function.FunctionCall;

/** Says what is to stand in place of each input and each expression of a node. */
public interface Rewriter {
  /** Returns the replacement of an input. */
  Logical input(Logical input);

  /** Returns the replacement of an expression. */
  Scalar scalar(Scalar scalar);

  /** Returns the replacement of a {@code WITH} item, which each of its readers asks for. */
  WithQuery withQuery(WithQuery query);

  /** Returns the replacements of some expressions. */
  default List<Scalar> scalars(List<Scalar> scalars) {
    List<Scalar> others = new ArrayList<>(scalars.size());
    for (Scalar scalar : scalars) {
      others.add(scalar(scalar));
    }
    return others;
  }

  /** Returns the replacements of some sort keys. */
  default List<Order> keys(List<Order> keys) {
    List<Order> others = new ArrayList<>(keys.size());
    for (Order key : keys) {
      others.add(new Order(scalar(key.value()), key.descending(), key.nullsFirst()));
    }
    return others;
  }

  /** Returns the replacements of some calls of set-returning functions, which stay calls. */
  default List<FunctionCall> sets(List<FunctionCall> calls) {
    List<FunctionCall> others = new ArrayList<>(calls.size());
    for (FunctionCall call : calls) {
      others.add((FunctionCall) scalar(call));
    }
    return others;
  }

  /** Returns the replacement of a call of an aggregate. */
  default AggregateCall aggregate(AggregateCall call) {
    return new AggregateCall(
        call.function(),
        scalars(call.arguments()),
        call.distinct(),
        keys(call.order()),
        scalar(call.filter()));
  }

  /** Returns the replacement of the counts of a limit. */
  default RowBounds bounds(RowBounds bounds) {
    return new RowBounds(scalar(bounds.limit()), scalar(bounds.offset()));
  }
}

package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.OutputColumn;

/**
 * Translates what shapes a query's result: {@code DISTINCT}, {@code ORDER BY} and {@code LIMIT}.
 *
 * <p>An output is evaluated by whoever reads the query's rows. So a volatile one, such as {@code
 * nextval}, runs only for the rows that are given, unless a clause here has to fix its value
 * sooner.
 */
final class ResultClauses {
  private final BoundQuery query;
  private final Ranges ranges;
  private final List<OutputColumn> outputs;
  private final List<Order> order;
  private final @Nullable RowBounds bounds;

  ResultClauses(BoundQuery query, List<OutputColumn> outputs, Ranges ranges) {
    this.query = query;
    this.ranges = ranges;
    this.outputs = new ArrayList<>(outputs);
    this.order = ranges.exprs.keys(query.order());
    this.bounds =
        query.limit() == null && query.offset() == null
            ? null
            : new RowBounds(count(query.limit()), count(query.offset()));
  }

  private Scalar count(@Nullable BoundExpr count) {
    return count == null ? RowBounds.ABSENT : ranges.exprs.scalar(count);
  }

  List<Scalar> keys() {
    return Order.values(order);
  }

  /** Evaluates the volatile ones among some keys once, for the outputs and other keys to read. */
  Logical fix(Logical rows, List<Scalar> keys, List<Scalar> otherKeys) {
    List<Scalar> values = new ArrayList<>();
    for (Scalar key : keys) {
      if (key.has(Scalar.VOLATILE) && !values.contains(key)) {
        values.add(key);
      }
    }
    return values.isEmpty() ? rows : project(rows, values, List.of(keys, otherKeys));
  }

  /** Puts values in a slot, from which the outputs, the order and some keys then read them. */
  private Logical project(Logical rows, List<Scalar> values, List<List<Scalar>> keys) {
    int slot = ranges.newSlot();
    for (int i = 0; i < outputs.size(); i++) {
      int place = values.indexOf(outputs.get(i).value());
      if (place >= 0) {
        outputs.set(i, outputs.get(i).withValue(column(values, place, slot)));
      }
    }
    for (int i = 0; i < order.size(); i++) {
      Order key = order.get(i);
      order.set(i, new Order(read(key.value(), values, slot), key.descending(), key.nullsFirst()));
    }
    for (List<Scalar> list : keys) {
      list.replaceAll(key -> read(key, values, slot));
    }
    return new Logical.Project(rows, values, slot);
  }

  private static Scalar read(Scalar key, List<Scalar> values, int slot) {
    int place = values.contains(key) ? values.indexOf(key) : Scalar.indexOf(values, key);
    return place < 0 ? key : column(values, place, slot);
  }

  private static Scalar column(List<Scalar> values, int place, int slot) {
    return new ColumnRef(values.get(place).type(), slot, place, values.get(place).toString());
  }

  /** Drops the rows whose outputs are those of an earlier one. */
  Logical distinct(Logical rows) {
    Logical projected = project(rows, OutputColumn.values(outputs), List.of());
    return new Logical.Distinct(projected, OutputColumn.values(outputs));
  }

  /** Sorts, and keeps the first row for each value of {@code distinctOn}, if that has keys. */
  Logical sort(Logical input, List<Scalar> distinctOn) {
    for (Scalar key : distinctOn) {
      if (Scalar.indexOf(keys(), key) < 0) {
        order.add(new Order(key, false, false));
      }
    }
    if (order.isEmpty()) {
      return input;
    }
    List<Scalar> early = keys();
    if (query.order().isEmpty()) {
      early.addAll(OutputColumn.values(outputs));
    }
    List<Scalar> distinct = new ArrayList<>(distinctOn);
    Logical rows = new Logical.Sort(fix(input, early, distinct), List.copyOf(order), null);
    return distinct.isEmpty() ? rows : new Logical.Distinct(rows, distinct);
  }

  /** Limits. An output with an effect has it also for the rows that are read and not given. */
  Relation limit(Logical input) {
    if (bounds == null) {
      return new Relation(input, outputs);
    }
    Logical rows =
        query.offset() != null || query.withTies()
            ? fix(input, OutputColumn.values(outputs), new ArrayList<>())
            : input;
    return new Relation(
        new Logical.Limit(
            rows, bounds, query.limit() != null, query.withTies() ? keys() : List.of()),
        outputs);
  }
}

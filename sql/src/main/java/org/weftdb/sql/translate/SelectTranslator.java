package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weftdb.cc.Columns;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.function.WindowCall;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.type.Type;

/** Gathers the aggregates and their kin from one {@code SELECT}, and stacks its clauses. */
final class SelectTranslator {
  private static final WindowCall.Edge FROM_START =
      new WindowCall.Edge(Window.Edge.UNBOUNDED_PRECEDING, null, null);
  private static final WindowCall.Edge TO_PEERS =
      new WindowCall.Edge(Window.Edge.CURRENT_ROW, null, null);

  private final BoundQuery query;
  private final BoundQuery.Select select;
  private final Ranges ranges;
  private final ExprTranslator exprs;
  private final List<AggregateCall> aggregates = new ArrayList<>();
  private final List<WindowCall> windows = new ArrayList<>();
  private final List<FunctionCall> sets = new ArrayList<>();
  private final int aggregateSlot;
  private int windowSlot = Logical.NO_SLOT;
  private int setSlot = Logical.NO_SLOT;

  SelectTranslator(BoundQuery query, BoundQuery.Select select, Ranges ranges) {
    this.query = query;
    this.select = select;
    this.ranges = ranges;
    this.exprs = ranges.exprs;
    this.aggregateSlot = select.grouped() ? ranges.newSlot() : Logical.NO_SLOT;
  }

  Relation translate() {
    SelectTranslator outer = exprs.select;
    exprs.select = this;
    ranges.selects.put(query.range(), this);
    FromTranslator from = new FromTranslator(ranges);
    Logical rows = from.all(select.from());
    List<OutputColumn> outputs = ranges.outputs(query.outputs());
    ranges.define(query.range(), outputs);
    rows = Logical.Filter.of(rows, exprs.optional(select.where()));
    Scalar having = exprs.optional(select.having());
    ResultClauses result = new ResultClauses(query, outputs, ranges);
    List<Scalar> distinctOn = exprs.scalars(select.distinctOn());
    List<Scalar> keys = exprs.scalars(select.groupBy());
    exprs.select = outer;

    boolean setsFirst = readsSets(keys);
    if (setsFirst) {
      checkGroupedSets(keys);
      rows = new Logical.ProjectSet(rows, sets, setSlot);
    }
    if (select.grouped()) {
      rows = result.fix(rows, keys, distinctOn);
      rows =
          Logical.Filter.of(new Logical.Aggregate(rows, keys, aggregates, aggregateSlot), having);
    }
    if (!windows.isEmpty()) {
      rows = new Logical.Windows(rows, windows, windowSlot);
    }
    boolean setsLast = !setsFirst && !sets.isEmpty() && setsFollowSort(result, distinctOn);
    if (!setsFirst && !setsLast && !sets.isEmpty()) {
      rows = new Logical.ProjectSet(rows, sets, setSlot);
    }
    rows =
        select.distinct() && distinctOn.isEmpty()
            ? result.sort(result.distinct(rows), distinctOn)
            : result.sort(rows, distinctOn);
    if (setsLast) {
      rows = new Logical.ProjectSet(rows, sets, setSlot);
    }
    return result.limit(query.locking().isEmpty() ? rows : from.lock(rows, query.locking()));
  }

  private boolean readsSets(List<Scalar> scalars) {
    return !sets.isEmpty() && Junction.and(scalars).slots().get(setSlot);
  }

  /** Set-returning functions run after the sort and {@code DISTINCT ON}, if neither needs them. */
  private boolean setsFollowSort(ResultClauses result, List<Scalar> distinctOn) {
    return !query.order().isEmpty()
        && !readsSets(result.keys())
        && select.distinct() != distinctOn.isEmpty()
        && !readsSets(distinctOn);
  }

  /**
   * Set-returning functions run together, here before the grouping, so all must be among its keys.
   */
  private void checkGroupedSets(List<Scalar> keys) {
    long grouped = Junction.and(keys).columnsOf(setSlot);
    for (int i = 0; i < sets.size(); i++) {
      BitSet read = sets.get(i).slots();
      if (read.get(aggregateSlot) || (!windows.isEmpty() && read.get(windowSlot))) {
        throw SqlState.GROUPING_ERROR.error(
            "aggregate and window functions are not allowed in GROUP BY");
      } else if (!Columns.contains(grouped, i)) {
        throw SqlError.unsupported("grouping by some set-returning functions and not by others");
      }
    }
  }

  /** Returns the column that will hold the values of a set-returning function. */
  Scalar add(FunctionCall set, String name) {
    setSlot = sets.isEmpty() ? ranges.newSlot() : setSlot;
    int place = Scalar.indexOf(sets, set);
    if (place < 0) {
      place = sets.size();
      sets.add(set);
    }
    return new ColumnRef(set.type(), setSlot, place, name);
  }

  /** Returns the column that will hold the value of an aggregate or a window function. */
  Scalar add(BoundExpr.Aggregate bound) {
    List<Scalar> arguments = exprs.scalars(bound.arguments());
    List<Order> order = exprs.keys(bound.order());
    if (bound.distinct()
        && order.isEmpty()
        && bound.name().endsWith("_agg")
        && !arguments.isEmpty()) {
      // PostgreSQL finds the distinct values by sorting, and applications have come to expect it.
      order = List.of(new Order(arguments.get(0), false, false));
    }
    AggregateCall call =
        new AggregateCall(
            exprs.signature(bound.name(), arguments),
            arguments,
            bound.distinct(),
            order,
            exprs.condition(bound.filter()));
    Type type = call.function().result();
    if (bound.window() != null) {
      return new ColumnRef(
          type, windowSlot(), place(over(call, bound.window())), bound.name() + "() OVER");
    }
    int place = 0;
    while (place < aggregates.size() && !aggregates.get(place).isSame(call)) {
      place++;
    }
    if (place == aggregates.size()) {
      aggregates.add(call);
    }
    return new ColumnRef(
        type,
        aggregateSlot,
        place,
        bound.name() + "(" + (arguments.isEmpty() ? "*" : Scalar.show(arguments, ", ")) + ")");
  }

  private int windowSlot() {
    windowSlot = windowSlot == Logical.NO_SLOT ? ranges.newSlot() : windowSlot;
    return windowSlot;
  }

  private int place(WindowCall call) {
    for (int i = 0; i < windows.size(); i++) {
      if (windows.get(i).isSame(call)) {
        return i;
      }
    }
    windows.add(call);
    return windows.size() - 1;
  }

  private WindowCall over(AggregateCall call, BoundWindow window) {
    List<Scalar> partition = exprs.scalars(window.partition());
    List<Order> order = exprs.keys(window.order());
    BoundWindow.Extent frame = window.frame();
    return frame == null
        ? new WindowCall(
            call,
            partition,
            order,
            Window.Unit.RANGE,
            FROM_START,
            TO_PEERS,
            Window.Exclusion.NO_OTHERS)
        : new WindowCall(
            call,
            partition,
            order,
            frame.unit(),
            edge(frame.start()),
            edge(frame.end()),
            frame.exclusion());
  }

  private WindowCall.Edge edge(BoundWindow.Edge edge) {
    return new WindowCall.Edge(
        edge.kind(), exprs.optional(edge.offset()), exprs.optional(edge.reach()));
  }
}

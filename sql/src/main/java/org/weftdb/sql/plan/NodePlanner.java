package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weftdb.sql.exec.Aggregate;
import org.weftdb.sql.exec.Append;
import org.weftdb.sql.exec.Distinct;
import org.weftdb.sql.exec.Filter;
import org.weftdb.sql.exec.FunctionScan;
import org.weftdb.sql.exec.Limit;
import org.weftdb.sql.exec.NestedLoop;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.Recursion;
import org.weftdb.sql.exec.SetFilter;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.exec.Windowing;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.function.WindowCall;
import org.weftdb.sql.logical.Joins;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.parse.ast.Query;

/** Plans each kind of logical node, from the top down, given what its consumer demands. */
final class NodePlanner {
  /** With no statistics, a grouping is taken to merge this many rows into one. */
  private static final double ROWS_PER_GROUP = 10;

  private final Planner planner;
  private final SourcePlanner sources;

  NodePlanner(Planner planner) {
    this.planner = planner;
    this.sources = new SourcePlanner(planner);
  }

  Subplan plan(Logical node, Demand demand) {
    if (node instanceof Logical.OneRow) {
      return new Subplan(ValuesScan.ONE_ROW, demand.values(), new BitSet(), 1, true);
    } else if (Joins.isJoin(node)) {
      return join(sources.input(node), demand);
    } else if (node instanceof Logical.Sort sort) {
      return new SortPlanner(planner).plan(sort, demand);
    } else if (node instanceof Logical.Aggregate aggregate) {
      return aggregate(aggregate, demand);
    } else if (node instanceof Logical.Limit limit) {
      return limit(limit, demand);
    } else if (node instanceof Logical.Lock lock) {
      return new LockPlanner(planner, sources).plan(lock, demand);
    } else if (node instanceof Logical.Project project) {
      return project(project, demand);
    } else if (node instanceof Logical.Filter filter) {
      Subplan in = plan(filter.input(), demand.keeping(List.of(filter.condition())));
      Operator rows = Filter.of(in.operator(), Junction.conjuncts(filter.condition()));
      return in.under(rows, demand.values(), Logical.NO_SLOT, in.rows());
    } else if (node instanceof Logical.Distinct distinct) {
      int count = demand.values().size();
      Subplan in =
          plan(
              distinct.input(),
              new Demand(Demand.concat(demand.values(), distinct.keys()), demand.kept(), Goal.ANY));
      return in.under(
          new Distinct(in.operator(), in.valuesFrom(count)),
          in.valuesBefore(count),
          Logical.NO_SLOT,
          in.rows());
    } else if (node instanceof Logical.Extremes extremes) {
      return extremes(extremes, demand);
    } else if (node instanceof Logical.Windows windows) {
      return windows(windows, demand);
    } else if (node instanceof Logical.ProjectSet sets) {
      Subplan in = beneath(sets.input(), sets.slot(), demand, List.of(), sets.calls(), Goal.ANY);
      Operator rows =
          new NestedLoop(in.operator(), new FunctionScan(sets.calls(), false, sets.slot()), null);
      return in.under(rows, in.values(), sets.slot(), in.rows());
    }
    return combination(node, demand);
  }

  private Subplan join(JoinInput input, Demand demand) {
    if (input instanceof JoinInput.Derived source) {
      return new Subplan(source.plan(), demand.values(), input.slots(), source.rows(), false);
    }
    JoinPlan plan = JoinPlanner.plan(input, demand.all(), demand.goal(), planner);
    return new Subplan(plan.plan(), demand.values(), input.slots(), plan.rows(), plan.sorted());
  }

  /**
   * Plans the input of a node that adds a slot. The result's values are the demanded ones, and then
   * the node's {@code own}.
   */
  private Subplan beneath(
      Logical input,
      int slot,
      Demand demand,
      List<Scalar> own,
      List<? extends Scalar> ownKept,
      Goal goal) {
    List<Scalar> values = new ArrayList<>();
    List<Scalar> kept = Demand.concat(demand.kept(), ownKept);
    BitSet late = new BitSet();
    for (int i = 0; i < demand.values().size(); i++) {
      Scalar value = demand.values().get(i);
      late.set(i, value.columnsOf(slot) != 0);
      (late.get(i) ? kept : values).add(value);
    }
    values.addAll(own);
    Subplan in = plan(input, new Demand(values, kept, goal));
    List<Scalar> all = new ArrayList<>(in.values());
    for (int i = late.nextSetBit(0); i >= 0; i = late.nextSetBit(i + 1)) {
      all.add(i, demand.values().get(i));
    }
    return new Subplan(in.operator(), all, in.slots(), in.rows(), in.sorted());
  }

  private Subplan project(Logical.Project project, Demand demand) {
    int count = demand.values().size();
    Subplan in =
        beneath(
            project.input(), project.slot(), demand, project.values(), List.of(), demand.goal());
    return in.under(
        new Project(in.operator(), in.valuesFrom(count), project.slot()),
        in.valuesBefore(count),
        project.slot(),
        in.rows());
  }

  private Subplan aggregate(Logical.Aggregate aggregate, Demand demand) {
    List<Scalar> own = new ArrayList<>(aggregate.keys());
    for (AggregateCall call : aggregate.calls()) {
      own.addAll(call.scalars());
    }
    Subplan in = plan(aggregate.input(), demand.keeping(own));
    return in.under(
        new Aggregate(
            in.operator(),
            Slots.array(in.slots()),
            aggregate.keys(),
            aggregate.calls(),
            aggregate.slot()),
        demand.values(),
        aggregate.slot(),
        aggregate.keys().isEmpty() ? 1 : Math.max(1, in.rows() / ROWS_PER_GROUP));
  }

  /** Reads only the ends of indexes if each key has one, and otherwise all rows. */
  private Subplan extremes(Logical.Extremes extremes, Demand demand) {
    Subplan all = plan(extremes.input(), demand);
    List<Operator> ends = new ArrayList<>();
    for (Order key : extremes.keys()) {
      Logical present = new Logical.Filter(extremes.input(), new NullTest(key.value(), false));
      Subplan end = plan(present, new Demand(List.of(), List.of(), new Goal(List.of(key), true)));
      if (!end.sorted()) {
        return all;
      }
      ends.add(new Limit(end.operator(), RowBounds.FIRST, null));
    }
    return all.under(
        ends.size() == 1 ? ends.get(0) : new Append(ends),
        all.values(),
        Logical.NO_SLOT,
        ends.size());
  }

  private Subplan windows(Logical.Windows windows, Demand demand) {
    List<Scalar> own = new ArrayList<>();
    for (WindowCall call : windows.calls()) {
      own.addAll(call.scalars());
    }
    Subplan in = plan(windows.input(), demand.keeping(own));
    Operator rows =
        new Windowing(in.operator(), Slots.array(in.slots()), windows.calls(), windows.slot());
    return in.under(rows, demand.values(), windows.slot(), in.rows());
  }

  private Subplan limit(Logical.Limit limit, Demand demand) {
    int count = demand.values().size();
    Goal goal = new Goal(List.of(), limit.hasCount() || demand.goal().limited());
    Subplan in =
        plan(
            limit.input(),
            new Demand(Demand.concat(demand.values(), limit.ties()), demand.kept(), goal));
    return in.under(
        new Limit(
            in.operator(), limit.bounds(), limit.ties().isEmpty() ? null : in.valuesFrom(count)),
        in.valuesBefore(count),
        Logical.NO_SLOT,
        limit.hasCount() ? Math.min(Goal.FEW_ROWS, in.rows()) : in.rows());
  }

  private Subplan combination(Logical node, Demand demand) {
    BitSet slots = new BitSet();
    slots.set(node.slot());
    if (node instanceof Logical.Recursion recursion) {
      Subplan first = plan(recursion.first(), Demand.of(List.of()));
      Operator rows =
          new Recursion(
              first.operator(),
              plan(recursion.step(), Demand.of(List.of())).operator(),
              recursion.slot(),
              recursion.keptSlot(),
              recursion.all() ? null : recursion.columns());
      return new Subplan(rows, demand.values(), slots, SourcePlanner.ROUNDS * first.rows(), false);
    }
    Logical.SetOperation operation = (Logical.SetOperation) node;
    boolean union = operation.operator() == Query.SetOperator.UNION;
    List<Operator> inputs = new ArrayList<>();
    double rows = 0;
    for (Logical input : operation.inputs()) {
      Subplan in = plan(input, Demand.of(List.of()));
      rows += union || inputs.isEmpty() ? in.rows() : 0;
      inputs.add(in.operator());
    }
    boolean intersect = operation.operator() == Query.SetOperator.INTERSECT;
    Operator combined =
        !union
            ? new SetFilter(
                inputs, intersect, operation.all(), operation.columns(), operation.slot())
            : operation.all()
                ? new Append(inputs)
                : new Distinct(new Append(inputs), operation.columns());
    return new Subplan(combined, demand.values(), slots, rows, false);
  }
}

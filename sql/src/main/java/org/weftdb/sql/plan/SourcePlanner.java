package org.weftdb.sql.plan;

import java.util.IdentityHashMap;
import java.util.List;
import org.weftdb.sql.exec.CteScan;
import org.weftdb.sql.exec.FunctionScan;
import org.weftdb.sql.exec.ListScan;
import org.weftdb.sql.exec.Memo;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.Recursion;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.logical.ColumnUse;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.WithQuery;

/**
 * Makes a logical join into the {@link JoinInput} whose order is then chosen, planning its
 * subqueries.
 */
final class SourcePlanner {
  /** A guess at the rounds of a recursion, and at the rows in each. */
  static final double ROUNDS = 10;

  /** A guess at the rows of a function or a system view: more than a lookup, fewer than a table. */
  private static final double UNKNOWN_ROWS = 100;

  /** A guess at the rows that a change in {@code WITH} returns. */
  private static final double RETURNED_ROWS = 5;

  private record Shared(Subplan body, Memo memo) {}

  private final Planner planner;
  private final IdentityHashMap<WithQuery, Shared> withQueries = new IdentityHashMap<>(2);

  SourcePlanner(Planner planner) {
    this.planner = planner;
  }

  JoinInput input(Logical node) {
    if (node instanceof Logical.Scan scan) {
      return planner.table(scan);
    } else if (node instanceof Logical.Filter filter) {
      return new JoinInput.Inner(List.of(input(filter.input())), filter.condition());
    } else if (node instanceof Logical.OneRow) {
      return new JoinInput.Inner(List.of(), Constant.TRUE);
    } else if (node instanceof Logical.Join join) {
      JoinInput left = input(join.left());
      JoinInput right = input(join.right());
      return join.type() == Logical.JoinType.INNER
          ? new JoinInput.Inner(List.of(left, right), join.condition())
          : new JoinInput.Outer(
              left, right, join.condition(), join.type() == Logical.JoinType.FULL);
    } else if (node instanceof Logical.Values values) {
      return source(node, new ValuesScan(values.rows(), node.slot()), values.rows().size());
    } else if (node instanceof Logical.Derived derived) {
      Subplan query = planner.nodes.plan(derived.input(), Demand.of(derived.values()));
      return source(node, new Project(query.operator(), query.values(), node.slot()), query.rows());
    } else if (node instanceof Logical.FunctionScan functions) {
      return source(node, new FunctionScan(functions.calls(), true, node.slot()), UNKNOWN_ROWS);
    } else if (node instanceof Logical.WithScan reader) {
      return reader(reader);
    } else if (node instanceof Logical.KeptScan kept) {
      return source(
          node,
          Recursion.keptRows(kept.name(), kept.keptSlot(), node.slot()),
          kept.recursive() ? ROUNDS : RETURNED_ROWS);
    }
    Logical.SystemScan system = (Logical.SystemScan) node;
    return source(
        node,
        new ListScan(system.name(), frame -> system.rows().apply(frame.environment), node.slot()),
        UNKNOWN_ROWS);
  }

  private static JoinInput source(Logical node, Operator plan, double rows) {
    return new JoinInput.Derived(plan, node.slot(), ColumnUse.of(node).outer(), rows);
  }

  private JoinInput reader(Logical.WithScan reader) {
    WithQuery query = reader.query();
    Shared shared = withQueries.get(query);
    if (shared == null) {
      shared =
          new Shared(
              planner.nodes.plan(query.body(), Demand.of(List.of())),
              new Memo(planner.layout.newState(), query.outer()));
      withQueries.put(query, shared);
    }
    Operator scan =
        new CteScan(
            query.name(), shared.body.operator(), query.body().slot(), shared.memo, reader.slot());
    return source(reader, scan, shared.body.rows());
  }
}

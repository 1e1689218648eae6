package org.weftdb.sql.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.exec.LockRows;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.RowLock;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Joins;
import org.weftdb.sql.logical.Logical;

/**
 * Plans {@code FOR UPDATE} and its kin. Scans lock what they can; the other rows are locked after
 * the sort, so under a limit only those that are returned.
 */
final class LockPlanner {
  private final Planner planner;
  private final SourcePlanner sources;

  LockPlanner(Planner planner, SourcePlanner sources) {
    this.planner = planner;
    this.sources = sources;
  }

  Subplan plan(Logical.Lock lock, Demand demand) {
    Logical.Sort sort = lock.input() instanceof Logical.Sort given ? given : null;
    Logical below = sort == null ? lock.input() : sort.input();
    Logical join = below instanceof Logical.Project keys ? keys.input() : below;
    List<TableInput> locked = mark(Joins.tables(join), lock.clauses());
    SortPlanner sorts = new SortPlanner(planner);
    Subplan rows = sort == null ? planner.nodes.plan(below, demand) : sorts.input(sort, demand);
    List<TableInput> late = new ArrayList<>();
    List<Scalar> keys = new ArrayList<>();
    for (TableInput table : locked) {
      if (table.locking != TableInput.Locking.EARLY) {
        late.add(table);
        keys.add(table.key());
      }
    }
    // After scouting, the outputs come from the row that is read once it is locked.
    boolean scouted = late.size() == 1 && late.get(0).locking == TableInput.Locking.SCOUTED;
    List<Scalar> values = demand.values();
    if (sort != null) {
      Demand carried =
          scouted
              ? new Demand(keys, otherColumns(demand, late.get(0)), Goal.ANY)
              : new Demand(Demand.concat(keys, values), demand.kept(), Goal.ANY);
      rows = sorts.sorted(rows, sort.keys(), late.isEmpty() ? sort.top() : null, carried);
      values = scouted ? values : rows.valuesFrom(keys.size());
      keys = rows.valuesBefore(keys.size());
    }
    Operator plan = rows.operator();
    for (int i = 0; i < late.size(); i++) {
      TableInput table = late.get(i);
      plan =
          new LockRows(
              plan,
              table.target(),
              keys.get(i),
              requireNonNull(table.lock),
              scouted ? conditions(sources.input(join)) : null);
    }
    return rows.under(plan, values, Logical.NO_SLOT, rows.rows());
  }

  private List<TableInput> mark(List<Logical.Scan> scans, List<Logical.LockClause> clauses) {
    List<TableInput> locked = new ArrayList<>();
    for (Logical.LockClause clause : clauses) {
      for (Logical.Scan scan : scans) {
        TableInput table = planner.table(scan);
        if (clause.slots().get(scan.slot())) {
          if (!locked.contains(table)) {
            table.keepKeyIn(planner.layout.newSlot());
            locked.add(table);
          }
          table.lock = RowLock.of(clause.strength(), clause.waiting());
        }
      }
    }
    return locked;
  }

  private static List<Scalar> otherColumns(Demand demand, TableInput table) {
    List<ColumnRef> columns = new ArrayList<>();
    Junction.and(demand.all()).collectColumns(columns);
    List<Scalar> others = new ArrayList<>();
    for (ColumnRef column : columns) {
      if (column.slot() != table.slot) {
        others.add(column);
      }
    }
    return others;
  }

  private static Scalar conditions(JoinInput input) {
    List<Scalar> all = new ArrayList<>();
    if (input instanceof JoinInput.Inner inner) {
      for (JoinInput part : inner.inputs()) {
        all.add(conditions(part));
      }
      all.add(inner.condition());
    }
    return Junction.and(all);
  }
}

package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.weftdb.cc.Columns;
import org.weftdb.sql.exec.FullJoin;
import org.weftdb.sql.exec.HashLookup;
import org.weftdb.sql.exec.Memo;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;

/** Plans a {@code FROM} clause with its conditions. */
final class JoinPlanner {
  final Planner context;

  /** The number of rows in each slot's source. */
  final Map<Integer, Double> sizes = new HashMap<>();

  /** Whether the clause is a single table. */
  final boolean alone;

  private JoinPlanner(Planner context, boolean alone) {
    this.context = context;
    this.alone = alone;
  }

  /** Plans a clause whose consumer evaluates {@code needed}. */
  static JoinPlan plan(JoinInput input, List<Scalar> needed, Goal goal, Planner context) {
    List<TableInput> tables = input.tables();
    List<ColumnRef> columns = new ArrayList<>();
    input.addColumns(columns);
    for (Scalar scalar : needed) {
      scalar.collectColumns(columns);
    }
    BitSet others = input.slots();
    for (TableInput table : tables) {
      others.andNot(table.slots());
    }
    JoinPlanner planner = new JoinPlanner(context, tables.size() == 1 && others.isEmpty());
    for (TableInput table : tables) {
      for (ColumnRef column : columns) {
        table.read(column.slot() == table.slot ? Columns.of(column.position()) : 0);
      }
      planner.sizes.put(table.slot, AccessPaths.sizeOf(table));
      if (!planner.alone || table.table.indexes().size() > 1) {
        context.dependOnSize(table.table.keyspace());
      }
    }
    return new JoinOrder(planner, input, List.of()).plan(goal);
  }

  JoinPlan fullJoin(JoinInput.Outer join) {
    JoinPlan left = new JoinOrder(this, join.left(), List.of()).plan(Goal.ANY);
    JoinPlan right = new JoinOrder(this, join.right(), List.of()).plan(Goal.ANY);
    List<Condition> rest = Condition.split(join.condition());
    HashLookup lookup = hash(right.plan(), join.right(), rest);
    Operator plan =
        new FullJoin(
            left.plan(),
            Slots.array(join.left().slots()),
            lookup,
            Junction.and(Condition.tests(rest)));
    return new JoinPlan(plan, left.rows() + right.rows(), left.cost() + right.cost(), false);
  }

  /** Hashes an input on the equalities among some conditions, which are removed from the list. */
  HashLookup hash(Operator plan, JoinInput input, List<Condition> conditions) {
    BitSet slots = input.slots();
    List<Scalar> own = new ArrayList<>();
    List<Scalar> outer = new ArrayList<>();
    for (Iterator<Condition> each = conditions.iterator(); each.hasNext(); ) {
      Condition condition = each.next();
      int side = condition.joinedOperand(slots);
      if (side >= 0) {
        own.add(condition.test.operand(side));
        outer.add(condition.test.operand(1 - side));
        each.remove();
      }
    }
    return new HashLookup(
        plan,
        Slots.array(slots),
        own,
        outer,
        new Memo(context.layout.newState(), input.outerColumns()),
        sizes.getOrDefault(slots.nextSetBit(0), 10.0));
  }
}

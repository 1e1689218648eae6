package org.weftdb.sql.optimize.rule;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.cc.Columns;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.ColumnUse;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.Modify;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;
import org.weftdb.sql.table.StoredTable;

/**
 * {@code SET n = n + x} is added at commit, without reading {@code n}, if nothing else in the
 * statement or among the table's indexes and constraints reads it. Two such updates never conflict.
 */
final class DeferAddition implements Rule {
  @Override
  public Logical rewrite(Logical node, Optimizer optimizer) {
    if (!(node instanceof Modify update) || update.verb() != BoundChange.Verb.UPDATE) {
      return node;
    }
    int slot = update.target().slot();
    Modify.Clause clause = update.clauses().get(0);
    long read =
        ColumnUse.of(update.source()).columnsOf(slot)
            | Junction.and(update.returning()).columnsOf(slot);
    List<Modify.Assignment> additions = new ArrayList<>();
    for (Modify.Assignment assignment : clause.set()) {
      if (assignment.sum() != null) {
        return node;
      }
      Modify.Assignment addition = asAddition(assignment, slot);
      additions.add(addition);
      read |= addition.value().columnsOf(slot);
    }
    StoredTable table = optimizer.table(update.target());
    List<Modify.Assignment> set = new ArrayList<>(clause.set());
    boolean any = false;
    for (int i = 0; i < set.size(); i++) {
      long column = Columns.of(set.get(i).position());
      if (additions.get(i).sum() != null
          && (read & column) == 0
          && table.neededToChange(column) == 0
          && table.changedWith(column) == column) {
        set.set(i, additions.get(i));
        any = true;
      }
    }
    List<Modify.Clause> clauses =
        List.of(new Modify.Clause(clause.condition(), clause.action(), clause.row(), set));
    return any
        ? new Modify(
            update.verb(),
            update.target(),
            update.source(),
            update.joined(),
            clauses,
            null,
            update.returning())
        : node;
  }

  /**
   * Returns an assignment as an addition, if it is its column's own exact number plus or minus x.
   */
  private static Modify.Assignment asAddition(Modify.Assignment assignment, int slot) {
    Scalar value = assignment.value();
    if ((value instanceof Cast ? value.operand(0) : value) instanceof Arithmetic sum
        && sum.type().kind().isExact()
        && value.type().kind().isExact()
        && (sum.operator() == '+' || sum.operator() == '-')) {
      for (int side = 0; side < (sum.operator() == '+' ? 2 : 1); side++) {
        if (sum.operand(side) instanceof ColumnRef column
            && column.slot() == slot
            && column.position() == assignment.position()) {
          return new Modify.Assignment(assignment.position(), sum.operand(1 - side), sum);
        }
      }
    }
    return assignment;
  }
}

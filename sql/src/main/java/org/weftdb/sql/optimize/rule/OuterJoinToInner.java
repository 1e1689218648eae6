package org.weftdb.sql.optimize.rule;

import java.util.BitSet;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.ColumnUse;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.Rule;

/**
 * A left join becomes an inner one if a condition above it drops the rows that it would add, as
 * {@code a LEFT JOIN b ON … WHERE b.x = 1} does. The planner may then start from either side.
 */
@SuppressWarnings("ReferenceEquality") // A node is only rebuilt if an input is new.
final class OuterJoinToInner implements Rule {
  @Override
  public Logical rewrite(Logical node, Optimizer optimizer) {
    return node instanceof Logical.Filter || node instanceof Logical.Join
        ? reduce(node, new BitSet(), true)
        : node;
  }

  /**
   * Rewrites a join of which only rows without nulls in the {@code strict} slots matter. Below the
   * top, a node's own condition has been tried already.
   */
  private static Logical reduce(Logical node, BitSet strict, boolean top) {
    if (!top && strict.isEmpty()) {
      return node;
    }
    if (node instanceof Logical.Filter filter && !(filter.input() instanceof Logical.Scan)) {
      Logical input = reduce(filter.input(), top ? strictSlots(filter.condition()) : strict, false);
      return input == filter.input() ? node : new Logical.Filter(input, filter.condition());
    }
    if (!(node instanceof Logical.Join join) || join.type() == Logical.JoinType.FULL) {
      return node;
    }
    boolean turns =
        join.type() == Logical.JoinType.LEFT
            && strict.intersects(ColumnUse.of(join.right()).filled());
    boolean inner = turns || join.type() == Logical.JoinType.INNER;
    BitSet matched = top || turns ? strictSlots(join.condition()) : new BitSet();
    matched.or(strict);
    Logical left = reduce(join.left(), inner ? matched : strict, false);
    Logical right = reduce(join.right(), matched, false);
    return !turns && left == join.left() && right == join.right()
        ? node
        : new Logical.Join(
            inner ? Logical.JoinType.INNER : join.type(), left, right, join.condition());
  }

  /** Returns the slots of which a row of nulls keeps a condition from being true. */
  private static BitSet strictSlots(Scalar condition) {
    BitSet slots = new BitSet();
    for (Scalar conjunct : Junction.conjuncts(condition)) {
      for (Scalar operand : conjunct.strictOperands()) {
        if ((operand instanceof Cast ? operand.operand(0) : operand) instanceof ColumnRef column) {
          slots.set(column.slot());
        }
      }
    }
    return slots;
  }
}

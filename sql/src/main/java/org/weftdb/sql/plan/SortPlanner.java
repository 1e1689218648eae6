package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.RestoreRows;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.exec.Sort;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.SavedRows;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.type.Kind;

/**
 * Plans a sort: as nothing if an index gives the order, and otherwise over rows cut to what is
 * needed.
 */
final class SortPlanner {
  private final Planner planner;

  SortPlanner(Planner planner) {
    this.planner = planner;
  }

  Subplan plan(Logical.Sort sort, Demand demand) {
    return sorted(input(sort, demand), sort.keys(), sort.top(), demand);
  }

  /** Plans the rows that are to be sorted, if possible in order. */
  Subplan input(Logical.Sort sort, Demand demand) {
    List<Scalar> needed = Demand.concat(demand.all(), Order.values(sort.keys()));
    return planner.nodes.plan(
        sort.input(),
        new Demand(List.of(), needed, new Goal(sort.keys(), demand.goal().limited())));
  }

  /**
   * Sorts, unless the rows are in order. The demanded values are carried along, except that
   * volatile ones must run after the sort, and so have the rows that they read carried instead.
   */
  Subplan sorted(Subplan input, List<Order> keys, @Nullable RowBounds top, Demand demand) {
    if (input.sorted()) {
      return input.under(input.operator(), demand.values(), Logical.NO_SLOT, input.rows());
    }
    int slot = planner.layout.newSlot();
    List<Scalar> carried = new ArrayList<>();
    List<Scalar> values = new ArrayList<>();
    BitSet restored = Junction.and(demand.kept()).slots();
    for (Scalar value : demand.values()) {
      boolean late = value.has(Scalar.VOLATILE) || value.type().kind() == Kind.UNKNOWN;
      values.add(late ? value : carry(value, carried, slot));
      if (late) {
        restored.or(value.slots());
      }
    }
    List<Order> order = new ArrayList<>();
    for (Order key : keys) {
      order.add(new Order(carry(key.value(), carried, slot), key.descending(), key.nullsFirst()));
    }
    restored.and(input.slots());
    int[] saved = Slots.array(restored);
    Scalar rows = saved.length == 0 ? null : carry(new SavedRows(saved), carried, slot);
    Operator sort = new Sort(new Project(input.operator(), carried, slot), slot, order, top);
    restored.set(slot);
    return new Subplan(
        rows == null ? sort : new RestoreRows(sort, rows, saved),
        values,
        restored,
        input.rows(),
        false);
  }

  private static Scalar carry(Scalar value, List<Scalar> carried, int slot) {
    int position = Scalar.indexOf(carried, value);
    if (position < 0) {
      position = carried.size();
      carried.add(value);
    }
    return new ColumnRef(value.type(), slot, position, value.toString());
  }
}

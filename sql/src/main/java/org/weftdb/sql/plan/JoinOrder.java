package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.exec.Filter;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.expr.Scalar;

/**
 * Orders the items of a join. From each of a few first items it adds the cheapest next one, again
 * and again, and keeps the best result: quadratic work, where trying every order is exponential.
 *
 * <p>The right side of a left join is an item like any other, but for coming after those that its
 * condition reads.
 */
final class JoinOrder {
  private static final int MOST_STARTS = 8;

  private final JoinPlanner planner;
  private final List<JoinItem> items = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final BitSet slots;

  JoinOrder(JoinPlanner planner, JoinInput input, List<Condition> given) {
    this.planner = planner;
    this.slots = input.slots();
    conditions.addAll(given);
    flatten(input);
    Limits.checkJoinedTables(items.size());
    for (JoinItem item : items) {
      item.meet(conditions, slots);
    }
  }

  private void flatten(JoinInput input) {
    if (input instanceof JoinInput.Inner inner) {
      // A subquery's own conditions go first, since those outside it may only be safe after them.
      conditions.addAll(0, Condition.split(inner.condition()));
      for (JoinInput part : inner.inputs()) {
        flatten(part);
      }
    } else if (input instanceof JoinInput.Outer outer && !outer.full()) {

      flatten(outer.left());
      items.add(new JoinItem(planner, outer.right(), Condition.split(outer.condition())));
    } else {
      items.add(new JoinItem(planner, input, null));
    }
  }

  JoinPlan plan(Goal goal) {
    List<JoinItem.Step> starts = new ArrayList<>();
    for (JoinItem item : items) {
      if (!item.follows.intersects(slots)) {
        starts.add(item.step(slots, 1, true, goal));
        if (items.size() > 1 && !goal.order().isEmpty()) {
          starts.add(item.step(slots, 1, true, new Goal(goal.order(), true)));
        }
      }
    }
    if (starts.size() > MOST_STARTS) {
      starts.sort(Comparator.comparingDouble(step -> step.cost() + step.fanOut()));
    }
    Route best = new Route(List.of(), 1, 0, true);
    double least = Double.POSITIVE_INFINITY;
    for (JoinItem.Step start : starts.subList(0, Math.min(starts.size(), MOST_STARTS))) {
      Route route = complete(start, goal);
      double cost = goal.cost(route.cost, route.rows, route.sorted);
      if (cost < least || best.steps.isEmpty()) {
        best = route;
        least = cost;
      }
    }
    return new JoinPlan(build(best, goal), best.rows, best.cost, best.sorted);
  }

  private record Route(List<JoinItem.Step> steps, double rows, double cost, boolean sorted) {}

  private Route complete(JoinItem.Step start, Goal goal) {
    List<JoinItem.Step> steps = new ArrayList<>();
    List<JoinItem> left = new ArrayList<>(items);
    BitSet pending = (BitSet) slots.clone();
    double rows = 1;
    double cost = 0;
    for (JoinItem.Step step = start; step != null; step = cheapest(left, pending, rows)) {
      steps.add(step);
      left.remove(step.item());
      pending.andNot(step.item().slots);
      cost += step.cost() + rows * step.fanOut();
      rows = Math.min(1e30, Math.max(1, rows * step.fanOut()));
    }
    return new Route(steps, rows, cost, goal.order().isEmpty() || start.sorted());
  }

  private static JoinItem.@Nullable Step cheapest(
      List<JoinItem> candidates, BitSet pending, double rows) {
    JoinItem.Step best = null;
    for (JoinItem item : candidates) {
      if (!item.follows.intersects(pending)) {
        JoinItem.Step step = item.step(pending, rows, false, Goal.ANY);
        if (best == null
            || step.cost() + 4 * rows * step.fanOut() < best.cost() + 4 * rows * best.fanOut()) {
          best = step;
        }
      }
    }
    return best;
  }

  private Operator build(Route route, Goal goal) {
    List<Scalar> once = new ArrayList<>();
    List<Scalar> last = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!condition.slots.intersects(slots)) {
        (condition.test.has(Scalar.VOLATILE) ? last : once).add(condition.test);
      }
    }
    Operator plan = once.isEmpty() ? null : Filter.of(ValuesScan.ONE_ROW, once);
    for (JoinItem.Step step : route.steps) {
      plan = step.item().join(plan, step, goal.limited() && !route.sorted);
    }
    return Filter.of(plan == null ? ValuesScan.ONE_ROW : plan, last);
  }
}

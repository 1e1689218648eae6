package org.weftdb.sql.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.exec.Filter;
import org.weftdb.sql.exec.NestedLoop;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.RowLock;
import org.weftdb.sql.exec.Scan;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;

/** One item of a join, and how it is best added to the rows before it. */
final class JoinItem {
  /** A guess at how often a correlated subquery runs, over which it spreads a hash table's cost. */
  private static final double RERUNS = 100;

  /** Beyond about this many rows a hash table may not fit, so any other way is better. */
  private static final double MOST_HASHED = Limits.OPERATOR_BYTES / 500.0;

  /** A key is looked up, not hashed, for fewer rows than this, since a scan conflicts with all. */
  private static final double MOST_LOOKUPS = 1000;

  /** Where an index could serve, a hash table must be this much cheaper, for the same reason. */
  private static final double INDEX_PREFERENCE = 4;

  /** In rows read: a probe of a hash table decodes nothing, and a match found there even less. */
  private static final double PROBE_COST = 0.5;

  private static final double MATCH_COST = 0.25;

  /** A factor so large that only another such can outweigh it. */
  private static final double DECISIVE = 1000;

  /**
   * A way to add an item.
   *
   * @param matching the conditions that its rows must meet to join
   * @param after those that are applied once a left join has added its nulls
   * @param fanOut a guess at its rows for each row before
   */
  record Step(
      JoinItem item,
      List<Condition> matching,
      List<Condition> after,
      @Nullable AccessPath path,
      boolean hashed,
      double cost,
      double fanOut,
      boolean sorted) {}

  final BitSet slots;

  /** The slots that must be filled before this item can be. */
  final BitSet follows = new BitSet();

  private final JoinPlanner planner;
  private final JoinInput input;
  private final @Nullable List<Condition> on;
  private final List<Condition> touching = new ArrayList<>();
  private final @Nullable AccessPaths paths;
  private final @Nullable JoinPlan planned;
  private boolean lateral;

  /** Makes an item, which is the right side of a left join if it has {@code on}. */
  JoinItem(JoinPlanner planner, JoinInput input, @Nullable List<Condition> on) {
    this.planner = planner;
    this.input = input;
    this.slots = input.slots();
    for (ColumnRef column : input.outerColumns()) {
      follows.set(column.slot());
    }
    this.paths =
        input instanceof TableInput table
            ? new AccessPaths(table, planner.context, planner.sizes)
            : null;
    if (input instanceof TableInput) {
      planned = null;
    } else if (input instanceof JoinInput.Derived derived) {
      planned = new JoinPlan(derived.plan(), derived.rows(), derived.rows(), false);
    } else if (on == null) {
      planned = planner.fullJoin((JoinInput.Outer) input);
    } else {
      planned = new JoinOrder(planner, input, on).plan(Goal.ANY);
    }
    this.on = on;
  }

  /** Whether this is a join of its own, which was planned with the left join's conditions in it. */
  private boolean isNested() {
    return on != null && paths == null && !(input instanceof JoinInput.Derived);
  }

  /** Takes note of the conditions and slots of the whole join. */
  void meet(List<Condition> conditions, BitSet all) {
    lateral = follows.intersects(all) || isNested();
    for (Condition condition : conditions) {
      if (condition.slots.intersects(slots)) {
        touching.add(condition);
      }
    }
    for (Condition condition : on == null ? List.<Condition>of() : on) {
      follows.or(condition.slots);
    }
    follows.andNot(slots);
  }

  /** Returns the best way to add this to some rows, while {@code pending} slots are still empty. */
  Step step(BitSet pending, double rows, boolean first, Goal goal) {
    BitSet later = (BitSet) pending.clone();
    later.andNot(slots);
    List<Condition> ready = new ArrayList<>();
    for (Condition condition : touching) {
      if (!condition.slots.intersects(later)) {
        ready.add(condition);
      }
    }
    List<Condition> matching = on == null ? ready : isNested() ? List.of() : on;
    List<Condition> after = on == null ? List.of() : ready;
    List<Order> order = on == null ? goal.order() : List.of();
    List<Condition> own = own(matching);
    boolean keyed = false;
    for (Condition condition : matching) {
      keyed |= condition.joinedOperand(slots) >= 0;
    }
    boolean mayHash = !lateral && (keyed || !first);
    if (paths == null) {
      JoinPlan source = requireNonNull(planned);
      double fanOut = fanOut(source.rows(), matching, List.of());
      double cost =
          mayHash ? source.cost() + rows * (keyed ? 1 : source.rows()) : rows * source.cost();
      return new Step(this, matching, after, null, mayHash, cost, fanOut, false);
    }
    AccessPath direct = cheapest(paths.all(matching, order), matching, goal);
    double fanOut = fanOut(direct.rows(), matching, direct.used());
    double cost = rows * direct.cost();
    if (mayHash && !(direct.range().isPoint() && rows < MOST_LOOKUPS)) {
      AccessPath whole = cheapest(paths.all(own, List.of()), own, Goal.ANY);
      double probed = keyed ? fanOut : fanOut(whole.rows(), own, whole.used());
      boolean indexed = !own.containsAll(direct.used());
      double hashCost =
          (indexed ? INDEX_PREFERENCE : 1)
                  * (whole.cost() + whole.rows())
                  / (first && !indexed ? RERUNS : 1)
              + rows * (PROBE_COST + probed * MATCH_COST);
      hashCost *= fanOut(whole.rows(), own, whole.used()) > MOST_HASHED ? 100 : 1;
      if (hashCost < cost || (keyed && !indexed)) {
        return new Step(this, matching, after, whole, true, hashCost, fanOut, false);
      }
    }
    boolean single = planner.alone && direct.range().isPoint() && !direct.range().hasSet();
    return new Step(
        this,
        matching,
        after,
        direct,
        false,
        cost,
        fanOut,
        on == null && (direct.sorted() || single));
  }

  private AccessPath cheapest(List<AccessPath> candidates, List<Condition> conditions, Goal goal) {
    AccessPath best = candidates.get(0);
    double least = Double.POSITIVE_INFINITY;
    double fewest = Double.POSITIVE_INFINITY;
    for (AccessPath path : candidates) {
      fewest = Math.min(fewest, fanOut(path.rows(), conditions, path.used()));
    }
    for (AccessPath path : candidates) {
      boolean point = path.range().isPoint() && !path.range().hasSet();
      double cost = point ? path.cost() / DECISIVE : goal.cost(path.cost(), fewest, path.sorted());
      if (cost < least) {
        best = path;
        least = cost;
      }
    }
    return best;
  }

  /** Returns the conditions that can be applied before the rows are hashed. */
  private List<Condition> own(List<Condition> conditions) {
    List<Condition> own = new ArrayList<>();
    for (Condition condition : conditions) {
      if (Slots.within(condition.slots, slots) && !condition.test.has(Scalar.VOLATILE)) {
        own.add(condition);
      }
    }
    return own;
  }

  /** An equality with another table is taken for a foreign key to the smaller of the two. */
  private double fanOut(double rows, List<Condition> conditions, List<Condition> used) {
    double size =
        planned != null ? planned.rows() : planner.sizes.getOrDefault(slots.nextSetBit(0), rows);
    double left = rows;
    for (Condition condition : conditions) {
      if (!used.contains(condition)) {
        int side = condition.joinedOperand(slots);
        left *=
            side < 0
                ? condition.selectivity()
                : 1
                    / Math.max(
                        1,
                        Math.min(
                            size,
                            planner.sizes.getOrDefault(
                                condition.test.operand(1 - side).slots().nextSetBit(0), size)));
      }
    }
    return Math.max(on == null ? 0.1 : 1, left);
  }

  /**
   * Returns the rows before, if there are any, joined with this item.
   *
   * @param picksFew whether a sort and a limit will keep only a few of the rows
   */
  Operator join(@Nullable Operator before, Step step, boolean picksFew) {
    List<Condition> rest = new ArrayList<>(step.matching);
    List<Condition> pushed = step.hashed ? own(rest) : List.copyOf(rest);
    rest.removeAll(new HashSet<>(pushed));
    Operator plan =
        step.path == null
            ? Filter.of(requireNonNull(planned).plan(), Condition.tests(pushed))
            : scan((TableInput) input, step.path, pushed, step.hashed, picksFew);
    if (step.hashed) {
      plan = planner.hash(plan, input, rest);
      plan = Filter.of(plan, Condition.tests(rest));
    }
    if (before != null || on != null) {
      plan =
          new NestedLoop(
              before == null ? ValuesScan.ONE_ROW : before,
              plan,
              on == null ? null : Slots.array(slots));
    }
    return Filter.of(plan, Condition.tests(step.after));
  }

  private Operator scan(
      TableInput table,
      AccessPath path,
      List<Condition> conditions,
      boolean hashed,
      boolean picksFew) {
    List<Scalar> plain = new ArrayList<>();
    List<Scalar> costly = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!path.used().contains(condition)) {
        (condition.test.has(Scalar.SUBQUERY | Scalar.VOLATILE) ? costly : plain)
            .add(condition.test);
      }
    }
    RowLock lock = table.lock;
    if (lock != null && !hashed) {
      boolean narrowed = path.range().isBounded() || !plain.isEmpty();
      // Locking in the scan locks rows that the statement may yet drop. That only makes others
      // wait longer, but those who will not wait would fail or skip for no reason.
      if (planner.alone && picksFew && !lock.waits()) {
        table.locking = lock.skips() ? TableInput.Locking.SCOUTED : TableInput.Locking.LATE;
      } else if (planner.alone ? narrowed || costly.isEmpty() : narrowed && lock.waits()) {
        table.locking = TableInput.Locking.EARLY;
      }
    }
    return Filter.of(
        new Scan(
            table.target(),
            path.range(),
            plain,
            table.locking == TableInput.Locking.EARLY ? lock : null,
            table.locking == TableInput.Locking.SCOUTED),
        costly);
  }
}

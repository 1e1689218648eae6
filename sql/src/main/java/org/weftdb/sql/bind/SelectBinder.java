package org.weftdb.sql.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Aggregate;
import org.weftdb.sql.exec.AggregateCall;
import org.weftdb.sql.exec.Append;
import org.weftdb.sql.exec.Distinct;
import org.weftdb.sql.exec.Filter;
import org.weftdb.sql.exec.FunctionScan;
import org.weftdb.sql.exec.Limit;
import org.weftdb.sql.exec.LockRows;
import org.weftdb.sql.exec.NestedLoop;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.RowLock;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.exec.WindowCall;
import org.weftdb.sql.exec.Windowing;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.plan.Goal;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.plan.Planned;
import org.weftdb.sql.plan.Planner;
import org.weftdb.sql.plan.TableInput;

/**
 * Binds one {@code SELECT}, and then stacks the operators for its clauses in the order they apply.
 */
final class SelectBinder {
  private final Binding binding;
  private final Query query;
  private final Query.Select select;
  private final Block block;
  private final Scope scope;
  private final Input input;
  private final Scalar where;
  private final Scalar having;
  private final Tail tail;
  private final List<Scalar> groupKeys = new ArrayList<>();
  private final List<Scalar> distinctOn = new ArrayList<>();
  private final List<Field> outputs;

  SelectBinder(Binding binding, @Nullable Scope parent, Query query, Query.Select select) {
    this.binding = binding;
    this.query = query;
    this.select = select;
    Scope empty = Scope.open(parent, binding, "FROM");
    block = empty.block();
    block.namedWindows = select.windows();
    FromBinder.Bound from = new FromBinder(binding, empty).all(select.from());
    scope = empty.with(from.ranges(), from.fields());
    ExprBinder exprs = new ExprBinder(binding, scope);
    outputs = exprs.in(Block.SELECT).items(select.items());
    where = exprs.condition(select.where(), "WHERE");
    input = new Input.Inner(List.of(from.input()), where);
    having = exprs.condition(select.having(), Block.HAVING);
    tail = new Tail(exprs.in(Block.SELECT), query, outputs);
    for (Expr key : select.distinctOn()) {
      distinctOn.add(tail.key(key, "DISTINCT ON", false));
    }
    if (!select.windows().isEmpty() && !binding.isStored()) {
      new WindowBinder(exprs).checkNamed();
    }
    exprs.in(Block.GROUP_BY);
    for (Expr item : select.groupBy()) {
      for (Expr key : item instanceof Expr.Row row ? row.fields() : List.of(item)) {
        groupKeys.add(checkKey(tail.key(key, Block.GROUP_BY, true)));
      }
    }
  }

  Input input() {
    return input;
  }

  List<Field> outputs() {
    return outputs;
  }

  private boolean isGrouped() {
    return !select.groupBy().isEmpty() || !block.aggregates.isEmpty() || select.having() != null;
  }

  /** Whether each row of the input gives one row. */
  private boolean keepsRows() {
    return !isGrouped() && block.windows.isEmpty() && block.sets.isEmpty() && !select.distinct();
  }

  /** Whether it is only a filter and a list of expressions. */
  boolean isPlain() {
    return keepsRows()
        && tail.isEmpty()
        && query.locking().isEmpty()
        && !where.has(Scalar.VOLATILE);
  }

  Relation plan(boolean existence) {
    List<Field> fields = existence && isPlain() ? List.of() : outputs;
    List<TableInput> locked = lockedTables();
    boolean setsFirst = Junction.and(groupKeys).slots().get(block.setSlot);
    if (setsFirst) {
      checkGroupedSets();
    }
    List<Scalar> needed = Field.values(fields);
    needed.addAll(Order.values(tail.order));
    needed.addAll(distinctOn);
    needed.add(having);
    for (WindowCall window : block.windows) {
      needed.addAll(window.scalars());
    }
    needed.addAll(setsFirst ? List.of() : block.sets);
    if (isGrouped()) {
      for (AggregateCall aggregate : block.aggregates) {
        // The fraction of a percentile is one value for the whole group.
        if (aggregate.function().name().startsWith("percentile_") && !binding.isStored()) {
          needed.add(aggregate.arguments().get(0));
        }
      }
      new Grouping(groupKeys, input).check(needed);
      needed.addAll(groupKeys);
      needed.addAll(block.sets);
      for (AggregateCall aggregate : block.aggregates) {
        needed.addAll(aggregate.scalars());
      }
    }
    Planned planned =
        Planner.plan(
            input,
            needed,
            keepsRows() ? new Goal(tail.order, existence || tail.isLimited()) : Goal.ANY,
            binding);
    if (keepsRows()) {
      return finish(new Relation(planned.plan(), fields, planned.rows()), planned.sorted(), locked);
    }
    Operator plan = planned.plan();
    BitSet slots = input.slots();
    plan = setsFirst ? expand(plan, slots) : plan;
    plan = isGrouped() ? group(plan, slots) : plan;
    if (!block.windows.isEmpty()) {
      plan = new Windowing(plan, Slots.array(slots), block.windows, block.windowSlot);
    }
    boolean setsLast = !setsFirst && !block.sets.isEmpty() && setsFollowSort();
    plan = setsFirst || setsLast || block.sets.isEmpty() ? plan : expand(plan, slots);
    Relation relation =
        new Relation(
            plan,
            outputs,
            !isGrouped()
                ? planned.rows()
                : groupKeys.isEmpty() ? 1 : Math.max(1, planned.rows() / 10));
    List<FunctionCall> laterSets = setsLast ? block.sets : List.of();
    relation =
        select.distinct()
            ? distinct(relation, laterSets)
            : tail.sort(relation, List.of(), !setsLast, laterSets);
    return tail.limit(
        setsLast
            ? new Relation(expand(relation.plan(), slots), relation.fields(), relation.rows())
            : relation);
  }

  /** Set-returning functions run after the sort and {@code DISTINCT ON}, if neither needs them. */
  private boolean setsFollowSort() {
    return tail.sortsWithout(block.setSlot)
        && select.distinct() != distinctOn.isEmpty()
        && !Junction.and(distinctOn).slots().get(block.setSlot);
  }

  /**
   * Set-returning functions run together, here before the grouping, so all must be among its keys.
   */
  private void checkGroupedSets() {
    long grouped = Junction.and(groupKeys).columnsOf(block.setSlot);
    for (int i = 0; i < block.sets.size(); i++) {
      checkKey(block.sets.get(i));
      if (!Columns.contains(grouped, i)) {
        throw SqlError.unsupported("grouping by some set-returning functions and not by others");
      }
    }
  }

  private Scalar checkKey(Scalar key) {
    BitSet slots = key.slots();
    if (slots.get(block.aggregateSlot) || slots.get(block.windowSlot)) {
      throw (slots.get(block.windowSlot) ? SqlState.WINDOWING_ERROR : SqlState.GROUPING_ERROR)
          .error("aggregate and window functions are not allowed in GROUP BY");
    }
    return key;
  }

  private Operator expand(Operator plan, BitSet slots) {
    slots.set(block.setSlot);
    return new NestedLoop(plan, new FunctionScan(block.sets, false, block.setSlot), null);
  }

  private Operator group(Operator rows, BitSet slots) {
    Operator plan = groupKeys.isEmpty() ? extremes(rows) : rows;
    if (Junction.and(groupKeys).has(Scalar.VOLATILE)) {
      plan = fixKeys(plan, slots);
    }
    plan =
        new Aggregate(plan, Slots.array(slots), groupKeys, block.aggregates, block.aggregateSlot);
    slots.set(block.aggregateSlot);
    return Filter.of(plan, Junction.conjuncts(having));
  }

  /**
   * Keys such as {@code random()} are kept, since evaluating them again would give other values.
   */
  private Operator fixKeys(Operator rows, BitSet slots) {
    int slot = binding.newSlot();
    slots.set(slot);
    Operator plan = new Project(rows, groupKeys, slot);
    for (int i = 0; i < groupKeys.size(); i++) {
      Scalar key = groupKeys.get(i);
      Scalar kept = new ColumnRef(key.type(), slot, i, key.toString());
      outputs.replaceAll(field -> field.value().isSame(key) ? field.withValue(kept) : field);
      tail.order.replaceAll(
          by -> by.value().isSame(key) ? new Order(kept, by.descending(), by.nullsFirst()) : by);
      groupKeys.set(i, kept);
    }
    return plan;
  }

  /**
   * If only minima and maxima are wanted and indexes have them, gives just the rows that hold them.
   */
  private Operator extremes(Operator all) {
    List<Operator> ends = new ArrayList<>();
    for (AggregateCall call : block.aggregates) {
      String name = call.function().name();
      if (!(name.equals("min") || name.equals("max"))
          || !Constant.TRUE.isLike(call.filter())
          || input.slots().cardinality() != 1
          || input.tables().isEmpty()
          || where.has(Scalar.VOLATILE)
          || !call.arguments().get(0).has(Scalar.ROW)) {
        return all;
      }
      Scalar value = call.arguments().get(0);
      Goal goal = new Goal(List.of(new Order(value, name.equals("max"), false)), true);
      Planned end =
          Planner.plan(
              new Input.Inner(List.of(input), new NullTest(value, false)),
              List.of(),
              goal,
              binding);
      if (!end.sorted()) {
        return all;
      }
      ends.add(new Limit(end.plan(), Limit.Bounds.FIRST, null));
    }
    return ends.isEmpty() ? all : ends.size() == 1 ? ends.get(0) : new Append(ends);
  }

  private Relation distinct(Relation rows, List<FunctionCall> laterSets) {
    if (distinctOn.isEmpty()) {
      if (!tail.sortsByOutputs()) {
        throw SqlState.INVALID_COLUMN_REFERENCE.error(
            "for SELECT DISTINCT, ORDER BY expressions must appear in select list");
      }
      Relation projected =
          tail.project(
              new Relation(rows.plan(), binding.coercions.known(rows.fields()), rows.rows()),
              List.of(),
              binding.newSlot());
      return tail.sort(
          new Relation(
              new Distinct(projected.plan(), Field.values(projected.fields())),
              projected.fields(),
              rows.rows()),
          List.of(),
          true);
    }
    List<Scalar> leading = new ArrayList<>();
    for (Order key : tail.order) {
      if (Scalar.indexOf(distinctOn, key.value()) < 0) {
        break;
      }
      leading.add(key.value());
    }
    boolean more = leading.size() < tail.order.size();
    for (Scalar key : distinctOn) {
      if (Scalar.indexOf(leading, key) < 0) {
        if (more) {
          throw SqlState.INVALID_COLUMN_REFERENCE.error(
              "SELECT DISTINCT ON expressions must match initial ORDER BY expressions");
        }
        tail.order.add(new Order(key, false, false));
      }
    }
    Relation sorted = tail.sort(rows, distinctOn, false, laterSets);
    return new Relation(new Distinct(sorted.plan(), tail.carried), sorted.fields(), rows.rows());
  }

  private List<TableInput> lockedTables() {
    List<TableInput> locked = new ArrayList<>();
    List<Query.Locking> clauses = new ArrayList<>(query.locking());
    if (clauses.size() > 1) {
      clauses.sort(Comparator.comparing(Query.Locking::strength));
    }
    for (Query.Locking clause : clauses) {
      if (!keepsRows()) {
        throw SqlError.unsupported(
            "FOR UPDATE or FOR SHARE with DISTINCT, grouping, window or set-returning functions");
      }
      binding.writes = true;
      List<TableInput> tables = clause.of().isEmpty() ? input.tables() : new ArrayList<>();
      for (String name : clause.of()) {
        tables.addAll(
            new Scope(null, block, scope.ranges(), List.of(), Map.of()).range(null, name).tables());
      }
      for (TableInput table : tables) {
        if (table.lock() == null) {
          table.keepKeyIn(binding.newSlot());
          locked.add(table);
        }
        table.setLock(RowLock.of(clause.strength(), clause.waiting()));
      }
    }
    return locked;
  }

  /**
   * Sorts, locks what the scans could not, and limits: so only the rows returned are locked here.
   */
  private Relation finish(Relation rows, boolean sorted, List<TableInput> locked) {
    List<TableInput> late = new ArrayList<>();
    List<Scalar> keys = new ArrayList<>();
    for (TableInput table : locked) {
      if (table.locking() != TableInput.Locking.EARLY) {
        late.add(table);
        keys.add(table.key());
      }
    }
    boolean scouted = late.size() == 1 && late.get(0).locking() == TableInput.Locking.SCOUTED;
    Relation relation =
        sorted
            ? rows
            : tail.sort(
                scouted ? new Relation(rows.plan(), List.of(), rows.rows()) : rows,
                keys,
                late.isEmpty());
    Operator plan = relation.plan();
    for (int i = 0; i < late.size(); i++) {
      plan =
          new LockRows(
              plan,
              late.get(i).target(),
              (sorted ? keys : tail.carried).get(i),
              requireNonNull(late.get(i).lock()),
              scouted ? conditions(input) : null);
    }
    return tail.limit(new Relation(plan, scouted ? rows.fields() : relation.fields(), rows.rows()));
  }

  private static Scalar conditions(Input input) {
    List<Scalar> all = new ArrayList<>();
    if (input instanceof Input.Inner inner) {
      for (Input part : inner.inputs()) {
        all.add(conditions(part));
      }
      all.add(inner.condition());
    }
    return Junction.and(all);
  }
}

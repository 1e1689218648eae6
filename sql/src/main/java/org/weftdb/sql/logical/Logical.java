package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.function.WindowCall;
import org.weftdb.sql.parse.ast.Query;

/** A node of the logical tree. Immutable. */
public sealed interface Logical
    permits Logical.Scan,
        Logical.OneRow,
        Logical.Values,
        Logical.SystemScan,
        Logical.FunctionScan,
        Logical.WithScan,
        Logical.KeptScan,
        Logical.Derived,
        Logical.Filter,
        Logical.Join,
        Logical.Project,
        Logical.ProjectSet,
        Logical.Aggregate,
        Logical.Extremes,
        Logical.Windows,
        Logical.Distinct,
        Logical.Sort,
        Logical.Lock,
        Logical.Limit,
        Logical.SetOperation,
        Logical.Recursion,
        Modify {
  /** Stands for no slot. */
  int NO_SLOT = -1;

  /** Returns this node with its inputs replaced, from the left, and then its expressions. */
  default Logical map(Rewriter rewriter) {
    return this;
  }

  /** Returns the slot that it fills. */
  default int slot() {
    return NO_SLOT;
  }

  /** The rows of a table; for one that is to be changed, with each row's key in {@code keySlot}. */
  record Scan(Table table, String alias, int slot, int keySlot) implements Logical {}

  /** One row with no columns. */
  record OneRow() implements Logical {}

  /** Rows that are written out. */
  record Values(List<List<Scalar>> rows, int slot) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      List<List<Scalar>> others = new ArrayList<>(rows.size());
      for (List<Scalar> row : rows) {
        others.add(rewriter.scalars(row));
      }
      return new Values(others, slot);
    }
  }

  /** The rows of a system view, or the one of a sequence. */
  record SystemScan(String name, Function<Environment, List<@Nullable Object[]>> rows, int slot)
      implements Logical {}

  /** The rows of set-returning functions side by side, and their number. */
  record FunctionScan(List<FunctionCall> calls, int slot) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new FunctionScan(rewriter.sets(calls), slot);
    }
  }

  /** The rows of a {@code WITH} item. */
  record WithScan(WithQuery query, int slot) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new WithScan(rewriter.withQuery(query), slot);
    }
  }

  /**
   * Rows that are kept in a slot: those that a change in {@code WITH} returned, or if {@code
   * recursive}, those of a recursion's last round.
   */
  record KeptScan(String name, int keptSlot, boolean recursive, int slot) implements Logical {}

  /**
   * A subquery in {@code FROM}, or a view.
   *
   * @param nullable whether an outer join may fill its columns with nulls
   */
  record Derived(Logical input, List<Scalar> values, boolean nullable, int slot)
      implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Derived(rewriter.input(input), rewriter.scalars(values), nullable, slot);
    }
  }

  /** The rows that meet a condition. */
  record Filter(Logical input, Scalar condition) implements Logical {
    /** Returns the rows that meet a condition, if there is one. */
    public static Logical of(Logical input, @Nullable Scalar condition) {
      return condition == null ? input : new Filter(input, condition);
    }

    @Override
    public Logical map(Rewriter rewriter) {
      return new Filter(rewriter.input(input), rewriter.scalar(condition));
    }
  }

  /** Which unmatched rows a join keeps. */
  enum JoinType {
    INNER,
    LEFT,
    FULL
  }

  /** A join, whose right side may read the left's slots unless it is full. */
  record Join(JoinType type, Logical left, Logical right, Scalar condition) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Join(
          type, rewriter.input(left), rewriter.input(right), rewriter.scalar(condition));
    }
  }

  /** Evaluates expressions once for each row. */
  record Project(Logical input, List<Scalar> values, int slot) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Project(rewriter.input(input), rewriter.scalars(values), slot);
    }
  }

  /** Repeats each row for the values of set-returning functions, which run side by side. */
  record ProjectSet(Logical input, List<FunctionCall> calls, int slot) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new ProjectSet(rewriter.input(input), rewriter.sets(calls), slot);
    }
  }

  /** A row for each group. The input's slots hold one of the group's rows. */
  record Aggregate(Logical input, List<Scalar> keys, List<AggregateCall> calls, int slot)
      implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      Logical rows = rewriter.input(input);
      List<AggregateCall> others = new ArrayList<>(calls.size());
      for (AggregateCall call : calls) {
        others.add(rewriter.aggregate(call));
      }
      return new Aggregate(rows, rewriter.scalars(keys), others, slot);
    }
  }

  /** Some of the input's rows, among them for each key the first in which it is not null. */
  record Extremes(Logical input, List<Order> keys) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Extremes(rewriter.input(input), rewriter.keys(keys));
    }
  }

  /** Adds the values of window functions to each row. */
  record Windows(Logical input, List<WindowCall> calls, int slot) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      Logical rows = rewriter.input(input);
      List<WindowCall> others = new ArrayList<>(calls.size());
      for (WindowCall call : calls) {
        others.add(
            new WindowCall(
                rewriter.aggregate(call.call()),
                rewriter.scalars(call.partition()),
                rewriter.keys(call.order()),
                call.unit(),
                map(call.start(), rewriter),
                map(call.end(), rewriter),
                call.exclusion()));
      }
      return new Windows(rows, others, slot);
    }

    private static WindowCall.Edge map(WindowCall.Edge edge, Rewriter rewriter) {
      return new WindowCall.Edge(
          edge.kind(),
          edge.offset() == null ? null : rewriter.scalar(edge.offset()),
          edge.reach() == null ? null : rewriter.scalar(edge.reach()));
    }
  }

  /** The first row for each value of some keys. */
  record Distinct(Logical input, List<Scalar> keys) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Distinct(rewriter.input(input), rewriter.scalars(keys));
    }
  }

  /**
   * The rows in order. No key is volatile.
   *
   * @param top a limit above it, if one is known
   */
  record Sort(Logical input, List<Order> keys, @Nullable RowBounds top) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Sort(
          rewriter.input(input), rewriter.keys(keys), top == null ? null : rewriter.bounds(top));
    }
  }

  /** One clause of a {@link Lock}: it is for the joined tables whose slots are among some. */
  record LockClause(BitSet slots, Query.Strength strength, Query.Wait waiting) {}

  /** Locks the tables' rows that each row is made from. Of two clauses, the later holds. */
  record Lock(Logical input, List<LockClause> clauses) implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Lock(rewriter.input(input), clauses);
    }
  }

  /**
   * {@code LIMIT} and {@code OFFSET}.
   *
   * @param ties the keys of {@code WITH TIES}, or none
   */
  record Limit(Logical input, RowBounds bounds, boolean hasCount, List<Scalar> ties)
      implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Limit(
          rewriter.input(input), rewriter.bounds(bounds), hasCount, rewriter.scalars(ties));
    }
  }

  /** Combines inputs that all put their rows, whose {@code columns} these are, in its own slot. */
  record SetOperation(
      Query.SetOperator operator, boolean all, List<Logical> inputs, List<Scalar> columns, int slot)
      implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      List<Logical> others = new ArrayList<>(inputs.size());
      for (Logical input : inputs) {
        others.add(rewriter.input(input));
      }
      return new SetOperation(operator, all, others, columns, slot);
    }
  }

  /**
   * The rows of {@code first}, and then of {@code step} until it gives none. Both put them in its
   * own slot, and the step finds those of the round before in {@code keptSlot}.
   */
  record Recursion(
      Logical first, Logical step, boolean all, List<Scalar> columns, int keptSlot, int slot)
      implements Logical {
    @Override
    public Logical map(Rewriter rewriter) {
      return new Recursion(
          rewriter.input(first), rewriter.input(step), all, columns, keptSlot, slot);
    }
  }
}

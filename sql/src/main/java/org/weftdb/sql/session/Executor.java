package org.weftdb.sql.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Rows;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.Writes;

/** Runs plans, and holds what they give. */
final class Executor {
  private static final Result[] SMALL_COUNTS = {
    new Held(0, List.of(), List.of()), new Held(1, List.of(), List.of())
  };

  private Executor() {}

  static Result count(long count) {
    return count < SMALL_COUNTS.length
        ? SMALL_COUNTS[(int) count]
        : new Held(count, List.of(), List.of());
  }

  static Result rows(List<ResultColumn> columns, List<@Nullable Object[]> rows) {
    return new Held(-1, columns, rows);
  }

  /**
   * Runs a plan. A query gives its rows as they are asked for, unless it must {@code finish} now.
   */
  static Result run(Plan plan, Frame frame, StatementEnvironment session, boolean finish) {
    if (!plan.writes() && !finish) {
      return new Streamed(plan, frame);
    }
    if (plan.writes() && frame.transaction.isReadOnly()) {
      throw readOnly();
    }
    Writes writes = session.newWrites();
    List<Plan.SideChange> sides = plan.sideChanges();
    boolean someUnread = false;
    for (int i = 0; i < sides.size(); i++) {
      if (sides.get(i).isRead()) {
        run(sides.get(i), frame, writes);
      } else {
        someUnread = true;
      }
    }
    List<@Nullable Object[]> rows =
        plan.columns().isEmpty() && plan.change() != null ? List.of() : new ArrayList<>(2);
    long count = -1;
    if (plan.change() != null) {
      count = plan.change().run(frame, writes, someUnread, rows);
    } else {
      MemoryReservation memory =
          new MemoryReservation("the result of a query that locks or writes");
      for (Rows source = requireNonNull(plan.query()).open(frame); source.next(); ) {
        rows.add(Scalar.evalAll(plan.outputs(), frame));
        if (rows.size() > 1) {
          memory.hold(rows.get(rows.size() - 1));
        }
      }
    }
    // As in PostgreSQL, the changes whose rows nothing reads come last, and the last of them first.
    for (int i = sides.size() - 1; i >= 0; i--) {
      if (!sides.get(i).isRead()) {
        run(sides.get(i), frame, writes);
      }
    }
    writes.finish();
    return count >= 0 && plan.columns().isEmpty()
        ? count(count)
        : new Held(count, plan.columns(), rows);
  }

  private static void run(Plan.SideChange side, Frame frame, Writes writes) {
    List<@Nullable Object[]> returned = new ArrayList<>();
    side.change().run(frame, writes, true, returned);
    frame.rows[side.slot()] = returned.toArray(new Object[0][]);
  }

  static SqlError readOnly() {
    return SqlState.READ_ONLY_SQL_TRANSACTION.error(
        "cannot write or lock in a read-only transaction");
  }

  /** The last resort, for what the limits did not catch in time. All it held is garbage by now. */
  static SqlError exhausted(VirtualMachineError error) {
    return error instanceof StackOverflowError
        ? Limits.tooDeep("the statement")
        : Limits.outOfMemory("the statement", Runtime.getRuntime().maxMemory());
  }

  private static final class Held implements Result {
    private final long count;
    private final List<ResultColumn> columns;
    private final List<@Nullable Object[]> rows;
    private int next;

    Held(long count, List<ResultColumn> columns, List<@Nullable Object[]> rows) {
      this.count = count;
      this.columns = columns;
      this.rows = rows;
    }

    @Override
    public long count() {
      return count;
    }

    @Override
    public boolean hasRows() {
      return count < 0 || !columns.isEmpty();
    }

    @Override
    public List<ResultColumn> columns() {
      return columns;
    }

    @Override
    public @Nullable Object @Nullable [] next() {
      return next < rows.size() ? rows.get(next++) : null;
    }
  }

  private static final class Streamed implements Result {
    private final Plan plan;
    private final Frame frame;
    private @Nullable Rows source;

    Streamed(Plan plan, Frame frame) {
      this.plan = plan;
      this.frame = frame;
      this.source = requireNonNull(plan.query()).open(frame);
    }

    @Override
    public long count() {
      return -1;
    }

    @Override
    public boolean hasRows() {
      return true;
    }

    @Override
    public List<ResultColumn> columns() {
      return plan.columns();
    }

    @Override
    public @Nullable Object @Nullable [] next() {
      Rows open = source;
      source = null;
      try {
        if (open == null || !open.next()) {
          return null;
        }
        @Nullable Object[] row = Scalar.evalAll(plan.outputs(), frame);
        source = open;
        return row;
      } catch (StackOverflowError | OutOfMemoryError e) {
        throw exhausted(e);
      }
    }
  }
}

package org.weftdb.sql.exec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.RowChange;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Writes;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Type;

/** Assigns to columns of the current row of a table. */
public final class Update implements Action {
  /**
   * One column's new value.
   *
   * @param sum if the column is only added to, the addition or subtraction, of which {@code value}
   *     is then the other operand
   */
  public record Assignment(int column, Scalar value, @Nullable Arithmetic sum) {}

  private record LateAdd(Arithmetic sum, Type type, Number amount) implements Addition {
    @Override
    public @Nullable Object applyTo(@Nullable Object value) {
      if (value == null) {
        return null;
      }
      Object result = Arithmetic.apply(sum.operator(), sum.type().kind(), (Number) value, amount);
      return Casts.fit(
          sum.type().kind() == type.kind() ? result : Numbers.convert((Number) result, type.kind()),
          type,
          false);
    }
  }

  private final StoredTable table;
  private final int slot;
  private final int keySlot;
  private final Assignment[] assignments;
  private final long changed;

  public Update(StoredTable table, int slot, int keySlot, List<Assignment> assignments) {
    this.table = table;
    this.slot = slot;
    this.keySlot = keySlot;
    this.assignments = assignments.toArray(new Assignment[0]);
    long assigned = 0;
    for (Assignment assignment : assignments) {
      assigned |= assignment.sum == null ? Columns.of(assignment.column) : 0;
    }
    this.changed = table.changedWith(assigned);
  }

  /** Returns the {@link Columns} that it must read besides those in its expressions. */
  public long needed() {
    return table.neededToChange(changed);
  }

  /** Returns the {@link Columns} whose old values do not last. */
  public long written() {
    return changed & ~Columns.of(Columns.FIRST_SHARED);
  }

  /** Returns all the {@link Columns} that it may write or add to. */
  public long assigned() {
    long columns = changed;
    for (Assignment assignment : assignments) {
      columns |= Columns.of(assignment.column);
    }
    return columns;
  }

  /** Returns the {@link Columns} to lock: those it writes at once, and those it reads for them. */
  public long locked() {
    return changed | needed();
  }

  /** Returns the names of the columns that it only adds to. */
  List<String> added() {
    return Arrays.stream(assignments)
        .filter(assignment -> assignment.sum != null)
        .map(assignment -> table.definition().columns().get(assignment.column).name())
        .toList();
  }

  @Override
  public RowChange prepare(Frame frame, Writes writes) {
    @Nullable Object[] before = frame.rows[slot];
    @Nullable Object[] after =
        changed == 0 && before.length == table.width()
            ? before
            : Arrays.copyOf(before, table.width());
    Addition[] additions = null;
    long written = changed;
    for (Assignment assignment : assignments) {
      Object value = assignment.value.eval(frame);
      if (assignment.sum != null && value != null) {
        additions = additions == null ? new Addition[after.length] : additions;
        additions[assignment.column] =
            new LateAdd(
                assignment.sum,
                table.definition().columns().get(assignment.column).type(),
                (Number) value);
      } else {
        after = after == before ? before.clone() : after;
        after[assignment.column] = value;
        written |= Columns.of(assignment.column);
      }
    }
    table.complete(after, written, writes);
    return RowChange.update(
        table, (byte[]) requireNonNull(frame.rows[keySlot][0]), before, after, written, additions);
  }

  @Override
  public List<Scalar> scalars() {
    List<Scalar> values = new ArrayList<>();
    for (Assignment assignment : assignments) {
      values.add(assignment.value);
    }
    return values;
  }
}

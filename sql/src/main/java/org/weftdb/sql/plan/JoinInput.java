package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;

/** A {@code FROM} clause, or a part of one, with its names resolved. */
sealed interface JoinInput permits TableInput, JoinInput.Derived, JoinInput.Inner, JoinInput.Outer {
  /** Adds the slots that it fills. */
  void addSlots(BitSet into);

  /** Adds every column that its conditions and subqueries read. */
  void addColumns(List<ColumnRef> into);

  /** Adds its stored tables. */
  void addTables(List<TableInput> into);

  /** Returns the slots that it fills. */
  default BitSet slots() {
    BitSet slots = new BitSet();
    addSlots(slots);
    return slots;
  }

  /** Returns its stored tables. */
  default List<TableInput> tables() {
    List<TableInput> tables = new ArrayList<>();
    addTables(tables);
    return tables;
  }

  /** Returns the columns that it reads from outside itself. */
  default List<ColumnRef> outerColumns() {
    List<ColumnRef> all = new ArrayList<>();
    addColumns(all);
    BitSet own = slots();
    List<ColumnRef> outer = new ArrayList<>();
    for (ColumnRef column : all) {
      if (!own.get(column.slot())) {
        outer.add(column);
      }
    }
    return outer;
  }

  /** A source that is already planned, with the outer columns that it reads. */
  record Derived(Operator plan, int slot, List<ColumnRef> outer, double rows) implements JoinInput {
    @Override
    public void addSlots(BitSet into) {
      into.set(slot);
    }

    @Override
    public void addColumns(List<ColumnRef> into) {
      into.addAll(outer);
    }

    @Override
    public void addTables(List<TableInput> into) {}
  }

  /** The combinations of some inputs' rows that meet a condition. No inputs give one row. */
  record Inner(List<JoinInput> inputs, Scalar condition) implements JoinInput {
    @Override
    public void addSlots(BitSet into) {
      for (JoinInput input : inputs) {
        input.addSlots(into);
      }
    }

    @Override
    public void addColumns(List<ColumnRef> into) {
      condition.collectColumns(into);
      for (JoinInput input : inputs) {
        input.addColumns(into);
      }
    }

    @Override
    public void addTables(List<TableInput> into) {
      for (JoinInput input : inputs) {
        input.addTables(into);
      }
    }
  }

  /** A left or full join. */
  record Outer(JoinInput left, JoinInput right, Scalar condition, boolean full)
      implements JoinInput {
    @Override
    public void addSlots(BitSet into) {
      left.addSlots(into);
      right.addSlots(into);
    }

    @Override
    public void addColumns(List<ColumnRef> into) {
      condition.collectColumns(into);
      left.addColumns(into);
      right.addColumns(into);
    }

    @Override
    public void addTables(List<TableInput> into) {
      left.addTables(into);
      right.addTables(into);
    }
  }
}

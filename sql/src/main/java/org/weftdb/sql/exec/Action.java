package org.weftdb.sql.exec;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.RowChange;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Writes;

/** What a change does with one row of its source. */
public interface Action {
  /** Works out the change for the current row. */
  RowChange prepare(Frame frame, Writes writes);

  /** Returns the expressions that it evaluates. */
  List<Scalar> scalars();

  /** Adds a row, given by an expression for each column. */
  final class Insert implements Action {
    private final StoredTable table;
    private final Scalar[] values;

    public Insert(StoredTable table, List<Scalar> values) {
      this.table = table;
      this.values = Scalar.array(values);
    }

    @Override
    public RowChange prepare(Frame frame, Writes writes) {
      @Nullable Object[] row = Scalar.evalAll(values, frame);
      table.complete(row, Columns.ALL, writes);
      return RowChange.insert(table, row, writes);
    }

    @Override
    public List<Scalar> scalars() {
      return Arrays.asList(values);
    }
  }

  /** Removes the row in {@code slot}, whose key is in {@code keySlot}. */
  record Delete(StoredTable table, int slot, int keySlot) implements Action {
    @Override
    public RowChange prepare(Frame frame, Writes writes) {
      return RowChange.delete(
          table, (byte[]) requireNonNull(frame.rows[keySlot][0]), frame.rows[slot]);
    }

    @Override
    public List<Scalar> scalars() {
      return List.of();
    }
  }
}

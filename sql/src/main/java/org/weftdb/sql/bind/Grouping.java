package org.weftdb.sql.bind;

import java.util.BitSet;
import java.util.List;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.plan.TableInput;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.type.Type;

/** Checks that a grouped query reads its input only through its keys and aggregates. */
final class Grouping {
  private final List<Scalar> keys;
  private final BitSet ungrouped;

  Grouping(List<Scalar> keys, Input input) {
    this.keys = keys;
    this.ungrouped = input.slots();
    for (TableInput table : input.tables()) {
      StoredIndex primary = table.table().primary();
      boolean determined = primary.width() > 0;
      for (int i = 0; i < primary.width(); i++) {
        determined &=
            Scalar.indexOf(keys, new ColumnRef(Type.UNKNOWN, table.slot(), primary.position(i), ""))
                >= 0;
      }
      if (determined) {
        ungrouped.clear(table.slot());
      }
    }
  }

  void check(List<Scalar> scalars) {
    for (Scalar scalar : scalars) {
      if (!scalar.has(Scalar.ROW) || Scalar.indexOf(keys, scalar) >= 0) {
        continue;
      }
      if (scalar instanceof ColumnRef column && ungrouped.get(column.slot())) {
        throw SqlState.GROUPING_ERROR.error(
            "column \""
                + column
                + "\" must appear in the GROUP BY clause or be used in an aggregate function");
      }
      check(scalar.operands());
    }
  }
}

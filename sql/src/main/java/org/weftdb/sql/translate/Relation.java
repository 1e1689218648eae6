package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.OutputColumn;

/** Some rows, and the columns to read from each. */
record Relation(Logical rows, List<OutputColumn> columns) {
  List<Scalar> values() {
    return OutputColumn.values(columns);
  }

  /** Returns the columns as they are read from a slot that their values were put in. */
  List<OutputColumn> columnsIn(int slot) {
    List<OutputColumn> moved = new ArrayList<>(columns.size());
    for (OutputColumn column : columns) {
      moved.add(
          column.withValue(
              new ColumnRef(column.value().type(), slot, moved.size(), column.name())));
    }
    return moved;
  }

  /** Returns this with other names for its first columns. */
  Relation renamed(List<String> names) {
    List<OutputColumn> renamed = new ArrayList<>(columns);
    for (int i = 0; i < names.size(); i++) {
      renamed.set(i, renamed.get(i).withName(names.get(i)));
    }
    return new Relation(rows, renamed);
  }
}

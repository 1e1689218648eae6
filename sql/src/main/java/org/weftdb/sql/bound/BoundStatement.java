package org.weftdb.sql.bound;

import java.util.ArrayList;
import java.util.List;

/** A query or a change of rows. */
public sealed interface BoundStatement permits BoundQuery, BoundChange {
  /** Returns the columns of the rows that it gives. */
  List<Output> outputs();

  /** A column of a result. */
  record Output(String name, BoundExpr value) {
    /** Returns the expressions of some outputs. */
    public static List<BoundExpr> values(List<Output> outputs) {
      List<BoundExpr> values = new ArrayList<>(outputs.size());
      for (Output output : outputs) {
        values.add(output.value);
      }
      return values;
    }
  }

  /**
   * An item of {@code WITH}.
   *
   * @param id a range that stands for it
   * @param columns the names written after its own
   * @param recursive whether its clause says {@code RECURSIVE}
   * @param readsItself if so, its body is the union of a first query and the one that reads it
   */
  record WithItem(
      int id,
      String name,
      List<String> columns,
      boolean recursive,
      boolean readsItself,
      BoundStatement body) {}
}

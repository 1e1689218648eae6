package org.weftdb.sql.plan;

import java.util.List;
import org.weftdb.sql.exec.KeyRange;

/**
 * One way to read a table.
 *
 * @param used the conditions that the range makes true
 * @param rows a guess at how many rows the range has
 * @param sorted whether they come in the order that is wanted
 */
record AccessPath(KeyRange range, List<Condition> used, double rows, boolean sorted) {
  /** A row through a secondary index is a lookup of its own. */
  double cost() {
    return 3 + rows * (range.index().isPrimary() ? 1 : 3);
  }
}

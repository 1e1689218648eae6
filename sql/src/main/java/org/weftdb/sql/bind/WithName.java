package org.weftdb.sql.bind;

import java.util.List;
import org.weftdb.sql.bound.BoundStatement;

/** The name of a {@code WITH} item, as a source for {@code FROM}. */
interface WithName {
  /** An item's id and columns. */
  record Item(int id, List<BoundStatement.Output> columns) {}

  /**
   * Returns the item for a query that reads it.
   *
   * @param nullable whether an outer join may fill its columns with nulls
   */
  Item read(QueryBlock reader, boolean nullable);
}

package org.weftdb.sql.bind;

/** A {@code WITH} item, as a source for {@code FROM}. */
interface Cte {
  /**
   * Returns a new reader of the item's rows for a query.
   *
   * @param nullable whether an outer join may fill their columns with nulls
   */
  FromBinder.Bound read(Block reader, boolean nullable);
}

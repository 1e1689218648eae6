package org.weftdb.sql.bind;

/** A {@code WITH} item, as a source for {@code FROM}. */
interface Cte {
  /** Returns a new reader of the item's rows. */
  FromBinder.Bound read();
}

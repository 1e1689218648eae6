package org.weftdb.sql.table;

/** Finds the tables that foreign keys lead to. */
public interface Tables {
  /** Returns a table that exists; if it is to be {@code written}, after waiting for DDL on it. */
  StoredTable table(int id, boolean written);
}

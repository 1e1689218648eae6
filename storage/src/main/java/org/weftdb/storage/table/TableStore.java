package org.weftdb.storage.table;

/** A database's tables, within a budget of heap. Thread-safe. */
public interface TableStore {
  /**
   * Returns an empty one.
   *
   * @param offHeap whether the rows beyond the budget go to Chronicle Map
   */
  static TableStore open(boolean offHeap, long budgetBytes) {
    return RowCache.open(offHeap, budgetBytes);
  }

  /**
   * Returns a new, empty table.
   *
   * @param id a number that no other has had
   * @param keysOnly whether every row will be empty
   */
  <K extends ResidentKey> OrderedTable<K> create(
      int id, boolean keysOnly, OrderedTable.Owner<K> owner);

  /** Makes the changes of a batch in their order, and empties it. Nobody else uses its keys. */
  void apply(WriteBatch batch);

  /** Counts against the budget the sum of what {@link OrderedTable#release} has returned. */
  void charge(long bytes);

  /** Keeps to the budget. Long loops call this as they go, holding no lock. */
  void trim();

  /** Drops every table. */
  void close();
}

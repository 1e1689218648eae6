package org.weftdb.sql.table;

import java.util.Arrays;
import java.util.List;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.Keys;

/** Compares a table's indexes with its rows. */
public final class Verification {
  private static final int MOST_FAULTS = 100;

  private Verification() {}

  /** Adds a line for each row that an index lacks or misplaces, and for entries without a row. */
  public static void verify(StoredTable table, Writes writes, List<String> faults) {
    Transaction transaction = writes.transaction();
    writes.reserveSlots(table.slots());
    for (StoredIndex index : table.indexes()) {
      long surplus = 0;
      for (Cursor entries =
              transaction.scan(index.keyspace(), Keys.FIRST, null, false, Columns.EXISTENCE);
          entries.next(); ) {
        surplus++;
      }
      for (Cursor rows = transaction.scan(table.keyspace(), Keys.FIRST, null, false, Columns.ALL);
          rows.next(); ) {
        byte[] key = index.width() == 0 ? rows.key() : index.keyOf(rows.row(), rows.key(), writes);
        Object[] entry = key == null ? null : transaction.get(index.keyspace(), key, Columns.ALL);
        if (key != null
            && entry != null
            && Arrays.equals(index.primaryKey(key, entry), rows.key())) {
          surplus--;
        } else if (key != null && faults.size() < MOST_FAULTS) {
          faults.add(index.name() + " lacks the entry for " + table.primary().key(rows.key()));
        }
      }
      if (surplus != 0) {
        faults.add(index.name() + " has " + surplus + " entries that no row accounts for");
      }
    }
  }
}

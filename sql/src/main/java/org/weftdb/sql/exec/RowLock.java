package org.weftdb.sql.exec;

import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.table.StoredTable;

/**
 * The intent that a statement takes on a table's rows.
 *
 * @param columns the {@link Columns} that it covers
 * @param shared whether it only keeps writers off
 */
public record RowLock(long columns, boolean shared, Query.Wait waiting) {
  /** Returns the lock of a statement that will write some columns. */
  public static RowLock toWrite(long columns) {
    return new RowLock(columns, false, Query.Wait.WAIT);
  }

  /** Returns the lock of {@code FOR UPDATE} or one of its kin. */
  public static RowLock of(Query.Strength strength, Query.Wait waiting) {
    return switch (strength) {
      case UPDATE -> new RowLock(Columns.ALL, false, waiting);
      case NO_KEY_UPDATE -> new RowLock(~Columns.EXISTENCE, false, waiting);
      case SHARE -> new RowLock(Columns.ALL, true, waiting);
      case KEY_SHARE -> new RowLock(Columns.EXISTENCE, true, waiting);
    };
  }

  /** Whether rows that others have locked are passed over. */
  public boolean skips() {
    return waiting == Query.Wait.SKIP_LOCKED;
  }

  /** Whether it waits for others. */
  public boolean waits() {
    return waiting == Query.Wait.WAIT;
  }

  /** Locks a row, or returns false if it is to be skipped. */
  boolean take(Transaction transaction, StoredTable table, byte[] key) {
    Keyspace keyspace = table.keyspace();
    if (waits()) {
      if (shared) {
        transaction.share(keyspace, key, columns);
      } else {
        transaction.lock(keyspace, key, columns);
      }
      return true;
    }
    boolean taken =
        shared
            ? transaction.tryShare(keyspace, key, columns)
            : transaction.tryLock(keyspace, key, columns);
    if (!taken && !skips()) {
      throw SqlState.LOCK_NOT_AVAILABLE
          .error("could not obtain lock on row in relation \"" + table.name() + "\"")
          .detail("The row is " + table.primary().key(key) + ".");
    }
    return taken;
  }
}

package org.weftdb.sql.exec;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.HashedKey;
import org.weftdb.sql.table.RowChange;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.Writes;

/**
 * {@code ON CONFLICT}. It locks each unique key before it asks whether the key is taken, so of two
 * transactions with one key the second waits and then sees the first one's row.
 *
 * @param target the row that is in the way
 * @param excludedSlot where the row that was to be inserted goes
 * @param update null for {@code DO NOTHING}
 * @param startsSideChanges whether only the update reads the statement's changes in {@code WITH}.
 *     PostgreSQL runs those once it has found the row, and then leaves a row that they changed.
 */
public record Upsert(
    List<StoredIndex> arbiters,
    Scan.Target target,
    int excludedSlot,
    @Nullable Update update,
    Scalar condition,
    boolean startsSideChanges) {
  /**
   * Returns the change to make in place of an insert, which may be that insert or none.
   *
   * @param touched the keys of the rows that this change has inserted or updated
   * @param earlier the keys of those that the statement's other changes have
   */
  @Nullable RowChange resolve(
      RowChange insert,
      Frame frame,
      Writes writes,
      Set<HashedKey> touched,
      Set<HashedKey> earlier) {
    Transaction transaction = frame.transaction;
    Keyspace rows = target.table().keyspace();
    long toLock = update == null ? 0 : update.locked();
    for (StoredIndex index : arbiters) {
      byte[] entryKey = index.keyOf(insert.row(), null, writes);
      if (entryKey == null) {
        continue;
      }
      transaction.lock(
          index.keyspace(), entryKey, index.isPrimary() ? Columns.EXISTENCE | toLock : Columns.ALL);
      Object[] entry =
          transaction.get(
              index.keyspace(), entryKey, index.isPrimary() ? Columns.EXISTENCE : Columns.ALL);
      if (entry == null) {
        continue;
      }
      if (update == null) {
        return null;
      }
      byte[] key = index.primaryKey(entryKey, entry);
      HashedKey hashed = new HashedKey(key);
      if (startsSideChanges && earlier.contains(hashed)) {
        return null;
      }
      if (touched.contains(hashed) || earlier.contains(hashed)) {
        throw SqlState.CARDINALITY_VIOLATION
            .error("ON CONFLICT DO UPDATE command cannot affect row a second time")
            .detail("Key " + index.describe(insert.row(), writes) + " is proposed twice.");
      }
      if (!index.isPrimary()) {
        transaction.lock(rows, key, toLock);
      }
      target.present(frame, key, requireNonNull(transaction.get(rows, key, target.columns())));
      frame.rows[excludedSlot] = insert.row();
      return condition.test(frame) ? update.prepare(frame, writes) : null;
    }
    return insert;
  }
}

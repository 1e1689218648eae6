package org.weftdb.sql.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * An insert, update or delete of one row that has been worked out and checked but not yet made.
 *
 * <p>It is made in two steps, and a statement takes the first for all its rows before the second.
 * So keys must be unique when the statement ends, whatever order it met the rows in.
 */
public final class RowChange {
  final StoredTable table;
  final @Nullable Object @Nullable [] before;
  final @Nullable Object @Nullable [] after;
  final long changed;
  private final @Nullable Addition @Nullable [] additions;
  private byte[] key;
  private boolean moved;
  private byte @Nullable [] @Nullable [] newEntries;

  private RowChange(
      StoredTable table,
      byte[] key,
      @Nullable Object @Nullable [] before,
      @Nullable Object @Nullable [] after,
      long changed,
      @Nullable Addition @Nullable [] additions) {
    this.table = table;
    this.key = key;
    this.before = before;
    this.after = after;
    this.changed = changed;
    this.additions = additions;
  }

  /** Returns the insert of a row that is {@link StoredTable#complete}. */
  public static RowChange insert(StoredTable table, @Nullable Object[] row, Writes writes) {
    return new RowChange(table, table.newKey(row, writes), null, row, Columns.ALL, null);
  }

  /**
   * Returns an update.
   *
   * @param before holds what {@link StoredTable#neededToChange} asks for
   * @param additions by column, those that are added to and not among {@code changed}
   */
  public static RowChange update(
      StoredTable table,
      byte[] key,
      @Nullable Object[] before,
      @Nullable Object[] after,
      long changed,
      @Nullable Addition @Nullable [] additions) {
    return new RowChange(table, key, before, after, changed, additions);
  }

  /** Returns the delete of a row that holds what {@link StoredTable#neededToDelete} asks for. */
  public static RowChange delete(StoredTable table, byte[] key, @Nullable Object[] row) {
    return new RowChange(table, key, row, null, Columns.ALL, null);
  }

  /** Returns the row's key: the old one until the change is made, and then the new. */
  public byte[] key() {
    return key;
  }

  /** Returns the row that {@code RETURNING} sees. */
  public @Nullable Object[] row() {
    return after != null ? after : requireNonNull(before);
  }

  /** Whether it adds a row. */
  public boolean isInsert() {
    return before == null;
  }

  /** Returns a copy of a change that has not been made, to be made apart from it. */
  public RowChange copy() {
    return new RowChange(table, key, before, after, changed, additions);
  }

  /** Removes the keys that the row gives up. */
  void retire(Writes writes) {
    if (before == null) {
      return;
    }
    Transaction transaction = writes.transaction();
    byte[] oldKey = key;
    if (after != null && (table.primary().columnsRead() & changed) != 0) {
      key = table.newKey(after, writes);
      moved = !Arrays.equals(key, oldKey);
    }
    if (after == null || moved) {
      transaction.delete(table.keyspace(), oldKey);
    }
    for (int i = 0; i < table.secondary.length; i++) {
      StoredIndex index = table.secondary[i];
      if (after == null || moved || (index.columnsRead() & changed) != 0) {
        byte[] oldEntry = index.keyOf(before, oldKey, writes);
        byte[] newEntry = after == null ? null : index.keyOf(after, key, writes);
        if (!moved && Arrays.equals(oldEntry, newEntry)) {
          continue;
        }
        if (oldEntry != null) {
          transaction.delete(index.keyspace(), oldEntry);
        }
        if (newEntry != null) {
          newEntries = newEntries == null ? new byte[table.secondary.length][] : newEntries;
          newEntries[i] = newEntry;
        }
      }
    }
  }

  /** Writes the row and its new keys. */
  void install(Writes writes) {
    if (after == null) {
      return;
    }
    Transaction transaction = writes.transaction();
    if (before != null && !moved) {
      if (changed != 0) {
        transaction.update(table.keyspace(), key, changed, after);
      }
    } else if (table.primary().width() == 0) {
      transaction.put(table.keyspace(), key, after);
    } else if (!transaction.insert(table.keyspace(), key, after)) {
      throw duplicate(table.primary(), after, writes);
    }
    for (int i = 0; additions != null && i < additions.length; i++) {
      if (additions[i] != null) {
        transaction.add(table.keyspace(), key, i, additions[i]);
      }
    }
    for (int i = 0; i < table.secondary.length; i++) {
      StoredIndex index = table.secondary[i];
      byte[] entry =
          before == null
              ? index.keyOf(after, key, writes)
              : newEntries == null ? null : newEntries[i];
      if (entry == null) {
        continue;
      }
      if (!index.definition().isUnique()) {
        transaction.put(index.keyspace(), entry, index.entryFor(key));
      } else if (!transaction.insert(index.keyspace(), entry, index.entryFor(key))) {
        throw duplicate(index, after, writes);
      }
    }
  }

  private SqlError duplicate(StoredIndex index, @Nullable Object[] row, Writes writes) {
    return SqlState.UNIQUE_VIOLATION
        .error(
            "duplicate key value violates unique constraint \"" + index.definition().name() + "\"")
        .detail("Key " + index.describe(row, writes) + " already exists.")
        .table(table.definition().name().schema(), table.name())
        .constraint(index.definition().name());
  }
}

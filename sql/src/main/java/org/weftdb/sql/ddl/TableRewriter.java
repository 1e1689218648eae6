package org.weftdb.sql.ddl;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.storage.key.Keys;

/** Fills new keyspaces from a table's rows. */
final class TableRewriter {
  private final CatalogEditor editor;
  private final Transaction transaction;

  TableRewriter(CatalogEditor editor) {
    this.editor = editor;
    this.transaction = editor.transaction;
  }

  Cursor rows(Table table, long columns) {
    return transaction.scan(
        editor.catalog.keyspace(table.keyspace()), Keys.FIRST, null, false, columns);
  }

  /** Builds the last index of a table. */
  void buildIndex(Table table) {
    List<StoredIndex> indexes = editor.compile(table).indexes();
    fill(table, indexes.get(indexes.size() - 1));
  }

  /** Gives an index, whose keyspace is new, the entries for a table's rows. */
  void fill(Table table, StoredIndex index) {
    for (Cursor cursor = rows(table, index.columnsRead()); cursor.next(); ) {
      loadEntry(table, index, cursor.key(), cursor.row());
    }
  }

  /** Returns a table with new, empty keyspaces, and drops its old ones. */
  Table emptied(Table table) {
    dropKeyspaces(table);
    int rows = editor.newKeyspace(false);
    return table
        .withKeyspace(rows)
        .withIndexes(
            CatalogEditor.mapped(
                table.indexes(),
                index ->
                    index.withKeyspace(
                        index.role() == Index.Role.PRIMARY_KEY
                            ? rows
                            : editor.newKeyspace(!index.isUnique()))));
  }

  void dropKeyspaces(Table table) {
    editor.dropKeyspace(table.keyspace());
    for (Index index : table.indexes()) {
      if (index.role() != Index.Role.PRIMARY_KEY) {
        editor.dropKeyspace(index.keyspace());
      }
    }
  }

  /**
   * Copies the rows in a table's keyspace into new ones that suit its changed definition.
   *
   * @param convert makes a row as wide as the table from an old one
   */
  Table rewrite(Table table, UnaryOperator<@Nullable Object[]> convert) {
    Cursor cursor = rows(table, Columns.ALL);
    Table fresh = emptied(table);
    StoredTable stored = editor.compile(fresh);
    while (cursor.next()) {
      load(stored, convert.apply(cursor.row()));
    }
    return fresh;
  }

  /** Adds a row to a table whose keyspaces this statement has made. */
  void load(StoredTable table, @Nullable Object[] row) {
    editor.writes.tick();
    table.complete(row, Columns.ALL, editor.writes);
    byte[] key = table.newKey(row, editor.writes);
    if (!transaction.load(table.keyspace(), key, row)) {
      throw duplicate(table.definition(), table.primary(), row);
    }
    for (StoredIndex index : table.indexes()) {
      if (!index.isPrimary()) {
        loadEntry(table.definition(), index, key, row);
      }
    }
  }

  private void loadEntry(Table table, StoredIndex index, byte[] key, @Nullable Object[] row) {
    editor.writes.tick();
    byte[] entry = index.keyOf(row, key, editor.writes);
    if (entry != null && !transaction.load(index.keyspace(), entry, index.entryFor(key))) {
      throw duplicate(table, index, row);
    }
  }

  private SqlError duplicate(Table table, StoredIndex index, @Nullable Object[] row) {
    return SqlState.UNIQUE_VIOLATION
        .error("could not create unique index \"" + index.definition().name() + "\"")
        .detail("Key " + index.describe(row, editor.writes) + " is duplicated.")
        .table(table.name().schema(), table.name().name())
        .constraint(index.definition().name());
  }
}

package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;

/** Takes objects out of the catalog, given that nothing which stays depends on any of them. */
final class Removal {
  private final CatalogEditor editor;
  private final TableRewriter rewriter;

  Removal(CatalogEditor editor) {
    this.editor = editor;
    this.rewriter = new TableRewriter(editor);
  }

  /** An entry cannot be decoded or compiled without its types and sequences, so those go last. */
  void remove(Set<ObjectAddress> objects) {
    Set<Integer> tables = new LinkedHashSet<>();
    List<Entry> last = new ArrayList<>();
    for (ObjectAddress object : objects) {
      Entry entry = editor.entry(object.entry());
      if (entry instanceof Table) {
        tables.add(entry.id());
      } else if (entry instanceof View || entry instanceof Procedure) {
        editor.catalog.remove(entry);
      } else {
        last.add(entry);
      }
    }
    for (int table : tables) {
      removeForeignKeys(table, objects);
    }
    for (int id : tables) {
      Table table = editor.table(id);
      if (objects.contains(ObjectAddress.of(id))) {
        editor.catalog.remove(table);
        rewriter.dropKeyspaces(table);
      } else {
        editor.catalog.put(withoutParts(table, objects));
      }
    }
    for (Entry entry : last) {
      editor.catalog.remove(entry);
      if (entry instanceof Sequence sequence) {
        editor.dropKeyspace(sequence.keyspace());
      }
    }
  }

  private void removeForeignKeys(int id, Set<ObjectAddress> objects) {
    Table table = editor.table(id);
    List<ForeignKey> left =
        CatalogEditor.without(
            table.foreignKeys(),
            key ->
                objects.contains(ObjectAddress.of(id))
                    || objects.contains(ObjectAddress.constraint(id, key.id())));
    if (left.size() == table.foreignKeys().size()) {
      return;
    }
    editor.catalog.put(table.withForeignKeys(left));
    for (ForeignKey key : table.foreignKeys()) {
      if (left.stream().noneMatch(other -> other.parent() == key.parent())) {
        Table parent = editor.table(key.parent());
        editor.catalog.put(
            parent.withChildren(CatalogEditor.without(parent.children(), child -> child == id)));
      }
    }
  }

  private Table withoutParts(Table table, Set<ObjectAddress> objects) {
    int id = table.id();
    IntPredicate goes = constraint -> objects.contains(ObjectAddress.constraint(id, constraint));
    for (Index index : table.indexes()) {
      if (goes.test(index.id()) && index.role() != Index.Role.PRIMARY_KEY) {
        editor.dropKeyspace(index.keyspace());
      }
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!objects.contains(ObjectAddress.column(id, column.id()))) {
        boolean losesDefault =
            objects.contains(new ObjectAddress(id, ObjectAddress.Part.DEFAULT, column.id()));
        columns.add(losesDefault ? column.withValue(Column.Generation.NONE, null) : column);
      }
    }
    Table smaller =
        table
            .withColumns(columns)
            .withChecks(CatalogEditor.without(table.checks(), check -> goes.test(check.id())))
            .withIndexes(CatalogEditor.without(table.indexes(), index -> goes.test(index.id())));
    if (columns.size() == table.columns().size()
        && (table.primaryKey() == null || smaller.primaryKey() != null)) {
      return smaller;
    }
    int[] kept = table.positions(columns.stream().map(Column::id).toList());
    return rewriter.rewrite(
        smaller,
        row -> {
          @Nullable Object[] narrower = new Object[kept.length];
          for (int i = 0; i < kept.length && kept[i] < row.length; i++) {
            narrower[i] = row[kept[i]];
          }
          return narrower;
        });
  }
}

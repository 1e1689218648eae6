package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlState;

/** Gives things new names or schemas. What refers to them does so by id, and stays as it is. */
final class Renames {
  private final CatalogEditor editor;

  Renames(CatalogEditor editor) {
    this.editor = editor;
  }

  /** Renames an entry, or moves it to another schema with what belongs to it. */
  void move(Entry entry, QualifiedName to) {
    boolean sameSchema = to.schema().equals(entry.name().schema());
    if (entry instanceof IndexName index) {
      if (!sameSchema) {
        throw SqlState.WRONG_OBJECT_TYPE.error(
            "cannot change schema of index \"" + index.name().name() + "\"");
      }
      editor.catalog.put(constraint(editor.table(index.table()), index.id(), to.name()));
      return;
    }

    List<Entry> members = new ArrayList<>();
    if (entry instanceof Schema) {
      members.addAll(editor.members(entry.name().name()));
    } else if (entry instanceof Table table && !sameSchema) {
      table.indexes().forEach(index -> members.add(editor.entry(index.id())));
      members.addAll(editor.catalog.sequencesOf(table));
    }
    relabel(entry, to);
    String schema = entry instanceof Schema ? to.name() : to.schema();
    for (Entry member : members) {
      relabel(editor.entry(member.id()), new QualifiedName(schema, member.name().name()));
    }
  }

  private void relabel(Entry entry, QualifiedName to) {
    Entry renamed = entry.withName(to);
    editor.claimFor(renamed);
    List<Entry> users = entry instanceof EnumType type ? editor.usersOf(type) : List.of();
    editor.catalog.remove(entry);
    editor.catalog.put(renamed);
    users.forEach(editor.catalog::refresh);
  }

  /** Returns a table in which a constraint or an index has a new name. */
  Table constraint(Table table, int id, String to) {
    Index renamed = table.index(id);
    if (renamed != null) {
      relabel(editor.entry(id), table.name().sibling(to));
    }
    if ((renamed == null || renamed.isConstraint()) && table.constraints().containsKey(to)) {
      throw ConstraintDdl.duplicate(SqlState.DUPLICATE_OBJECT, table, to);
    }
    return table
        .withIndexes(
            CatalogEditor.mapped(
                table.indexes(), index -> index.id() == id ? index.withName(to) : index))
        .withChecks(
            CatalogEditor.mapped(
                table.checks(),
                check -> check.id() == id ? new Check(id, to, check.condition()) : check))
        .withForeignKeys(
            CatalogEditor.mapped(
                table.foreignKeys(), key -> key.id() == id ? key.withName(to) : key));
  }

  /** Returns a relation's columns, of which one has a new name. */
  static List<Column> column(Entry relation, String from, String to) {
    if (Column.find(relation.columns(), from) < 0) {
      throw SqlState.UNDEFINED_COLUMN
          .error("column \"" + from + "\" does not exist")
          .suggest(from, Column.names(relation.columns()));
    }
    ColumnDdl.checkNewName(relation, to);
    return CatalogEditor.mapped(
        relation.columns(), column -> column.name().equals(from) ? column.withName(to) : column);
  }
}

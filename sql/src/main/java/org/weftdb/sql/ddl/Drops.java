package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Statement;

/** {@code DROP} and {@code TRUNCATE}, and what they take along. */
final class Drops {
  private final Editor editor;
  private final boolean cascade;

  /** What the statement names, which may depend on one another without {@code CASCADE}. */
  private final Set<QualifiedName> named = new HashSet<>();

  private final Set<CatalogKey> started = new HashSet<>();

  Drops(Editor editor, boolean cascade) {
    this.editor = editor;
    this.cascade = cascade;
  }

  void drop(Ddl.Drop drop) {
    List<Entry> entries = new ArrayList<>();
    for (Ddl.ObjectName name : drop.names()) {
      Entry entry = editor.findExactly(drop.kind(), name, drop.ifExists());
      if (entry != null) {
        entries.add(entry);
        named.add(entry.name());
      }
    }
    entries.forEach(this::drop);
  }

  /** Drops an entry as it is now, unless it has gone already. */
  void drop(Entry seen) {
    Entry entry = editor.catalog.lock(CatalogKey.of(seen));
    if (entry == null || !started.add(CatalogKey.of(seen))) {
      return;
    }
    String dropped = entry.noun() + " " + entry.name().name();
    if (entry instanceof IndexName index) {
      dropIndex(index);
      return;
    }
    if (entry instanceof Schema) {
      emptySchema(entry.name().name(), dropped);
    } else if (entry instanceof EnumType type) {
      dropColumnsOf(type, dropped);
      for (Procedure procedure : new ProcedureDdl(editor).taking(type)) {
        Editor.requireCascade(cascade, dropped, "procedure " + procedure.name().name());
        drop(procedure);
      }
    } else if (!(entry instanceof Procedure)) {
      for (View view : editor.all(View.class)) {
        if (view.dependsOn(entry.name())) {
          Editor.requireCascade(
              cascade || named.contains(view.name()), dropped, "view " + view.name().name());
          drop(view);
        }
      }
    }
    if (entry instanceof Table table) {
      dropTable(table, dropped);
      return;
    }
    if (entry instanceof Sequence sequence) {
      release(sequence, dropped);
    }
    editor.catalog.remove(entry);
    if (entry instanceof EnumType || entry instanceof Sequence) {
      editor.disturb(entry.name());
    }
  }

  private void emptySchema(String schema, String dropped) {
    List<Entry> members = new ArrayList<>(editor.all(Table.class));
    for (CatalogKey.Space space :
        List.of(CatalogKey.Space.RELATION, CatalogKey.Space.TYPE, CatalogKey.Space.PROCEDURE)) {
      members.addAll(editor.catalog.list(space));
    }
    for (Entry member : members) {
      if (member.name().schema().equals(schema)) {
        Editor.requireCascade(cascade, dropped, member.noun() + " " + member.name());
        drop(member);
      }
    }
  }

  private void dropColumnsOf(EnumType type, String dropped) {
    for (Entry entry : editor.all(Entry.class)) {
      for (Column column : entry.columns()) {
        if (EnumDdl.holds(column, type)) {
          Editor.requireCascade(
              cascade,
              dropped,
              "column " + column.name() + " of " + entry.noun() + " " + entry.name().name());
          if (entry instanceof View) {
            drop(entry);
          } else if (Column.find(editor.table(entry.name()).columns(), column.name()) >= 0) {
            editor.catalog.put(
                new TableAlteration(editor)
                    .dropColumn(editor.table(entry.name()), column.name(), true));
          }
        }
      }
    }
  }

  private void dropIndex(IndexName name) {
    Table table = editor.table(name.name().sibling(name.table()));
    for (Index index : table.indexes()) {
      if (index.name().equals(name.name().name())) {
        if (index.isConstraint()) {
          throw SqlState.DEPENDENT_OBJECTS_STILL_EXIST
              .error(
                  "cannot drop index "
                      + index.name()
                      + " because constraint "
                      + index.name()
                      + " on table "
                      + name.table()
                      + " requires it")
              .hint("Drop the constraint instead.");
        }
        editor.catalog.put(new Constraints(editor, false).dropIndex(table, index, cascade));
      }
    }
  }

  private void dropTable(Table original, String dropped) {
    Constraints constraints = new Constraints(editor, false);
    Table table =
        constraints.dropReferences(
            original,
            key -> true,
            cascade
                || named.containsAll(Editor.without(original.children(), original.name()::equals)),
            dropped);
    for (ForeignKey key : table.foreignKeys()) {
      table = constraints.dropForeignKey(table, key);
    }
    editor.catalog.remove(table);
    new Copies(editor).dropKeyspaces(table);
    for (Index index : table.indexes()) {
      editor.catalog.remove(requireNonNull(editor.relation(table.name().sibling(index.name()))));
    }
    for (Column column : table.columns()) {
      if (column.sequence() != null) {
        drop(requireNonNull(editor.relation(column.sequence())));
      }
    }
  }

  private void release(Sequence sequence, String dropped) {
    SequenceDdl sequences = new SequenceDdl(editor);
    for (Table table : editor.all(Table.class)) {
      List<Column> columns =
          Editor.mapped(
              table.columns(),
              column -> {
                if (!sequences.drawsFrom(table, column, sequence.name())) {
                  return column;
                }
                Editor.requireCascade(
                    cascade || named.contains(table.name()),
                    dropped,
                    "default value for column "
                        + column.name()
                        + " of table "
                        + table.name().name());
                return column.withValue(Column.Generation.NONE, null);
              });
      if (!columns.equals(table.columns())) {
        editor.catalog.put(table.withColumns(columns));
      }
    }
    sequences.disown(sequence);
    editor.dropKeyspace(sequence.keyspace());
  }

  void truncate(Statement.Truncate truncate) {
    List<QualifiedName> tables =
        new ArrayList<>(
            truncate.tables().stream().map(name -> editor.table(name).name()).distinct().toList());
    for (int i = 0; i < tables.size(); i++) {
      Table table = editor.table(tables.get(i));
      for (QualifiedName child : table.children()) {
        if (!tables.contains(child)) {
          if (!cascade) {
            throw SqlState.FEATURE_NOT_SUPPORTED
                .error("cannot truncate a table referenced in a foreign key constraint")
                .detail(
                    "Table \"" + child.name() + "\" references \"" + table.name().name() + "\".")
                .hint("Truncate it at the same time, or use TRUNCATE ... CASCADE.");
          }
          tables.add(child);
        }
      }

      editor.save(new Copies(editor).emptied(table));
      for (Column column : table.columns()) {
        if (truncate.restartIdentity() && column.sequence() != null) {
          new SequenceDdl(editor)
              .restart((Sequence) requireNonNull(editor.relation(column.sequence())));
        }
      }
    }
  }
}

package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.TableCompiler;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Written;

/** Gives things new names or schemas, and changes whatever refers to them. */
final class Renames {
  private final Editor editor;

  Renames(Editor editor) {
    this.editor = editor;
  }

  void move(Entry entry, QualifiedName to) {
    if (entry instanceof EnumType type) {
      new EnumDdl(editor).move(type, to);
    } else if (entry instanceof Schema || entry instanceof Procedure) {
      throw SqlError.unsupported("renaming or moving a " + entry.noun());
    } else if (entry instanceof IndexName index) {
      if (!to.schema().equals(index.name().schema())) {
        throw SqlState.WRONG_OBJECT_TYPE.error(
            "cannot change schema of index \"" + index.name().name() + "\"");
      }
      editor.catalog.put(
          constraint(editor.table(to.sibling(index.table())), index.name().name(), to.name()));
    } else {
      editor.claim(to, false);
      if (entry instanceof Table table) {
        moveTable(table, to);
      } else if (entry instanceof Sequence sequence) {
        if (sequence.owner() != null && !to.schema().equals(sequence.name().schema())) {
          throw SqlError.unsupported("moving an owned sequence into another schema");
        }
        moveSequence(sequence, to);
      } else {
        editor.catalog.remove(entry);
        editor.catalog.put(((View) entry).withName(to));
      }
      new ViewDdl(editor)
          .changeUses(
              entry.name(), use -> new View.Use(use.written(), to, use.columns(), use.read()));
    }
  }

  private void moveSequence(Sequence sequence, QualifiedName to) {
    QualifiedName from = sequence.name();
    for (Table table : editor.all(Table.class)) {
      List<Column> columns =
          Editor.mapped(
              table.columns(),
              column -> {
                Column owned = from.equals(column.sequence()) ? column.withSequence(to) : column;
                if (!new SequenceDdl(editor).drawsFrom(table, column, from)) {
                  return owned;
                }
                if (!Binder.nextValueText(from, table.name()).equals(column.expression())) {
                  throw SqlError.unsupported(
                      "renaming a sequence that is part of the default of "
                          + table.name().name()
                          + "."
                          + column.name());
                }
                return owned.withValue(column.generation(), Binder.nextValueText(to, table.name()));
              });
      if (!columns.equals(table.columns())) {
        editor.catalog.put(table.withColumns(columns));
      }
    }
    editor.catalog.remove(sequence);
    editor.disturb(from);
    editor.catalog.put(sequence.withName(to));
    editor.environment.sequences().rename(from, to);
  }

  private void moveTable(Table table, QualifiedName to) {
    QualifiedName from = table.name();
    boolean sameSchema = from.schema().equals(to.schema());
    SequenceDdl sequences = new SequenceDdl(editor);
    editor.catalog.remove(table);
    editor.catalog.put(
        StoredSql.change(
            table.withName(to),
            (owner, sql) ->
                sequences.spelled(
                    new Written<>(
                        Parser.expression(sql), StoredSql.renameTable(sql, from.name(), to.name())),
                    TableCompiler.path(table),
                    to)));
    Set<QualifiedName> related = new LinkedHashSet<>(table.children());
    table.foreignKeys().forEach(key -> related.add(key.parent()));
    for (QualifiedName name : related) {
      Table other = editor.table(name.equals(from) ? to : name);
      editor.catalog.put(
          other
              .withChildren(
                  Editor.mapped(other.children(), child -> child.equals(from) ? to : child))
              .withForeignKeys(
                  Editor.mapped(
                      other.foreignKeys(),
                      key ->
                          key.parent().equals(from)
                              ? key.renamed(key.name(), key.columns(), to, key.parentColumns())
                              : key)));
    }
    for (Index index : table.indexes()) {
      moveIndexName(from.sibling(index.name()), to.sibling(index.name()), to.name());
    }
    for (Column column : table.columns()) {
      if (column.sequence() != null
          && editor.relation(column.sequence()) instanceof Sequence sequence) {
        editor.catalog.put(sequence.withOwner(to.name()));
        if (!sameSchema && editor.claim(to.sibling(sequence.name().name()), false)) {
          moveSequence(sequence.withOwner(to.name()), to.sibling(sequence.name().name()));
        }
      }
    }
    editor.save(editor.table(to));
  }

  private void moveIndexName(QualifiedName from, QualifiedName to, String table) {
    Entry old = requireNonNull(editor.relation(from));
    editor.catalog.remove(old);
    editor.claim(to, false);
    editor.catalog.put(new IndexName(to, table, old.comment()));
  }

  Table constraint(Table table, String from, String to) {
    if (table.indexes().stream().anyMatch(index -> index.name().equals(from))) {
      moveIndexName(table.name().sibling(from), table.name().sibling(to), table.name().name());
    }
    if (table.constraintNames().contains(to)) {
      throw Constraints.duplicate(SqlState.DUPLICATE_OBJECT, table, to);
    }
    return table
        .withIndexes(
            Editor.mapped(
                table.indexes(), index -> index.name().equals(from) ? index.withName(to) : index))
        .withChecks(
            Editor.mapped(
                table.checks(),
                check -> check.name().equals(from) ? new Check(to, check.condition()) : check))
        .withForeignKeys(
            Editor.mapped(
                table.foreignKeys(),
                key ->
                    key.name().equals(from)
                        ? key.renamed(to, key.columns(), key.parent(), key.parentColumns())
                        : key));
  }

  Table column(Table table, String from, String to) {
    table.position(from);
    TableCreation.checkNewName(table, to);
    UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
    editor.catalog.put(
        StoredSql.change(
            TableAlteration.changed(table, from, column -> column.withName(to))
                .withIndexes(
                    Editor.mapped(
                        table.indexes(),
                        index ->
                            index
                                .withIncluded(Editor.mapped(index.included(), rename))
                                .withParts(
                                    Editor.mapped(
                                        index.parts(),
                                        part ->
                                            part.isExpression()
                                                ? part
                                                : part.withText(rename.apply(part.text()))))))
                .withForeignKeys(
                    Editor.mapped(
                        table.foreignKeys(),
                        key ->
                            key.renamed(
                                key.name(),
                                Editor.mapped(key.columns(), rename),
                                key.parent(),
                                key.parentColumns()))),
            (owner, sql) -> StoredSql.renameColumn(sql, from, to)));
    for (QualifiedName name : table.children()) {
      Table child = editor.table(name);
      editor.catalog.put(
          child.withForeignKeys(
              Editor.mapped(
                  child.foreignKeys(),
                  key ->
                      key.parent().equals(table.name())
                          ? key.renamed(
                              key.name(),
                              key.columns(),
                              key.parent(),
                              Editor.mapped(key.parentColumns(), rename))
                          : key)));
    }
    return editor.table(table.name());
  }
}

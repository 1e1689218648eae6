package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.bind.TableCompiler;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.table.ForeignKeys;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;

/** Adds constraints and indexes to a table, and drops them. Each method returns the new table. */
final class Constraints {
  private final Editor editor;
  private final boolean empty;

  /** Makes one for a table that, if it is being created, is {@code empty} and not yet saved. */
  Constraints(Editor editor, boolean empty) {
    this.editor = editor;
    this.empty = empty;
  }

  Table add(Table table, Constraint constraint, boolean validate) {
    String name = constraint.name();
    if (name != null && table.constraintNames().contains(name)) {
      boolean indexed =
          constraint instanceof Constraint.PrimaryKey || constraint instanceof Constraint.Unique;
      throw duplicate(indexed ? SqlState.DUPLICATE_TABLE : SqlState.DUPLICATE_OBJECT, table, name);
    }
    if (constraint instanceof Constraint.PrimaryKey key) {
      return addPrimaryKey(table, key);
    } else if (constraint instanceof Constraint.Unique unique) {
      List<Index.Part> parts = parts(table, unique.columns());
      List<String> words = new ArrayList<>(unique.columns());
      words.addAll(unique.included());
      return addIndex(
          table,
          name != null ? name : editor.freeName(table, words, "key", true),
          Index.Role.UNIQUE_CONSTRAINT,
          parts,
          null,
          unique.nullsDistinct(),
          unique.included());
    } else if (constraint instanceof Constraint.Check check) {
      List<ColumnRef> read = new ArrayList<>();
      new TableCompiler(editor.environment, table)
          .check(check.condition().tree())
          .collectColumns(read);
      List<String> columns = read.stream().map(ColumnRef::toString).distinct().toList();
      String chosen =
          name != null
              ? name
              : editor.freeName(table, columns.size() == 1 ? columns : List.of(), "check", false);
      return validated(
          table.withChecks(
              Editor.plus(table.checks(), new Check(chosen, check.condition().text()))),
          chosen,
          validate);
    }
    return addForeignKey(table, (Constraint.ForeignKey) constraint, validate);
  }

  static SqlError duplicate(SqlState state, Table table, String name) {
    return state.error(
        "constraint \"" + name + "\" for relation \"" + table.name().name() + "\" already exists");
  }

  private static List<Index.Part> parts(Table table, List<String> columns) {
    List<Index.Part> parts = new ArrayList<>();
    for (String column : columns) {
      table.position(column);
      if (columns.indexOf(column) < parts.size()) {
        throw SqlState.DUPLICATE_COLUMN.error(
            "column \"" + column + "\" appears twice in a constraint");
      }
      parts.add(Index.Part.of(column));
    }
    return parts;
  }

  private Table addPrimaryKey(Table table, Constraint.PrimaryKey key) {
    if (table.primaryKey() != null) {
      throw SqlState.INVALID_TABLE_DEFINITION.error(
          "multiple primary keys for table \"" + table.name().name() + "\" are not allowed");
    }
    String name = key.name() != null ? key.name() : editor.freeName(table, List.of(), "pkey", true);
    Table keyed =
        named(
            table,
            new Index(
                name,
                Index.Role.PRIMARY_KEY,
                table.keyspace(),
                parts(table, key.columns()),
                null,
                true,
                key.included()));
    for (int position : table.positions(key.columns())) {
      keyed = keyed.withColumn(position, keyed.columns().get(position).withNotNull(true));
    }
    return empty ? keyed : rekeyed(keyed);
  }

  private Table rekeyed(Table table) {
    return new Copies(editor).rewrite(table, row -> Arrays.copyOf(row, table.columns().size()));
  }

  private Table named(Table table, Index index) {
    index.included().forEach(table::position);
    QualifiedName name = table.name().sibling(index.name());
    editor.claim(name, false);
    editor.catalog.put(new IndexName(name, table.name().name(), null));
    return table.withIndexes(Editor.plus(table.indexes(), index));
  }

  Table addIndex(
      Table table,
      String name,
      Index.Role role,
      List<Index.Part> parts,
      @Nullable String predicate,
      boolean nullsDistinct,
      List<String> included) {
    Table indexed =
        named(
            table,
            new Index(
                name,
                role,
                editor.newKeyspace(role == Index.Role.PLAIN),
                parts,
                predicate,
                nullsDistinct,
                included));
    if (!empty) {
      new Copies(editor).buildIndex(indexed);
    }
    return indexed;
  }

  private Table addForeignKey(Table table, Constraint.ForeignKey key, boolean validate) {
    Table found = editor.table(key.table());
    boolean self = found.name().equals(table.name());
    Table parent = self ? table : found;
    List<String> referenced = key.referenced();
    if (referenced.isEmpty()) {
      Index primary = parent.primaryKey();
      if (primary == null) {
        throw SqlState.UNDEFINED_OBJECT.error(
            "there is no primary key for referenced table \"" + key.table().name() + "\"");
      }
      referenced = primary.partTexts();
    }
    table.positions(key.columns());
    parent.positions(referenced);
    if (parent.uniqueIndexOn(referenced) == null
        || new HashSet<>(referenced).size() != referenced.size()) {
      throw SqlState.INVALID_FOREIGN_KEY.error(
          "there is no unique constraint matching given keys for referenced table \""
              + key.table().name()
              + "\"");
    }
    if (referenced.size() != key.columns().size()) {
      throw SqlState.INVALID_FOREIGN_KEY.error(
          "number of referencing and referenced columns for foreign key disagree");
    }
    String name =
        key.name() != null ? key.name() : editor.freeName(table, key.columns(), "fkey", false);
    ForeignKey added =
        new ForeignKey(
            name,
            key.columns(),
            parent.name(),
            referenced,
            ForeignKey.Action.valueOf(key.onDelete().name()),
            ForeignKey.Action.valueOf(key.onUpdate().name()),
            key.matchFull(),
            key.initiallyDeferred());
    checkTypes(table, added, parent);
    checkActions(table, added);
    if (!parent.children().contains(table.name())) {
      parent = parent.withChildren(Editor.plus(parent.children(), table.name()));
      editor.catalog.put(parent);
    }
    return validated(
        (self ? parent : table).withForeignKeys(Editor.plus(table.foreignKeys(), added)),
        name,
        validate);
  }

  private static void checkActions(Table child, ForeignKey key) {
    boolean assigns =
        key.onUpdate() == ForeignKey.Action.CASCADE
            || Stream.of(key.onUpdate(), key.onDelete())
                .anyMatch(
                    a -> a == ForeignKey.Action.SET_NULL || a == ForeignKey.Action.SET_DEFAULT);
    for (int position : child.positions(key.columns())) {
      if (assigns && child.columns().get(position).generation() == Column.Generation.STORED) {
        throw SqlState.SYNTAX_ERROR.error(
            "invalid action for foreign key constraint containing generated column");
      }
    }
  }

  static void checkTypes(Table child, ForeignKey key, Table parent) {
    for (int i = 0; i < key.columns().size(); i++) {
      Type own = child.columns().get(child.position(key.columns().get(i))).type();
      Type other = parent.columns().get(parent.position(key.parentColumns().get(i))).type();
      if (!Casts.allowed(own, other, Casts.Context.IMPLICIT)
          && !(own.kind().isInteger() && other.kind().isInteger())) {
        throw SqlState.DATATYPE_MISMATCH
            .error("foreign key constraint \"" + key.name() + "\" cannot be implemented")
            .detail(
                "Key columns \""
                    + key.columns().get(i)
                    + "\" and \""
                    + key.parentColumns().get(i)
                    + "\" are of incompatible types: "
                    + own.name()
                    + " and "
                    + other.name()
                    + ".");
      }
    }
  }

  /** Checks the rows against a check constraint or foreign key, if {@code wanted}. */
  Table validated(Table table, String name, boolean wanted) {
    if (empty || !wanted) {
      return table;
    }
    editor.catalog.put(table);
    StoredTable stored = editor.compile(table);
    ForeignKeys.validate(stored, name, editor.writes);
    for (int i = 0; i < table.checks().size(); i++) {
      Scalar check = stored.checks().get(i);
      Cursor cursor =
          table.checks().get(i).name().equals(name)
              ? new Copies(editor).rows(table, check.columnsOf(0))
              : null;
      while (cursor != null && cursor.next()) {
        if (Boolean.FALSE.equals(check.eval(editor.writes.frameOver(cursor.row())))) {
          throw SqlState.CHECK_VIOLATION
              .error(
                  "check constraint \""
                      + name
                      + "\" of relation \""
                      + table.name().name()
                      + "\" is violated by some row")
              .detail("The row is " + stored.primary().key(cursor.key()) + ".");
        }
      }
    }
    return table;
  }

  /** Drops a constraint or index that exists. */
  Table drop(Table table, String name, boolean cascade) {
    for (ForeignKey key : table.foreignKeys()) {
      if (key.name().equals(name)) {
        return dropForeignKey(table, key);
      }
    }
    for (Index index : table.indexes()) {
      if (index.name().equals(name)) {
        return dropIndex(table, index, cascade);
      }
    }
    return table.withChecks(Editor.without(table.checks(), check -> check.name().equals(name)));
  }

  Table dropForeignKey(Table table, ForeignKey key) {
    Table smaller = table.withForeignKeys(Editor.without(table.foreignKeys(), key::equals));
    editor.catalog.put(smaller);
    if (smaller.foreignKeys().stream().noneMatch(other -> other.parent().equals(key.parent()))) {
      Table parent = editor.table(key.parent());
      editor.catalog.put(
          parent.withChildren(Editor.without(parent.children(), table.name()::equals)));
    }
    return editor.table(table.name());
  }

  /** Drops the foreign keys to a table that meet a test, or without {@code cascade}, refuses to. */
  Table dropReferences(
      Table table, Predicate<ForeignKey> affected, boolean cascade, String dropped) {
    editor.catalog.put(table);
    for (QualifiedName child : table.children()) {
      for (ForeignKey key : editor.table(child).foreignKeys()) {
        if (key.parent().equals(table.name()) && affected.test(key)) {
          Editor.requireCascade(
              cascade, dropped, "constraint " + key.name() + " on table " + child.name());
          dropForeignKey(editor.table(child), key);
        }
      }
    }
    return editor.table(table.name());
  }

  Table dropIndex(Table table, Index index, boolean cascade) {
    Table smaller =
        table.withIndexes(
            Editor.without(table.indexes(), other -> other.name().equals(index.name())));
    editor.catalog.remove(requireNonNull(editor.relation(table.name().sibling(index.name()))));
    Table left =
        dropReferences(
            smaller,
            key -> smaller.uniqueIndexOn(key.parentColumns()) == null,
            cascade,
            "index " + index.name());
    if (index.role() == Index.Role.PRIMARY_KEY) {
      return rekeyed(left);
    }
    editor.dropKeyspace(index.keyspace());
    return left;
  }
}

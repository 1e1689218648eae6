package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.table.ForeignKeys;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;

/** Adds constraints and indexes to a table. Each method returns the new table. */
final class ConstraintDdl {
  private final CatalogEditor editor;
  private final boolean empty;

  /** Makes one for a table that, if it is being created, is {@code empty} and not yet saved. */
  ConstraintDdl(CatalogEditor editor, boolean empty) {
    this.editor = editor;
    this.empty = empty;
  }

  Table add(Table table, Constraint constraint, boolean validate) {
    String name = constraint.name();
    if (name != null && table.constraints().containsKey(name)) {
      boolean indexed =
          constraint instanceof Constraint.PrimaryKey || constraint instanceof Constraint.Unique;
      throw duplicate(indexed ? SqlState.DUPLICATE_TABLE : SqlState.DUPLICATE_OBJECT, table, name);
    }
    if (constraint instanceof Constraint.PrimaryKey key) {
      return addPrimaryKey(table, key);
    } else if (constraint instanceof Constraint.Unique unique) {
      List<BoundKey> parts = parts(table, unique.columns());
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
      BoundExpr condition = editor.binder.check(table, check.condition());
      Set<Integer> read = DefinitionBinder.columnsIn(condition);
      List<String> columns =
          read.contains(BoundExpr.Variable.WHOLE_ROW) ? List.of() : table.names(List.copyOf(read));
      String chosen =
          name != null
              ? name
              : editor.freeName(table, columns.size() == 1 ? columns : List.of(), "check", false);
      return validated(
          table.withChecks(
              CatalogEditor.plus(
                  table.checks(), new Check(editor.catalog.newId(), chosen, condition))),
          chosen,
          validate);
    }
    return addForeignKey(table, (Constraint.ForeignKey) constraint, validate);
  }

  static SqlError duplicate(SqlState state, Table table, String name) {
    return state.error(
        "constraint \"" + name + "\" for relation \"" + table.name().name() + "\" already exists");
  }

  private List<BoundKey> parts(Table table, List<String> columns) {
    List<BoundKey> parts = new ArrayList<>();
    for (String column : columns) {
      BoundKey part =
          new BoundKey(DefinitionBinder.sortable(table.column(column).asVariable()), false, false);
      if (columns.indexOf(column) < parts.size()) {
        throw SqlState.DUPLICATE_COLUMN.error(
            "column \"" + column + "\" appears twice in a constraint");
      }
      parts.add(part);
    }
    return parts;
  }

  /** Binds a part of an index. */
  BoundKey part(Table table, Expr value, boolean descending, boolean nullsFirst) {
    return new BoundKey(
        editor.immutable(table, editor.binder.indexPart(table, value), "an index"),
        descending,
        nullsFirst);
  }

  /** Binds the condition of a partial index. */
  BoundExpr predicate(Table table, Expr condition) {
    return editor.immutable(table, editor.binder.indexPredicate(table, condition), "an index");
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
                editor.catalog.newId(),
                name,
                Index.Role.PRIMARY_KEY,
                table.keyspace(),
                parts(table, key.columns()),
                null,
                true,
                table.ids(key.included())));
    for (String column : key.columns()) {
      keyed = keyed.withColumn(keyed.column(column).withNotNull(true));
    }
    return empty ? keyed : rekeyed(keyed);
  }

  private Table rekeyed(Table table) {
    return new TableRewriter(editor)
        .rewrite(table, row -> Arrays.copyOf(row, table.columns().size()));
  }

  private Table named(Table table, Index index) {

    QualifiedName name = table.name().sibling(index.name());
    editor.claim(name, false);
    editor.catalog.put(new IndexName(index.id(), name, table.id(), null));
    return table.withIndexes(CatalogEditor.plus(table.indexes(), index));
  }

  Table addIndex(
      Table table,
      String name,
      Index.Role role,
      List<BoundKey> parts,
      @Nullable BoundExpr predicate,
      boolean nullsDistinct,
      List<String> included) {
    Table indexed =
        named(
            table,
            new Index(
                editor.catalog.newId(),
                name,
                role,
                editor.newKeyspace(role == Index.Role.PLAIN),
                parts,
                predicate,
                nullsDistinct,
                table.ids(included)));
    if (!empty) {
      new TableRewriter(editor).buildIndex(indexed);
    }
    return indexed;
  }

  private Table addForeignKey(Table table, Constraint.ForeignKey key, boolean validate) {
    Table found = editor.table(key.table());
    boolean self = found.id() == table.id();
    Table parent = self ? table : found;
    List<Integer> columns = table.ids(key.columns());
    Index index =
        key.referenced().isEmpty()
            ? parent.primaryKey()
            : parent.uniqueIndexOn(parent.ids(key.referenced()));
    if (index == null && key.referenced().isEmpty()) {
      throw SqlState.UNDEFINED_OBJECT.error(
          "there is no primary key for referenced table \"" + key.table().name() + "\"");
    } else if (index == null || new HashSet<>(key.referenced()).size() != key.referenced().size()) {
      throw SqlState.INVALID_FOREIGN_KEY.error(
          "there is no unique constraint matching given keys for referenced table \""
              + key.table().name()
              + "\"");
    }
    List<Integer> referenced =
        key.referenced().isEmpty() ? index.columns() : parent.ids(key.referenced());
    if (referenced.size() != key.columns().size()) {
      throw SqlState.INVALID_FOREIGN_KEY.error(
          "number of referencing and referenced columns for foreign key disagree");
    }
    String name =
        key.name() != null ? key.name() : editor.freeName(table, key.columns(), "fkey", false);
    ForeignKey added =
        new ForeignKey(
            editor.catalog.newId(),
            name,
            columns,
            parent.id(),
            index.id(),
            referenced,
            ForeignKey.Action.valueOf(key.onDelete().name()),
            ForeignKey.Action.valueOf(key.onUpdate().name()),
            key.matchFull(),
            key.initiallyDeferred());
    checkTypes(table, added, parent);
    checkActions(table, added);
    if (!parent.children().contains(table.id())) {
      parent = parent.withChildren(CatalogEditor.plus(parent.children(), table.id()));
      editor.catalog.put(parent);
    }
    return validated(
        (self ? parent : table).withForeignKeys(CatalogEditor.plus(table.foreignKeys(), added)),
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
      Column referring = child.column(key.columns().get(i));
      Column referenced = parent.column(key.parentColumns().get(i));
      Type own = referring.type();
      Type other = referenced.type();
      if (!Casts.allowed(own, other, Casts.Context.IMPLICIT)
          && !(own.kind().isInteger() && other.kind().isInteger())) {
        throw SqlState.DATATYPE_MISMATCH
            .error("foreign key constraint \"" + key.name() + "\" cannot be implemented")
            .detail(
                "Key columns \""
                    + referring.name()
                    + "\" and \""
                    + referenced.name()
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
              ? new TableRewriter(editor).rows(table, check.columnsOf(0))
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
              .detail("The row is " + stored.primary().key(cursor.key()) + ".")
              .table(table.name().schema(), table.name().name())
              .constraint(name);
        }
      }
    }
    return table;
  }
}

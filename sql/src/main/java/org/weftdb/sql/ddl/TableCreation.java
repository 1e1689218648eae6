package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.ColumnLabels;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.ColumnDefinition;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Kind;

/** {@code CREATE TABLE} and {@code CREATE INDEX}. */
final class TableCreation {
  private final CatalogEditor editor;

  TableCreation(CatalogEditor editor) {
    this.editor = editor;
  }

  private @Nullable Table start(Name written, boolean ifNotExists) {
    QualifiedName name = editor.place(written);
    if (!editor.claim(name, ifNotExists)) {
      return null;
    }
    return Table.empty(editor.catalog.newId(), name, editor.newKeyspace(false));
  }

  void create(Ddl.CreateTable create) {
    Table table = start(create.name(), create.ifNotExists());
    if (table == null) {
      return;
    }
    if (mayNameItself(create)) {
      editor.catalog.put(table);
    }
    table = new ColumnDdl(editor).add(table, create.columns());
    ConstraintDdl constraints = new ConstraintDdl(editor, true);
    // Keys go first, since a foreign key may refer to one that is written after it.
    for (int pass = 0; pass < 3; pass++) {
      for (Constraint constraint : create.constraints()) {
        int turn =
            constraint instanceof Constraint.PrimaryKey
                ? 0
                : constraint instanceof Constraint.ForeignKey ? 2 : 1;
        if (turn == pass
            && !(constraint instanceof Constraint.Unique unique
                && unique.name() == null
                && repeats(unique, table))) {
          table = constraints.add(table, constraint, false);
        }
      }
    }
    editor.save(table);
  }

  /** Whether any of its parts may look the table up, or ask for its name, before it is complete. */
  private static boolean mayNameItself(Ddl.CreateTable create) {
    for (ColumnDefinition column : create.columns()) {
      if (column.defaultValue() != null
          || column.generated() != null
          || column.identity() != null) {
        return true;
      }
    }
    for (Constraint constraint : create.constraints()) {
      if (!(constraint instanceof Constraint.PrimaryKey) || constraint.name() != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean repeats(Constraint.Unique unique, Table table) {
    for (Index index : table.indexes()) {
      if (table.names(index.columns()).equals(unique.columns())
          && table.names(index.included()).equals(unique.included())
          && index.nullsDistinct() == unique.nullsDistinct()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of rows. */
  long createAs(Ddl.CreateTableAs create, DdlRunner.Queries queries) {
    Plan plan = queries.plan(create.query());
    Table table = start(create.name(), create.ifNotExists());
    if (table == null) {
      return 0;
    }
    List<Column> columns = new ArrayList<>();
    for (ResultColumn column : plan.columns()) {
      if (column.type().kind() == Kind.ROW) {
        throw SqlState.INVALID_TABLE_DEFINITION.error(
            "column \"" + column.label() + "\" has pseudo-type record");
      }
      columns.add(Column.of(columns.size() + 1, column.label(), column.type()));
    }
    StoredTable stored = editor.save(table.withColumns(named(columns, create.columns())));
    long count = 0;
    TableRewriter rewriter = new TableRewriter(editor);
    if (create.withData()) {
      Supplier<@Nullable Object @Nullable []> rows = queries.run(plan);
      for (Object[] row = rows.get(); row != null; row = rows.get()) {
        rewriter.load(stored, row);
        count++;
      }
    }
    return count;
  }

  /** Returns a query's columns, of which the first are given new names. */
  static List<Column> named(List<Column> columns, List<String> names) {
    if (names.size() > columns.size()) {
      throw SqlState.SYNTAX_ERROR.error("too many column names were specified");
    }
    List<Column> named = new ArrayList<>();
    for (Column column : columns) {
      String name = named.size() < names.size() ? names.get(named.size()) : column.name();
      if (Column.find(named, name) >= 0) {
        throw SqlState.DUPLICATE_COLUMN.error("column \"" + name + "\" specified more than once");
      }
      named.add(column.withName(name));
    }
    return named;
  }

  void createIndex(Ddl.CreateIndex create) {
    String method = create.method();
    if (!method.equals("btree") && !method.equals("hash")) {
      throw List.of("gin", "gist", "spgist", "brin").contains(method)
          ? SqlError.unsupported("the index method " + method)
          : SqlState.UNDEFINED_OBJECT.error("access method \"" + method + "\" does not exist");
    }
    if (create.unique() && method.equals("hash")) {
      throw SqlError.unsupported("a unique index with the method hash");
    }
    if (create.ifNotExists()
        && create.name() != null
        && editor.catalog.find(
                CatalogKey.Space.RELATION,
                create.table().schema(),
                create.name(),
                editor.environment.searchPath(),
                false)
            instanceof IndexName index
        && editor.catalog.entry(index.table()).name().name().equals(create.table().name())) {
      editor.skip(SqlState.DUPLICATE_TABLE, "relation \"" + create.name() + "\"");
      return;
    }
    Table table = editor.table(create.table());
    if (create.name() != null
        && !editor.claim(table.name().sibling(create.name()), create.ifNotExists())) {
      return;
    }
    ConstraintDdl constraints = new ConstraintDdl(editor, false);
    List<BoundKey> parts = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Ddl.IndexKey key : create.keys()) {
      Expr tree = key.value();
      parts.add(constraints.part(table, tree, key.descending(), key.nullsFirst()));
      words.add(ColumnLabels.ofIndexPart(tree, words));
    }
    words.addAll(create.included());
    String name =
        create.name() != null ? create.name() : editor.freeName(table, words, "idx", true);
    editor.save(
        constraints.addIndex(
            table,
            name,
            create.unique() ? Index.Role.UNIQUE_INDEX : Index.Role.PLAIN,
            parts,
            create.where() == null ? null : constraints.predicate(table, create.where()),
            create.nullsDistinct(),
            create.included()));
  }
}

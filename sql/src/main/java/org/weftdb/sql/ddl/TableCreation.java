package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.ColumnDefinition;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.SequenceOptions;
import org.weftdb.sql.parse.ast.Written;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** {@code CREATE TABLE} and {@code CREATE INDEX}. */
final class TableCreation {
  private final Editor editor;

  TableCreation(Editor editor) {
    this.editor = editor;
  }

  private @Nullable Table start(Name written, boolean ifNotExists) {
    QualifiedName name = editor.place(written);
    if (!editor.claim(name, ifNotExists)) {
      return null;
    }
    Table table =
        new Table(
            name,
            editor.newKeyspace(false),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null);
    editor.catalog.put(table);
    return table;
  }

  void create(Ddl.CreateTable create) {
    Table table = start(create.name(), create.ifNotExists());
    if (table == null) {
      return;
    }
    for (ColumnDefinition column : create.columns()) {
      table = withColumn(table, column);
    }
    Constraints constraints = new Constraints(editor, true);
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

  private static boolean repeats(Constraint.Unique unique, Table table) {
    Index index = table.uniqueIndexOn(unique.columns());
    return index != null
        && index.partTexts().equals(unique.columns())
        && index.included().equals(unique.included())
        && index.nullsDistinct() == unique.nullsDistinct();
  }

  /** Returns a table with one more column, having made the sequence that it may own. */
  Table withColumn(Table table, ColumnDefinition written) {
    if (written.collation() != null) {
      Binder.checkCollation(written.collation(), editor.type(written.type()));
    }
    Type serial =
        written.type().name().schema() != null || written.type().array()
            ? null
            : switch (written.type().name().name()) {
              case "smallserial", "serial2" -> Type.SMALLINT;
              case "serial", "serial4" -> Type.INTEGER;
              case "bigserial", "serial8" -> Type.BIGINT;
              default -> null;
            };
    Column column =
        Column.of(written.name(), serial != null ? serial : editor.type(written.type()))
            .withNotNull(written.notNull() || serial != null);
    checkNewName(table, column.name());
    if (table.columns().size() == Limits.TABLE_COLUMNS) {
      throw SqlState.TOO_MANY_COLUMNS.error(
          "tables can have at most " + Limits.TABLE_COLUMNS + " columns");
    }
    SequenceDdl sequences = new SequenceDdl(editor);
    if (serial != null) {
      if (written.defaultValue() != null
          || written.identity() != null
          || written.generated() != null) {
        throw SqlState.SYNTAX_ERROR.error(
            "multiple default values specified for column \"" + column.name() + "\"");
      }
      QualifiedName sequence = sequences.createFor(table, column, SequenceOptions.NONE);
      column =
          column
              .withSequence(sequence)
              .withValue(Column.Generation.NONE, Binder.nextValueText(sequence, table.name()));
    } else if (written.identity() != null) {
      column = sequences.asIdentity(table, column.withNotNull(true), written.identity());
    } else if (written.generated() != null) {
      column = column.withValue(Column.Generation.STORED, written.generated().text());
    } else {
      column = column.withValue(Column.Generation.NONE, defaultText(table, written.defaultValue()));
    }
    return table.withColumns(Editor.plus(table.columns(), column));
  }

  static void checkNewName(Table table, String column) {
    if (Column.find(table.columns(), column) >= 0) {
      throw SqlState.DUPLICATE_COLUMN.error(
          "column \"" + column + "\" of relation \"" + table.name().name() + "\" already exists");
    }
  }

  /** Returns a default as it is kept, or null for none. */
  @Nullable String defaultText(Table table, @Nullable Written<Expr> value) {
    if (value == null
        || (value.tree() instanceof Expr.Literal literal && literal.value() == null)) {
      return null;
    }
    return new SequenceDdl(editor).spelled(value, editor.environment.searchPath(), table.name());
  }

  /** Returns the number of rows. */
  long createAs(Ddl.CreateTableAs create, Definitions.Queries queries) {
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
      columns.add(Column.of(column.label(), column.type()));
    }
    StoredTable stored = editor.save(table.withColumns(named(columns, create.columns())));
    long count = 0;
    Copies copies = new Copies(editor);
    if (create.withData()) {
      Supplier<@Nullable Object @Nullable []> rows = queries.run(plan);
      for (Object[] row = rows.get(); row != null; row = rows.get()) {
        copies.load(stored, row);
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
        && index.table().equals(create.table().name())) {
      return;
    }
    Table table = editor.table(create.table());
    if (create.name() != null
        && !editor.claim(table.name().sibling(create.name()), create.ifNotExists())) {
      return;
    }
    List<Index.Part> parts = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Ddl.IndexKey key : create.keys()) {
      Expr tree = key.value().tree();
      String column =
          tree instanceof Expr.Column named && named.parts().size() == 1
              ? named.parts().get(0)
              : null;
      parts.add(
          new Index.Part(
              column != null ? column : key.value().text(),
              column == null,
              key.descending(),
              key.nullsFirst()));
      words.add(
          column != null
              ? column
              : tree instanceof Expr.Call call ? call.function().name() : "expr");
    }
    words.addAll(create.included());
    String name =
        create.name() != null ? create.name() : editor.freeName(table, words, "idx", true);
    editor.save(
        new Constraints(editor, false)
            .addIndex(
                table,
                name,
                create.unique() ? Index.Role.UNIQUE_INDEX : Index.Role.PLAIN,
                parts,
                create.where() == null ? null : create.where().text(),
                create.nullsDistinct(),
                create.included()));
  }
}

package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.ColumnDefinition;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.SequenceOptions;
import org.weftdb.sql.type.Type;

/** Gives a table new columns, and its columns their defaults. Each method returns the new table. */
final class ColumnDdl {
  private final CatalogEditor editor;

  ColumnDdl(CatalogEditor editor) {
    this.editor = editor;
  }

  /**
   * Adds columns, having made the sequences that they own. A generated one may read a later one.
   */
  Table add(Table table, List<ColumnDefinition> definitions) {
    List<Column> columns = new ArrayList<>(table.columns());
    int first = columns.size();
    for (ColumnDefinition written : definitions) {
      if (Column.find(columns, written.name()) >= 0) {
        throw duplicate(table, written.name());
      } else if (columns.size() == Limits.TABLE_COLUMNS) {
        throw SqlState.TOO_MANY_COLUMNS.error(
            "tables can have at most " + Limits.TABLE_COLUMNS + " columns");
      }
      columns.add(declared(table, table.lastColumn() + columns.size() - first + 1, written));
    }
    Table wider = table.withColumns(columns);
    for (int i = 0; i < definitions.size(); i++) {
      ColumnDefinition written = definitions.get(i);
      Column column = columns.get(first + i);
      if (written.generated() != null) {
        wider =
            wider.withColumn(
                column.withValue(
                    Column.Generation.STORED, generated(wider, column, written.generated())));
      } else if (written.defaultValue() != null) {
        wider = withDefault(wider, column, written.defaultValue());
      }
    }
    return wider;
  }

  private Column declared(Table table, int id, ColumnDefinition written) {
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
        Column.of(id, written.name(), serial != null ? serial : editor.type(written.type()))
            .withNotNull(written.notNull() || serial != null || written.identity() != null);
    if (serial != null) {
      if (written.defaultValue() != null
          || written.identity() != null
          || written.generated() != null) {
        throw SqlState.SYNTAX_ERROR.error(
            "multiple default values specified for column \"" + column.name() + "\"");
      }
      return column.withValue(
          Column.Generation.NONE,
          new SequenceDdl(editor).createFor(table, column, SequenceOptions.NONE));
    }
    return written.identity() != null
        ? new SequenceDdl(editor).asIdentity(table, column, written.identity())
        : written.generated() != null ? column.withValue(Column.Generation.STORED, null) : column;
  }

  private BoundExpr generated(Table table, Column column, Expr expr) {
    BoundExpr value = editor.binder.computed(table, expr, column);
    for (int other : DefinitionBinder.columnsIn(value)) {
      if (other == BoundExpr.Variable.WHOLE_ROW) {
        throw SqlState.INVALID_OBJECT_DEFINITION.error(
            "cannot use whole-row variable in column generation expression");
      } else if (table.column(other).generation() == Column.Generation.STORED) {
        throw SqlState.INVALID_OBJECT_DEFINITION.error(
            "cannot use generated column \""
                + table.column(other).name()
                + "\" in column generation expression");
      }
    }
    return editor.immutable(table, value, "a generated column");
  }

  /** Sets a column's default, or with no expression, drops it. */
  Table withDefault(Table table, Column column, @Nullable Expr expr) {
    if (column.generation() != Column.Generation.NONE) {
      throw SqlState.SYNTAX_ERROR.error(
          "column \"" + column.name() + "\" is an identity or generated column");
    }
    BoundExpr value =
        expr == null || (expr instanceof Expr.Literal literal && literal.value() == null)
            ? null
            : editor.binder.defaultValue(table, expr, column);
    return table.withColumn(column.withValue(Column.Generation.NONE, value));
  }

  static void checkNewName(Entry relation, String column) {
    if (Column.find(relation.columns(), column) >= 0) {
      throw duplicate(relation, column);
    }
  }

  private static SqlError duplicate(Entry relation, String column) {
    return SqlState.DUPLICATE_COLUMN.error(
        "column \"" + column + "\" of relation \"" + relation.name().name() + "\" already exists");
  }
}

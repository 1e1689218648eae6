package org.weftdb.sql.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.type.Type;

/** Binds the values that a change gives to a table's columns. */
final class AssignmentBinder {
  private final Binding binding;
  private final Table table;
  private final List<Column> columns;

  AssignmentBinder(Binding binding, Table table) {
    this.binding = binding;
    this.table = table;
    this.columns = table.columns();
  }

  /** Binds values, giving null for each {@code DEFAULT}. */
  static List<@Nullable BoundExpr> bindOrDefault(List<Expr> values, ExprBinder exprs) {
    List<@Nullable BoundExpr> bound = new ArrayList<>(values.size());
    for (Expr value : values) {
      bound.add(value instanceof Expr.Default ? null : exprs.bind(value));
    }
    return bound;
  }

  /** Returns the types of some columns, or of all if none is named. */
  List<Type> types(List<String> names) {
    List<Type> types = new ArrayList<>();
    for (String name : names.isEmpty() ? Column.names(columns) : names) {
      types.add(table.column(name).type());
    }
    return types;
  }

  /** Returns the value of every column of a new row. */
  List<BoundExpr> row(
      List<String> names, List<? extends @Nullable BoundExpr> values, Dml.Overriding overriding) {
    int[] positions = table.positions(table.ids(names));
    if (values.size() > (names.isEmpty() ? columns.size() : names.size())
        || values.size() < names.size()) {
      throw SqlState.SYNTAX_ERROR.error(
          "INSERT has more "
              + (values.size() < names.size()
                  ? "target columns than expressions"
                  : "expressions than target columns"));
    }
    BoundExpr[] row = new BoundExpr[columns.size()];
    for (int i = 0; i < values.size(); i++) {
      int position = names.isEmpty() ? i : positions[i];
      if (row[position] != null) {
        throw SqlState.DUPLICATE_COLUMN.error(
            "column \"" + names.get(i) + "\" specified more than once");
      }
      boolean identity = columns.get(position).isIdentity();
      row[position] =
          value(
              position,
              identity && overriding == Dml.Overriding.USER ? null : values.get(i),
              identity && overriding == Dml.Overriding.SYSTEM);
    }
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] == null ? value(i, null, false) : row[i];
    }
    return Arrays.asList(row);
  }

  private BoundExpr value(int position, @Nullable BoundExpr given, boolean overrides) {
    Column column = columns.get(position);
    boolean stored = column.generation() == Column.Generation.STORED;
    if (given == null) {
      return stored || column.expression() == null
          ? new BoundExpr.Literal(column.type(), null)
          : column.expression();
    }
    if (stored || (column.generation() == Column.Generation.IDENTITY_ALWAYS && !overrides)) {
      throw SqlState.GENERATED_ALWAYS
          .error("column \"" + column.name() + "\" can only be given DEFAULT")
          .detail("It is defined as GENERATED ALWAYS.");
    }
    return binding.coercions.assign(given, column);
  }

  /** Binds {@code SET}. */
  List<BoundChange.Assignment> set(List<Dml.Assignment> set, ExprBinder exprs) {
    exprs.in("UPDATE");
    List<BoundChange.Assignment> bound = new ArrayList<>();
    BitSet assigned = new BitSet();
    for (Dml.Assignment assignment : set) {
      int width = assignment.columns().size();
      BoundExpr value =
          width > 1 && assignment.value() instanceof Expr.Subquery subquery
              ? new SubqueryBinder(exprs).row(subquery.query())
              : bindOrDefault(List.of(assignment.value()), exprs).get(0);
      if (width > 1 && (value == null || value.type().fields().size() != width)) {
        throw SqlState.SYNTAX_ERROR.error("number of columns does not match number of values");
      }
      List<Integer> positions = new ArrayList<>(width);
      for (String name : assignment.columns()) {
        int position = table.position(name);
        if (assigned.get(position)) {
          throw SqlState.SYNTAX_ERROR.error("multiple assignments to same column \"" + name + "\"");
        }
        assigned.set(position);
        if (width > 1) {
          // Only to check the field: the row is converted once it has been taken apart.
          value(
              position,
              new BoundExpr.Literal(
                  requireNonNull(value).type().fields().get(positions.size()), null),
              false);
        }
        positions.add(position);
      }
      bound.add(
          new BoundChange.Assignment(
              positions,
              width > 1 ? requireNonNull(value) : value(positions.get(0), value, false)));
    }
    return bound;
  }
}

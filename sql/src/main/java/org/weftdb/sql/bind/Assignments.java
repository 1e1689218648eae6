package org.weftdb.sql.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Update;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.NextValue;
import org.weftdb.sql.expr.RowField;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.plan.TableInput;
import org.weftdb.sql.table.StoredTable;

/** Binds the values that a change gives to a table's columns. */
final class Assignments {
  private final Binding binding;
  private final StoredTable table;
  private final List<Column> columns;
  private final int slot;
  private final int keySlot;

  Assignments(Binding binding, TableInput input, int keySlot) {
    this.binding = binding;
    this.table = input.table();
    this.columns = table.definition().columns();
    this.slot = input.slot();
    this.keySlot = keySlot;
  }

  /** Binds values, giving null for each {@code DEFAULT}. */
  static List<@Nullable Scalar> bindOrDefault(List<Expr> values, ExprBinder exprs) {
    List<@Nullable Scalar> bound = new ArrayList<>(values.size());
    for (Expr value : values) {
      bound.add(value instanceof Expr.Default ? null : exprs.bind(value));
    }
    return bound;
  }

  /** Returns the value of every column of a new row. */
  List<Scalar> row(
      List<String> names, List<? extends @Nullable Scalar> values, Dml.Overriding overriding) {
    int[] positions = table.definition().positions(names);
    if (values.size() > (names.isEmpty() ? columns.size() : names.size())
        || values.size() < names.size()) {
      throw SqlState.SYNTAX_ERROR.error(
          "INSERT has more "
              + (values.size() < names.size()
                  ? "target columns than expressions"
                  : "expressions than target columns"));
    }
    Scalar[] row = new Scalar[columns.size()];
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

  private Scalar value(int position, @Nullable Scalar given, boolean overrides) {
    Column column = columns.get(position);
    boolean stored = column.generation() == Column.Generation.STORED;
    if (given == null) {
      // A default that needs slots must number them in this statement's frame, not the table's.
      return stored
          ? new Constant(column.type(), null)
          : table.expression(position) instanceof Constant
                  || table.expression(position) instanceof NextValue
              ? table.expression(position)
              : TableCompiler.rebindDefault(binding, table.definition(), column);
    }
    if (stored || (column.generation() == Column.Generation.IDENTITY_ALWAYS && !overrides)) {
      throw SqlState.GENERATED_ALWAYS
          .error("column \"" + column.name() + "\" can only be given DEFAULT")
          .detail("It is defined as GENERATED ALWAYS.");
    }
    return binding.coercions.assign(given, column);
  }

  /** Binds {@code SET}. The rest of the statement reads the {@link Columns} in {@code read}. */
  Update update(List<Dml.Assignment> set, ExprBinder exprs, long read) {
    exprs.in("UPDATE");
    Map<Integer, @Nullable Scalar> given = new LinkedHashMap<>();
    for (Dml.Assignment assignment : set) {
      int width = assignment.columns().size();
      Scalar value =
          width > 1 && assignment.value() instanceof Expr.Subquery subquery
              ? new Subqueries(exprs).row(subquery.query())
              : bindOrDefault(List.of(assignment.value()), exprs).get(0);
      if (width > 1 && (value == null || value.type().fields().size() != width)) {
        throw SqlState.SYNTAX_ERROR.error("number of columns does not match number of values");
      }
      for (int i = 0; i < width; i++) {
        int position = table.definition().position(assignment.columns().get(i));
        if (given.containsKey(position)) {
          throw SqlState.SYNTAX_ERROR.error(
              "multiple assignments to same column \"" + assignment.columns().get(i) + "\"");
        }
        given.put(position, width > 1 ? new RowField(requireNonNull(value), i) : value);
      }
    }
    long alsoRead = read;
    for (Map.Entry<Integer, @Nullable Scalar> entry : given.entrySet()) {
      Scalar amount = amount(entry.getKey(), entry.getValue());
      alsoRead |=
          amount != null
              ? amount.columnsOf(slot)
              : entry.getValue() == null ? 0 : entry.getValue().columnsOf(slot);
    }
    List<Update.Assignment> bound = new ArrayList<>();
    for (Map.Entry<Integer, @Nullable Scalar> entry : given.entrySet()) {
      int position = entry.getKey();
      Scalar value = value(position, entry.getValue(), false);
      Scalar amount = amount(position, entry.getValue());
      long column = Columns.of(position);
      boolean late =
          amount != null
              && (alsoRead & column) == 0
              && table.neededToChange(column) == 0
              && table.changedWith(column) == column;
      bound.add(
          late
              ? new Update.Assignment(
                  position, requireNonNull(amount), (Arithmetic) entry.getValue())
              : new Update.Assignment(position, value, null));
    }
    return new Update(table, slot, keySlot, bound);
  }

  /** Returns {@code x} if a value is a column's own exact number plus or minus {@code x}. */
  private @Nullable Scalar amount(int position, @Nullable Scalar value) {
    if (value instanceof Arithmetic sum
        && sum.type().kind().isExact()
        && columns.get(position).type().kind().isExact()
        && (sum.operator() == '+' || sum.operator() == '-')) {
      for (int side = 0; side < (sum.operator() == '+' ? 2 : 1); side++) {
        if (sum.operand(side) instanceof ColumnRef column
            && column.slot() == slot
            && column.position() == position) {
          return sum.operand(1 - side);
        }
      }
    }
    return null;
  }
}

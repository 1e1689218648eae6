package org.weftdb.sql.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.type.Type;

/** What the ranges of one bound tree stand for. Each view that is expanded has its own. */
final class Ranges {
  /** A range's columns, and for a stored relation, their definitions. */
  private record Range(List<OutputColumn> columns, @Nullable List<Column> definitions) {}

  final Translator translator;
  final ExprTranslator exprs = new ExprTranslator(this);

  /** The queries that are being translated, by range. */
  final Map<Integer, SelectTranslator> selects = new HashMap<>();

  /** What makes a reader of each {@code WITH} item, given its slot. */
  final Map<Integer, IntFunction<Relation>> withItems = new HashMap<>();

  private final Map<Integer, Range> ranges = new HashMap<>();

  Ranges(Translator translator) {
    this.translator = translator;
  }

  int newSlot() {
    return translator.layout.newSlot();
  }

  /** Defines a range whose variables give a column's place. */
  void define(int range, List<OutputColumn> columns) {
    ranges.put(range, new Range(columns, null));
  }

  /** Defines a range whose variables give a column's id, and whose rows are in a slot. */
  void define(int range, List<Column> definitions, QualifiedName relation, int slot) {
    ranges.put(range, new Range(columns(definitions, relation, slot), definitions));
  }

  static List<OutputColumn> columns(List<Column> definitions, QualifiedName relation, int slot) {
    List<OutputColumn> columns = new ArrayList<>(definitions.size());
    for (Column column : definitions) {
      columns.add(
          new OutputColumn(
              column.name(),
              new ColumnRef(column.type(), slot, columns.size(), column.name()),
              relation,
              column));
    }
    return columns;
  }

  /** Returns what a variable means. */
  OutputColumn column(BoundExpr.Variable variable) {
    Range range = requireNonNull(ranges.get(variable.range()));
    if (variable.column() == BoundExpr.Variable.WHOLE_ROW) {
      return new OutputColumn("", row(range.columns), null, null);
    }
    return range.columns.get(
        range.definitions == null
            ? variable.column() - 1
            : Column.find(range.definitions, variable.column()));
  }

  /** Returns some columns as one value. */
  static Scalar row(List<OutputColumn> columns) {
    List<Scalar> values = OutputColumn.values(columns);
    return new Composite(
        Type.ofRow(columns.stream().map(OutputColumn::name).toList(), Scalar.types(values)),
        Scalar.array(values));
  }

  /** Translates a statement's outputs. */
  List<OutputColumn> outputs(List<BoundStatement.Output> outputs) {
    List<OutputColumn> columns = new ArrayList<>(outputs.size());
    for (BoundStatement.Output output : outputs) {
      columns.add(
          output.value() instanceof BoundExpr.Variable variable
              ? column(variable).withName(output.name())
              : new OutputColumn(output.name(), exprs.scalar(output.value()), null, null));
    }
    return columns;
  }
}

package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.OutputColumn;

/** Translates a query of any form. */
final class QueryTranslator {
  private QueryTranslator() {}

  static Relation translate(BoundQuery query, Ranges ranges) {
    ranges.translator.enterQuery();
    if (!query.with().isEmpty()) {
      new WithTranslator(ranges).define(query.with());
    }
    Relation relation;
    if (query.body() instanceof BoundQuery.Select select) {
      relation = new SelectTranslator(query, select, ranges).translate();
    } else {
      int slot = ranges.newSlot();
      List<OutputColumn> columns = columnsIn(query, slot);
      Logical rows =
          query.body() instanceof BoundQuery.Values values
              ? new Logical.Values(ranges.exprs.rows(values.rows()), slot)
              : combine((BoundQuery.SetOperation) query.body(), columns, slot, ranges);
      ranges.define(query.range(), columns);
      ResultClauses result = new ResultClauses(query, columns, ranges);
      relation = result.limit(result.sort(rows, List.of()));
    }
    ranges.translator.leaveQuery();
    return relation;
  }

  /** Returns the outputs of a query that is no select, as they are read from its slot. */
  static List<OutputColumn> columnsIn(BoundQuery query, int slot) {
    List<OutputColumn> columns = new ArrayList<>();
    for (BoundStatement.Output output : query.outputs()) {
      Scalar value = new ColumnRef(output.value().type(), slot, columns.size(), output.name());
      columns.add(new OutputColumn(output.name(), value, null, null));
    }
    return columns;
  }

  private static Logical combine(
      BoundQuery.SetOperation operation, List<OutputColumn> columns, int slot, Ranges ranges) {
    List<Logical> inputs = new ArrayList<>();
    for (BoundQuery input : operation.inputs()) {
      inputs.add(into(slot, columns, translate(input, ranges)));
    }
    return new Logical.SetOperation(
        operation.operator(), operation.all(), inputs, OutputColumn.values(columns), slot);
  }

  /** Puts a relation's rows into a slot, converted to the types of its columns. */
  static Logical into(int slot, List<OutputColumn> columns, Relation relation) {
    List<Scalar> values = new ArrayList<>();
    for (Scalar value : relation.values()) {
      values.add(ExprTranslator.convert(value, columns.get(values.size()).value().type()));
    }
    return new Logical.Project(relation.rows(), values, slot);
  }
}

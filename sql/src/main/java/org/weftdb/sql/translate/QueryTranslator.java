package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.type.Type;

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
      List<OutputColumn> columns;
      Logical rows;
      if (query.body() instanceof BoundQuery.Values values) {
        List<List<Scalar>> listed = ranges.exprs.rows(values.rows());
        columns = columnsIn(query, listed, slot);
        rows = new Logical.Values(listed, slot);
      } else {
        BoundQuery.SetOperation operation = (BoundQuery.SetOperation) query.body();
        List<Relation> inputs = new ArrayList<>();
        List<List<Scalar>> given = new ArrayList<>();
        for (BoundQuery input : operation.inputs()) {
          Relation translated = translate(input, ranges);
          inputs.add(translated);
          given.add(translated.values());
        }
        columns = columnsIn(query, given, slot);
        rows = combine(operation, inputs, columns, slot);
      }
      ranges.define(query.range(), columns);
      ResultClauses result = new ResultClauses(query, columns, ranges);
      relation = result.limit(result.sort(rows, List.of()));
    }
    ranges.translator.leaveQuery();
    return relation;
  }

  /** Returns the outputs of a query that is no select, as they are read from its slot. */
  private static List<OutputColumn> columnsIn(
      BoundQuery query, List<List<Scalar>> sources, int slot) {
    List<OutputColumn> columns = new ArrayList<>();
    for (BoundStatement.Output output : query.outputs()) {
      Type type = output.value().type();
      if (RowTypes.holdsRow(type)) {
        int place = columns.size();
        type = RowTypes.ofChoice(type, sources.stream().map(row -> row.get(place)).toList());
      }
      Scalar value = new ColumnRef(type, slot, columns.size(), output.name());
      columns.add(new OutputColumn(output.name(), value, null, null));
    }
    return columns;
  }

  private static Logical combine(
      BoundQuery.SetOperation operation,
      List<Relation> relations,
      List<OutputColumn> columns,
      int slot) {
    List<Logical> inputs = new ArrayList<>();
    for (Relation relation : relations) {
      inputs.add(into(slot, columns, relation));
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

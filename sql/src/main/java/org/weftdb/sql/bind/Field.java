package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/**
 * A named value in scope.
 *
 * @param systemView the system view that it is a column of, if any
 */
record Field(String name, BoundExpr value, @Nullable QualifiedName systemView) {
  Field(String name, BoundExpr value) {
    this(name, value, null);
  }

  /** Returns the fields of a range that is a stored relation. */
  static List<Field> of(List<Column> columns, int range) {
    List<Field> fields = new ArrayList<>(columns.size());
    for (Column column : columns) {
      fields.add(
          new Field(column.name(), new BoundExpr.Variable(column.type(), range, column.id())));
    }
    return fields;
  }

  /** Returns the fields of a range whose columns are some outputs. */
  static List<Field> ofOutputs(List<BoundStatement.Output> outputs, int range) {
    List<Field> fields = new ArrayList<>(outputs.size());
    for (BoundStatement.Output output : outputs) {
      fields.add(
          new Field(
              output.name(),
              new BoundExpr.Variable(output.value().type(), range, fields.size() + 1)));
    }
    return fields;
  }

  static List<BoundStatement.Output> outputs(List<Field> fields) {
    List<BoundStatement.Output> outputs = new ArrayList<>(fields.size());
    for (Field field : fields) {
      outputs.add(new BoundStatement.Output(field.name, field.value));
    }
    return outputs;
  }

  /** Returns fields of which the first have new names. */
  static List<Field> renamed(List<Field> fields, List<String> names, String owner) {
    if (names.size() > fields.size()) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "\""
              + owner
              + "\" has "
              + fields.size()
              + " columns available but "
              + names.size()
              + " columns specified");
    }
    List<Field> renamed = new ArrayList<>(fields);
    for (int i = 0; i < names.size(); i++) {
      renamed.set(i, fields.get(i).withName(names.get(i)));
    }
    return renamed;
  }

  static List<BoundExpr> values(List<Field> fields) {
    List<BoundExpr> values = new ArrayList<>(fields.size());
    for (Field field : fields) {
      values.add(field.value);
    }
    return values;
  }

  static List<String> names(List<Field> fields) {
    return fields.stream().map(Field::name).toList();
  }

  /** Returns fields as one value. */
  static BoundExpr row(List<Field> fields) {
    List<BoundExpr> values = values(fields);
    return BoundExpr.Operation.of(
        Op.ROW, Type.ofRow(names(fields), BoundExpr.types(values)), values);
  }

  Field withName(String other) {
    return new Field(other, value, systemView);
  }
}

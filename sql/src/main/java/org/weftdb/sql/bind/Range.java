package org.weftdb.sql.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.type.Kind;

/**
 * Something in {@code FROM} that a column's name can be qualified by.
 *
 * @param schema that of a relation which has no alias
 * @param numbers its range, or for a join, those within it
 * @param whole what its name alone means, unless that is the row of its fields
 */
record Range(
    String name,
    @Nullable String schema,
    List<Field> fields,
    List<Integer> numbers,
    @Nullable BoundExpr whole,
    boolean isNullable) {

  static Range of(int number, String name, @Nullable String schema, List<Field> fields) {
    return new Range(name, schema, fields, List.of(number), null, false);
  }

  /** Returns this as it is seen where an outer join may fill it with nulls. */
  Range asNullable() {
    return new Range(name, schema, fields, numbers, whole, true);
  }

  Range withWhole(BoundExpr value) {
    return new Range(name, schema, fields, numbers, value, isNullable);
  }

  /** Returns the value of its name alone. */
  BoundExpr value() {
    if (whole != null && whole.type().kind() != Kind.ROW) {
      return whole;
    }
    BoundExpr row =
        whole != null
            ? whole
            : new BoundExpr.Variable(
                Field.row(fields).type(), numbers.get(0), BoundExpr.Variable.WHOLE_ROW);
    return isNullable ? BoundExpr.Operation.of(Op.OUTER_ROW, row.type(), List.of(row)) : row;
  }
}

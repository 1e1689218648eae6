package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.expr.Scalar;

/**
 * A named value of a statement or of a range.
 *
 * @param table the table that it comes straight from, if any
 * @param source its column there
 */
public record OutputColumn(
    String name, Scalar value, @Nullable QualifiedName table, @Nullable Column source) {
  /** Returns this with another value. */
  public OutputColumn withValue(Scalar other) {
    return new OutputColumn(name, other, table, source);
  }

  /** Returns this with another name. */
  public OutputColumn withName(String other) {
    return new OutputColumn(other, value, table, source);
  }

  /** Returns the values of some columns. */
  public static List<Scalar> values(List<OutputColumn> columns) {
    List<Scalar> values = new ArrayList<>(columns.size());
    for (OutputColumn column : columns) {
      values.add(column.value);
    }
    return values;
  }
}

package org.weftdb.sql.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.plan.TableInput;

/**
 * Something in {@code FROM} that a column's name can be qualified by.
 *
 * @param schema that of a relation which has no alias
 * @param isValue whether its name alone means its one field, as that of a function's value does
 * @param isNullable whether an outer join may fill it with nulls
 */
record Range(
    String name,
    @Nullable String schema,
    List<Field> fields,
    List<TableInput> tables,
    boolean isValue,
    boolean isNullable) {
  Range(String name, @Nullable String schema, List<Field> fields, List<TableInput> tables) {
    this(name, schema, fields, tables, false, false);
  }

  Range asValue() {
    return new Range(name, schema, fields, tables, true, isNullable);
  }

  Range asNullable() {
    return new Range(name, schema, fields, tables, isValue, true);
  }
}

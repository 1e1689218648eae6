package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;

/**
 * A named value: a column in scope, or one of a query's outputs.
 *
 * @param table the table that it comes straight from, if any
 * @param read where its use is noted for a view that is being defined
 */
record Field(
    String name,
    Scalar value,
    @Nullable QualifiedName table,
    @Nullable Column source,
    @Nullable Runnable read) {
  Field(String name, Scalar value) {
    this(name, value, null, null, null);
  }

  /** Returns the fields of a slot that holds a table's rows. */
  static List<Field> of(QualifiedName table, List<Column> columns, int slot) {
    List<Field> fields = new ArrayList<>(columns.size());
    for (Column column : columns) {
      fields.add(
          new Field(
              column.name(),
              new ColumnRef(column.type(), slot, fields.size(), column.name()),
              table,
              column,
              null));
    }
    return fields;
  }

  /** Returns fields as they are read from a slot that their values were put in. */
  static List<Field> inSlot(List<Field> fields, int slot) {
    List<Field> moved = new ArrayList<>(fields.size());
    for (Field field : fields) {
      moved.add(field.withValue(new ColumnRef(field.value.type(), slot, moved.size(), field.name)));
    }
    return moved;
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

  static List<Scalar> values(List<Field> fields) {
    List<Scalar> values = new ArrayList<>(fields.size());
    for (Field field : fields) {
      values.add(field.value);
    }
    return values;
  }

  Field withName(String other) {
    return new Field(other, value, table, source, read);
  }

  Field withValue(Scalar other) {
    return new Field(name, other, table, source, read);
  }

  /** Returns the value for an expression that names this field. */
  Scalar use(Binding binding) {
    if (read != null) {
      read.run();
    }
    return binding.refer(value);
  }
}

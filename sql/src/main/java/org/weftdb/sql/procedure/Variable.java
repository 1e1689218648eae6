package org.weftdb.sql.procedure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/**
 * A parameter or a declared variable.
 *
 * @param slot its place among the routine's values
 * @param type null for a record, which takes the shape of what is stored in it
 * @param shape the fields of a record that was declared to have a table's
 */
record Variable(
    String name,
    int slot,
    @Nullable Type type,
    boolean constant,
    boolean notNull,
    @Nullable List<ResultColumn> shape) {
  Variable(String name, int slot, @Nullable Type type, boolean constant, boolean notNull) {
    this(name, slot, type, constant, notNull, null);
  }

  void checkAssignable() {
    if (constant) {
      throw SqlState.ERROR_IN_ASSIGNMENT.error("variable \"" + name + "\" is declared CONSTANT");
    }
  }

  /** Stores a row in a record. */
  void setRow(
      @Nullable Object[] values,
      List<ResultColumn> columns,
      @Nullable Object[] row,
      Environment session) {
    RowValue given = new RowValue(columns, row);
    if (shape == null) {
      values[slot] = given;
      return;
    }
    @Nullable Object[] fields = new Object[Math.min(shape.size(), columns.size())];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = convert(given.get(i), columns.get(i).type(), shape.get(i).type(), session);
    }
    values[slot] = new RowValue(shape, fields);
  }

  /** Converts a value as an assignment does: by a cast if there is one, else through its text. */
  static @Nullable Object convert(@Nullable Object value, Type from, Type to, Environment session) {
    if (value == null || from.equals(to)) {
      return value;
    }
    Object converted;
    if (from.isLike(to) || (from.kind() == Kind.VARCHAR && to.kind() == Kind.TEXT)) {
      converted = value;
    } else if (Casts.allowed(from, to, Casts.Context.ASSIGNMENT)) {
      converted = Casts.change(value, from, to, session.zone());
    } else {
      converted = Text.parse(to.plain(), Text.format(from, value, session.zone()), session.zone());
    }
    return Casts.fit(converted, to, false);
  }

  void set(@Nullable Object[] values, @Nullable Object value, Type from, Environment session) {
    if (type == null && value != null) {
      throw SqlError.unsupported("assigning one value to the record \"" + name + "\"");
    }
    if (value == null && notNull) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error(
          "null value cannot be assigned to variable \"" + name + "\" declared NOT NULL");
    }
    values[slot] = type == null ? null : convert(value, from, type, session);
  }
}

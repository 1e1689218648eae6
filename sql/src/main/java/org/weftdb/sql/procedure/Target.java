package org.weftdb.sql.procedure;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.type.Type;

/**
 * Where a value is stored.
 *
 * @param field the field of a record, if not the whole variable
 * @param subscript the element of an array, if not the whole variable
 */
record Target(Variable variable, @Nullable String field, @Nullable Fragment subscript) {
  /** Stores a row in a record, or its values in as many variables. No row stores nulls. */
  static void setAll(
      List<Target> targets,
      List<ResultColumn> columns,
      @Nullable Object @Nullable [] row,
      Host host,
      @Nullable Object[] values) {
    if (targets.get(0).isRecord()) {
      targets.get(0).variable.setRow(values, columns, row == null ? Frame.NULLS : row, host);
      return;
    }
    for (int i = 0; i < targets.size(); i++) {
      boolean given = row != null && i < columns.size();
      targets
          .get(i)
          .set(
              given ? Objects.requireNonNull(row)[i] : null,
              given ? columns.get(i).type() : Type.UNKNOWN,
              host,
              values);
    }
  }

  static void requireColumns(List<ResultColumn> columns) {
    if (columns.isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error("INTO used with a command that cannot return data");
    }
  }

  boolean isRecord() {
    return variable.type() == null && field == null;
  }

  /** Whether storing keeps a part of the old value. */
  boolean isPart() {
    return field != null || subscript != null;
  }

  void set(@Nullable Object value, Type from, Host host, @Nullable Object[] values) {
    if (field != null) {
      RowValue row = RowValue.of(variable, values);
      int position = row.position(variable, field);
      Type type = row.columns.get(position).type();
      values[variable.slot()] = row.with(position, Variable.convert(value, from, type, host));
    } else if (subscript != null) {
      Type element = Objects.requireNonNull(variable.type()).element();
      setElement(
          subscript.value(Type.INTEGER, host, values),
          Variable.convert(value, from, element, host),
          values);
    } else {
      variable.set(values, value, from, host);
    }
  }

  private void setElement(
      @Nullable Object position, @Nullable Object element, @Nullable Object[] values) {
    if (!(position instanceof Integer index)) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error("array subscript in assignment must not be null");
    }
    @Nullable Object[] old =
        values[variable.slot()] instanceof Object[] array ? array : Frame.NULLS;
    if (index < 1 || (index > 1 && old.length == 0)) {
      throw SqlError.unsupported("an array whose first subscript is not 1");
    }
    @Nullable Object[] changed =
        Arrays.copyOf(old, Math.max(old.length, Limits.checkValueSize(4L * index) / 4));
    changed[index - 1] = element;
    values[variable.slot()] = changed;
  }
}

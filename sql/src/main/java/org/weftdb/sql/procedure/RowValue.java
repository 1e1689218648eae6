package org.weftdb.sql.procedure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;

/** What a record variable holds. Immutable. */
final class RowValue {
  final List<ResultColumn> columns;
  private final @Nullable Object[] fields;

  RowValue(List<ResultColumn> columns, @Nullable Object[] fields) {
    this.columns = columns;
    this.fields = fields;
  }

  static RowValue of(Variable record, @Nullable Object[] values) {
    if (values[record.slot()] instanceof RowValue row) {
      return row;
    } else if (record.shape() != null) {
      return new RowValue(record.shape(), Frame.NULLS);
    }
    throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
        "record \"" + record.name() + "\" is not assigned yet");
  }

  int position(Variable record, String field) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).label().equals(field)) {
        return i;
      }
    }
    throw SqlState.UNDEFINED_COLUMN.error(
        "record \"" + record.name() + "\" has no field \"" + field + "\"");
  }

  @Nullable Object get(int position) {
    return position < fields.length ? fields[position] : null;
  }

  RowValue with(int position, @Nullable Object value) {
    @Nullable Object[] changed = Arrays.copyOf(fields, columns.size());
    changed[position] = value;
    return new RowValue(columns, changed);
  }
}

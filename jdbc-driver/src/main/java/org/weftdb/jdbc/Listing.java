package org.weftdb.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Builds a result that the driver makes itself. */
final class Listing {
  private final List<ResultColumn> columns = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** Takes labels between spaces, each with ":" and a type's name unless it is text. */
  Listing(String heading) {
    for (String column : heading.strip().split("\\s+", -1)) {
      String[] parts = column.split(":", -1);
      column(parts[0], parts.length == 1 ? Type.TEXT : requireNonNull(Type.named(parts[1])));
    }
  }

  Listing column(String label, Type type) {
    columns.add(new ResultColumn(label, type, null, null));
    return this;
  }

  /** Adds a row. Columns after the last value are null, and an int can stand for a smallint. */
  Listing add(@Nullable Object... values) {
    @Nullable Object[] row = Arrays.copyOf(values, columns.size());
    for (int i = 0; i < row.length; i++) {
      if (row[i] instanceof Integer number && columns.get(i).type().kind() == Kind.SMALLINT) {
        row[i] = number.shortValue();
      }
    }
    rows.add(row);
    return this;
  }

  /** Sorts the rows by columns, counted from one, that hold no nulls. Ties keep their order. */
  Listing sortedBy(int... keys) {
    rows.sort(
        (a, b) -> {
          int order = 0;
          for (int i = 0; i < keys.length && order == 0; i++) {
            order = compare(a[keys[i] - 1], b[keys[i] - 1]);
          }
          return order;
        });
    return this;
  }

  private static int compare(@Nullable Object a, @Nullable Object b) {
    return a instanceof Number x && b instanceof Number y
        ? Long.compare(x.longValue(), y.longValue())
        : String.valueOf(a).compareTo(String.valueOf(b));
  }

  ResultSet toResultSet(ResultSetOwner owner) {
    return new WeftResultSet(owner, new WeftResultSetMetaData(columns), rows, null, true);
  }
}

package org.weftdb.cli.csv;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column of the table that is imported into.
 *
 * @param holdsThousandths whether a number keeps three digits after its point
 * @param isGenerated whether the table computes it
 */
record TargetColumn(String name, int jdbcType, boolean holdsThousandths, boolean isGenerated) {
  /** Returns the columns of a table, given its name as SQL writes it. */
  static List<TargetColumn> allOf(String table, Connection connection) throws SQLException {
    try (PreparedStatement query = connection.prepareStatement("SELECT * FROM " + table)) {
      ResultSetMetaData columns = query.getMetaData();
      Set<String> generated =
          columns.getColumnCount() == 0
              ? Set.of()
              : generated(columns.getSchemaName(1), columns.getTableName(1), connection);
      List<TargetColumn> fields = new ArrayList<>();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        String name = columns.getColumnName(i);
        boolean fine = columns.getScale(i) >= 3 || columns.getPrecision(i) == 0;
        fields.add(
            new TargetColumn(name, columns.getColumnType(i), fine, generated.contains(name)));
      }
      return fields;
    }
  }

  private static Set<String> generated(String schema, String table, Connection connection)
      throws SQLException {
    try (PreparedStatement query =
        connection.prepareStatement(
            "SELECT column_name FROM information_schema.columns"
                + " WHERE table_schema = ? AND table_name = ? AND is_generated = 'ALWAYS'")) {
      query.setString(1, schema);
      query.setString(2, table);
      Set<String> names = new HashSet<>();
      for (ResultSet rows = query.executeQuery(); rows.next(); ) {
        names.add(rows.getString(1));
      }
      return names;
    }
  }

  boolean isText() {
    return jdbcType == Types.VARCHAR || jdbcType == Types.CHAR;
  }

  boolean isWhole() {
    return jdbcType == Types.SMALLINT || jdbcType == Types.INTEGER || jdbcType == Types.BIGINT;
  }

  boolean isNumber() {
    return isWhole()
        || jdbcType == Types.NUMERIC
        || jdbcType == Types.REAL
        || jdbcType == Types.DOUBLE;
  }

  boolean isDated() {
    return jdbcType == Types.DATE || jdbcType == Types.TIMESTAMP;
  }

  /** Makes the error for a value that cannot be read in just one way. */
  IllegalArgumentException problem(String value, String what) {
    return new IllegalArgumentException("\"" + value + "\" in column " + name + " " + what);
  }

  /** Returns the field that a header's cell names, exactly or else but for case and spacing. */
  static @Nullable TargetColumn named(String cell, List<TargetColumn> fields) {
    for (String name : List.of(cell, cell.strip())) {
      for (TargetColumn field : fields) {
        if (field.name.equals(name)) {
          return field;
        }
      }
    }
    List<TargetColumn> alike =
        fields.stream().filter(field -> loosely(field.name).equals(loosely(cell))).toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private static String loosely(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\h\\v_-]", "");
  }
}

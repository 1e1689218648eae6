package org.weftdb.jdbc;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The columns of a result. Runs of one statement share it. */
final class WeftResultSetMetaData implements SelfWrapper, ResultSetMetaData {
  private final List<ResultColumn> columns;
  private final int count;

  /** Column numbers by label, in the spellings that have been asked for. */
  private @Nullable Map<String, Integer> found;

  WeftResultSetMetaData(List<ResultColumn> columns) {
    this.columns = columns;
    this.count = columns.size();
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isOf(List<ResultColumn> other) {
    return columns == other;
  }

  /** Returns the number of the first column with a label, or failing that, in another case. */
  int find(String label) throws SQLException {
    if (found == null) {
      found = new HashMap<>();
    }
    Integer number = found.get(label);
    if (number == null) {
      number = search(label);
      found.put(label, number);
    }
    return number;
  }

  private int search(String label) throws SQLException {
    List<String> labels = new ArrayList<>(count);
    for (ResultColumn column : columns) {
      labels.add(column.label());
    }
    int index = labels.indexOf(label);
    for (int i = 0; index < 0 && i < count; i++) {
      if (labels.get(i).equalsIgnoreCase(label)) {
        index = i;
      }
    }
    if (index < 0) {
      throw Errors.translate(
          SqlState.UNDEFINED_COLUMN
              .error("the result has no column \"" + label + "\"")
              .suggest(String.valueOf(label), labels));
    }
    return index + 1;
  }

  Type type(int column) throws SQLException {
    return at(column).type();
  }

  private ResultColumn at(int column) throws SQLException {
    return columns.get(Errors.checkIndex("column", column, count));
  }

  @Override
  public int getColumnCount() {
    return count;
  }

  @Override
  public String getColumnLabel(int column) throws SQLException {
    return at(column).label();
  }

  /** Returns the label, as PostgreSQL's driver does. */
  @Override
  public String getColumnName(int column) throws SQLException {
    return getColumnLabel(column);
  }

  @Override
  public String getTableName(int column) throws SQLException {
    QualifiedName table = at(column).table();
    return table == null ? "" : table.name();
  }

  @Override
  public String getSchemaName(int column) throws SQLException {
    QualifiedName table = at(column).table();
    return table == null ? "" : table.schema();
  }

  @Override
  public String getCatalogName(int column) throws SQLException {
    at(column);
    return "";
  }

  @Override
  public int getColumnType(int column) throws SQLException {
    return JdbcTypes.code(type(column));
  }

  @Override
  public String getColumnTypeName(int column) throws SQLException {
    return type(column).shortName();
  }

  @Override
  public String getColumnClassName(int column) throws SQLException {
    return JdbcTypes.javaClass(type(column)).getName();
  }

  @Override
  public int getPrecision(int column) throws SQLException {
    return JdbcTypes.precision(type(column));
  }

  @Override
  public int getScale(int column) throws SQLException {
    return JdbcTypes.scale(type(column));
  }

  @Override
  public int getColumnDisplaySize(int column) throws SQLException {
    return JdbcTypes.displaySize(type(column));
  }

  @Override
  public int isNullable(int column) throws SQLException {
    Column source = at(column).source();
    return source == null
        ? columnNullableUnknown
        : source.notNull() ? columnNoNulls : columnNullable;
  }

  @Override
  public boolean isAutoIncrement(int column) throws SQLException {
    Column source = at(column).source();
    return source != null && source.isAutoIncrement();
  }

  @Override
  public boolean isCaseSensitive(int column) throws SQLException {
    return JdbcTypes.javaClass(type(column)) == String.class;
  }

  @Override
  public boolean isSigned(int column) throws SQLException {
    return type(column).kind().isNumber();
  }

  @Override
  public boolean isSearchable(int column) throws SQLException {
    return type(column).kind() != Kind.JSON;
  }

  @Override
  public boolean isCurrency(int column) throws SQLException {
    at(column);
    return false;
  }

  @Override
  public boolean isReadOnly(int column) throws SQLException {
    return !isWritable(column);
  }

  @Override
  public boolean isWritable(int column) throws SQLException {
    return at(column).source() != null;
  }

  @Override
  public boolean isDefinitelyWritable(int column) throws SQLException {
    at(column);
    return false;
  }
}

package org.weftdb.jdbc;

import java.sql.ParameterMetaData;
import java.sql.SQLException;
import java.util.List;
import org.weftdb.sql.type.Type;

/** The types that a statement's parameters take from their places in it. */
final class WeftParameterMetaData implements SelfWrapper, ParameterMetaData {
  private final List<Type> types;

  WeftParameterMetaData(List<Type> types) {
    this.types = types;
  }

  private Type at(int index) throws SQLException {
    return types.get(Errors.checkIndex("parameter", index, types.size()));
  }

  @Override
  public int getParameterCount() {
    return types.size();
  }

  @Override
  public int getParameterType(int index) throws SQLException {
    return JdbcTypes.code(at(index));
  }

  @Override
  public String getParameterTypeName(int index) throws SQLException {
    return at(index).shortName();
  }

  @Override
  public String getParameterClassName(int index) throws SQLException {
    return JdbcTypes.javaClass(at(index)).getName();
  }

  @Override
  public int getPrecision(int index) throws SQLException {
    return JdbcTypes.precision(at(index));
  }

  @Override
  public int getScale(int index) throws SQLException {
    return JdbcTypes.scale(at(index));
  }

  @Override
  public boolean isSigned(int index) throws SQLException {
    return at(index).kind().isNumber();
  }

  @Override
  public int isNullable(int index) throws SQLException {
    at(index);
    return parameterNullableUnknown;
  }

  @Override
  public int getParameterMode(int index) throws SQLException {
    at(index);
    return parameterModeIn;
  }
}

package org.weftdb.jdbc;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.Ref;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Invocation;
import org.weftdb.engine.PreparedSql;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/** A script that was parsed once. Its statements share out the parameters in order. */
class WeftPreparedStatement extends WeftStatement implements PreparedStatement {
  private static final Object UNSET = new Object();

  private final List<PreparedSql> script;
  private final @Nullable Object[] parameters;

  WeftPreparedStatement(WeftConnection connection, boolean scrolls, List<PreparedSql> script) {
    super(connection, scrolls);
    this.script = script;
    int count = 0;
    for (PreparedSql statement : script) {
      count += statement.parameterCount();
    }
    parameters = new Object[count];
    Arrays.fill(parameters, UNSET);
  }

  @Override
  final void checkTakesText() throws SQLException {
    checkOpen();
    throw Errors.of(SqlState.WRONG_OBJECT_TYPE, "a PreparedStatement cannot be given other SQL");
  }

  /** Gives a parameter a value in the form that the engine takes. Every setter ends here. */
  private void set(int index, @Nullable Object value) throws SQLException {
    checkOpen();
    parameters[Errors.checkIndex("parameter", index, parameters.length)] = value;
  }

  private void set(int index, @Nullable Object value, int typeIfNull) throws SQLException {
    if (value == null) {
      setNull(index, typeIfNull);
    } else {
      set(index, value);
    }
  }

  /** Whether a null for a parameter means the same whatever its type. */
  private boolean isTypedByContext(int index) {
    int place = index - 1;
    for (int i = 0; place >= 0 && i < script.size(); i++) {
      if (place < script.get(i).parameterCount()) {
        return script.get(i).isTypedByContext(place);
      }
      place -= script.get(i).parameterCount();
    }
    return false;
  }

  final void setNullUnlessSet(int index) throws SQLException {
    checkOpen();
    if (parameters[Errors.checkIndex("parameter", index, parameters.length)] == UNSET) {
      set(index, null);
    }
  }

  @Override
  public void clearParameters() throws SQLException {
    checkOpen();
    Arrays.fill(parameters, UNSET);
  }

  private void checkReady() throws SQLException {
    checkOpen();
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i] == UNSET) {
        throw Errors.invalid("no value is set for parameter " + (i + 1));
      }
    }
  }

  void run(Expected expected) throws SQLException {
    checkReady();
    if (script.size() == 1) {
      run(script.get(0), parameters, expected);
      return;
    }
    List<Invocation> calls = new ArrayList<>();
    int from = 0;
    for (PreparedSql statement : script) {
      int to = from + statement.parameterCount();
      calls.add(new Invocation(statement, Arrays.copyOfRange(parameters, from, to)));
      from = to;
    }
    run(calls, expected);
  }

  @Override
  public final boolean execute() throws SQLException {
    run(Expected.ANYTHING);
    return results.hasRows();
  }

  @Override
  public final ResultSet executeQuery() throws SQLException {
    run(Expected.ROWS);
    return results.rows();
  }

  @Override
  public final int executeUpdate() throws SQLException {
    return narrow(executeLargeUpdate());
  }

  @Override
  public final long executeLargeUpdate() throws SQLException {
    run(Expected.COUNT);
    return results.countOrZero();
  }

  @Override
  public final void addBatch() throws SQLException {
    checkReady();
    addBatch(script, parameters.clone());
  }

  @Override
  public final @Nullable ResultSetMetaData getMetaData() throws SQLException {
    checkOpen();
    for (PreparedSql statement : script) {
      if (statement.returnsRows() && !statement.givesKeys()) {
        return new WeftResultSetMetaData(
            connection.ask(session -> session.resultColumns(statement)));
      }
    }
    return null;
  }

  @Override
  public final ParameterMetaData getParameterMetaData() throws SQLException {
    checkOpen();
    List<Type> types = new ArrayList<>();
    for (PreparedSql statement : script) {
      if (statement.parameterCount() > 0) {
        types.addAll(connection.ask(session -> session.parameterTypes(statement)));
      }
    }
    return new WeftParameterMetaData(types);
  }

  @Override
  public final String toString() {
    return script.stream().map(PreparedSql::text).collect(Collectors.joining("; "));
  }

  @Override
  public final void setNull(int index, int sqlType) throws SQLException {
    setNull(index, sqlType, null);
  }

  @Override
  public final void setNull(int index, int sqlType, @Nullable String typeName) throws SQLException {
    set(index, isTypedByContext(index) ? null : TypedNulls.of(sqlType, typeName));
  }

  @Override
  public final void setBoolean(int index, boolean value) throws SQLException {
    set(index, value);
  }

  @Override
  public final void setByte(int index, byte value) throws SQLException {
    set(index, (short) value);
  }

  @Override
  public final void setShort(int index, short value) throws SQLException {
    set(index, value);
  }

  @Override
  public final void setInt(int index, int value) throws SQLException {
    set(index, value);
  }

  @Override
  public final void setLong(int index, long value) throws SQLException {
    set(index, value);
  }

  @Override
  public final void setFloat(int index, float value) throws SQLException {
    set(index, value);
  }

  @Override
  public final void setDouble(int index, double value) throws SQLException {
    set(index, value);
  }

  @Override
  public final void setBigDecimal(int index, @Nullable BigDecimal value) throws SQLException {
    set(index, value, Types.NUMERIC);
  }

  @Override
  public final void setString(int index, @Nullable String value) throws SQLException {
    set(index, value, Types.VARCHAR);
  }

  @Override
  public final void setNString(int index, @Nullable String value) throws SQLException {
    set(index, value, Types.VARCHAR);
  }

  @Override
  public final void setBytes(int index, byte @Nullable [] value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.VARBINARY);
  }

  @Override
  public final void setDate(int index, @Nullable Date value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.DATE);
  }

  @Override
  public final void setTime(int index, @Nullable Time value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.TIME);
  }

  @Override
  public final void setTimestamp(int index, @Nullable Timestamp value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.TIMESTAMP);
  }

  @Override
  public final void setArray(int index, @Nullable Array value) throws SQLException {
    setObject(index, value);
  }

  @Override
  public final void setBlob(int index, @Nullable Blob value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.BLOB);
  }

  @Override
  public final void setClob(int index, @Nullable Clob value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.CLOB);
  }

  @Override
  public final void setNClob(int index, @Nullable NClob value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.CLOB);
  }

  @Override
  public final void setURL(int index, @Nullable URL value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()), Types.VARCHAR);
  }

  @Override
  public final void setDate(int index, @Nullable Date value, @Nullable Calendar calendar)
      throws SQLException {
    set(index, ParameterConverter.value(value, calendar, zone()), Types.DATE);
  }

  @Override
  public final void setTime(int index, @Nullable Time value, @Nullable Calendar calendar)
      throws SQLException {
    set(index, ParameterConverter.value(value, calendar, zone()), Types.TIME);
  }

  @Override
  public final void setTimestamp(int index, @Nullable Timestamp value, @Nullable Calendar calendar)
      throws SQLException {
    set(index, ParameterConverter.value(value, calendar, zone()), Types.TIMESTAMP);
  }

  @Override
  public final void setObject(int index, @Nullable Object value) throws SQLException {
    set(index, ParameterConverter.value(value, zone()));
  }

  @Override
  public final void setObject(int index, @Nullable Object value, int sqlType) throws SQLException {
    set(index, ParameterConverter.value(value, sqlType, -1, zone()), sqlType);
  }

  @Override
  public final void setObject(int index, @Nullable Object value, int sqlType, int size)
      throws SQLException {
    set(index, ParameterConverter.value(value, sqlType, size, zone()), sqlType);
  }

  @Override
  public final void setObject(int index, @Nullable Object value, SQLType type) throws SQLException {
    setObject(index, value, type.getVendorTypeNumber());
  }

  @Override
  public final void setObject(int index, @Nullable Object value, SQLType type, int size)
      throws SQLException {
    setObject(index, value, type.getVendorTypeNumber(), size);
  }

  @Override
  public final void setBinaryStream(int index, @Nullable InputStream in) throws SQLException {
    set(index, StreamParameters.bytes(in, StreamParameters.TO_THE_END), Types.VARBINARY);
  }

  @Override
  public final void setBinaryStream(int index, @Nullable InputStream in, int length)
      throws SQLException {
    set(index, StreamParameters.bytes(in, length), Types.VARBINARY);
  }

  @Override
  public final void setBinaryStream(int index, @Nullable InputStream in, long length)
      throws SQLException {
    set(index, StreamParameters.bytes(in, length), Types.VARBINARY);
  }

  @Override
  public final void setBlob(int index, @Nullable InputStream in) throws SQLException {
    set(index, StreamParameters.bytes(in, StreamParameters.TO_THE_END), Types.VARBINARY);
  }

  @Override
  public final void setBlob(int index, @Nullable InputStream in, long length) throws SQLException {
    set(index, StreamParameters.bytes(in, length), Types.VARBINARY);
  }

  @Override
  public final void setAsciiStream(int index, @Nullable InputStream in) throws SQLException {
    set(index, StreamParameters.ascii(in, StreamParameters.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setAsciiStream(int index, @Nullable InputStream in, int length)
      throws SQLException {
    set(index, StreamParameters.ascii(in, length), Types.VARCHAR);
  }

  @Override
  public final void setAsciiStream(int index, @Nullable InputStream in, long length)
      throws SQLException {
    set(index, StreamParameters.ascii(in, length), Types.VARCHAR);
  }

  @Override
  public final void setCharacterStream(int index, @Nullable Reader in) throws SQLException {
    set(index, StreamParameters.text(in, StreamParameters.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setCharacterStream(int index, @Nullable Reader in, int length)
      throws SQLException {
    set(index, StreamParameters.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setCharacterStream(int index, @Nullable Reader in, long length)
      throws SQLException {
    set(index, StreamParameters.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setNCharacterStream(int index, @Nullable Reader in) throws SQLException {
    set(index, StreamParameters.text(in, StreamParameters.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setNCharacterStream(int index, @Nullable Reader in, long length)
      throws SQLException {
    set(index, StreamParameters.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setClob(int index, @Nullable Reader in) throws SQLException {
    set(index, StreamParameters.text(in, StreamParameters.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setClob(int index, @Nullable Reader in, long length) throws SQLException {
    set(index, StreamParameters.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setNClob(int index, @Nullable Reader in) throws SQLException {
    set(index, StreamParameters.text(in, StreamParameters.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setNClob(int index, @Nullable Reader in, long length) throws SQLException {
    set(index, StreamParameters.text(in, length), Types.VARCHAR);
  }

  @Deprecated
  @Override
  public final void setUnicodeStream(int index, InputStream in, int length) throws SQLException {
    throw Errors.unsupported("setUnicodeStream");
  }

  @Override
  public final void setRef(int index, Ref value) throws SQLException {
    throw Errors.unsupported("Ref");
  }

  @Override
  public final void setRowId(int index, RowId value) throws SQLException {
    throw Errors.unsupported("RowId");
  }

  @Override
  public final void setSQLXML(int index, SQLXML value) throws SQLException {
    throw Errors.unsupported("SQLXML");
  }
}

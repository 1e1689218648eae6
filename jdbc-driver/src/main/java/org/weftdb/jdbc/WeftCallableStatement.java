package org.weftdb.jdbc;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.BitSet;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.PreparedSql;
import org.weftdb.sql.error.SqlState;

/**
 * A call of a procedure. {@code CALL} gives its {@code OUT} and {@code INOUT} parameters as one
 * row, whose columns belong in order to the parameters that have been registered.
 */
final class WeftCallableStatement extends WeftPreparedStatement implements CallableStatement {
  private final BitSet registered = new BitSet();
  private @Nullable WeftResultSet outputs;

  WeftCallableStatement(WeftConnection connection, boolean scrolls, List<PreparedSql> script) {
    super(connection, scrolls, script);
  }

  private void register(int index) throws SQLException {
    setNullUnlessSet(index);
    registered.set(index);
  }

  @Override
  void run(Expected expected) throws SQLException {
    outputs = null;
    super.run(expected);
    if (!registered.isEmpty() && expected != Expected.ROWS) {
      outputs = results.takeRows();
      if (outputs == null
          || !outputs.next()
          || outputs.getMetaData().getColumnCount() != registered.cardinality()) {
        outputs = null;
        throw Errors.invalid(
            "the call's OUT parameters are not the "
                + registered.cardinality()
                + " that are registered");
      }
    }
  }

  private WeftResultSet outputs() throws SQLException {
    checkOpen();
    if (outputs == null) {
      throw Errors.of(
          SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
          "there are no OUT parameters: register them, then execute the call");
    }
    return outputs;
  }

  private int column(int index) throws SQLException {
    if (index < 1 || !registered.get(index)) {
      throw Errors.invalid("parameter " + index + " is not registered as an OUT parameter");
    }
    return registered.get(0, index + 1).cardinality();
  }

  @Override
  public void clearParameters() throws SQLException {
    super.clearParameters();
    for (int index : registered.stream().toArray()) {
      setNullUnlessSet(index);
    }
  }

  @Override
  public boolean wasNull() throws SQLException {
    return outputs().wasNull();
  }

  @Override
  public void registerOutParameter(int index, int sqlType) throws SQLException {
    register(index);
  }

  @Override
  public void registerOutParameter(int index, int sqlType, int scale) throws SQLException {
    register(index);
  }

  @Override
  public void registerOutParameter(int index, int sqlType, String typeName) throws SQLException {
    register(index);
  }

  @Override
  public void registerOutParameter(int index, SQLType type) throws SQLException {
    register(index);
  }

  @Override
  public void registerOutParameter(int index, SQLType type, int scale) throws SQLException {
    register(index);
  }

  @Override
  public void registerOutParameter(int index, SQLType type, String typeName) throws SQLException {
    register(index);
  }

  @Override
  public @Nullable String getString(int index) throws SQLException {
    return outputs().getString(column(index));
  }

  @Override
  public @Nullable String getNString(int index) throws SQLException {
    return outputs().getNString(column(index));
  }

  @Override
  public boolean getBoolean(int index) throws SQLException {
    return outputs().getBoolean(column(index));
  }

  @Override
  public byte getByte(int index) throws SQLException {
    return outputs().getByte(column(index));
  }

  @Override
  public short getShort(int index) throws SQLException {
    return outputs().getShort(column(index));
  }

  @Override
  public int getInt(int index) throws SQLException {
    return outputs().getInt(column(index));
  }

  @Override
  public long getLong(int index) throws SQLException {
    return outputs().getLong(column(index));
  }

  @Override
  public float getFloat(int index) throws SQLException {
    return outputs().getFloat(column(index));
  }

  @Override
  public double getDouble(int index) throws SQLException {
    return outputs().getDouble(column(index));
  }

  @Override
  public @Nullable BigDecimal getBigDecimal(int index) throws SQLException {
    return outputs().getBigDecimal(column(index));
  }

  @Override
  public byte @Nullable [] getBytes(int index) throws SQLException {
    return outputs().getBytes(column(index));
  }

  @Override
  public @Nullable Date getDate(int index) throws SQLException {
    return outputs().getDate(column(index));
  }

  @Override
  public @Nullable Time getTime(int index) throws SQLException {
    return outputs().getTime(column(index));
  }

  @Override
  public @Nullable Timestamp getTimestamp(int index) throws SQLException {
    return outputs().getTimestamp(column(index));
  }

  @Override
  public @Nullable Object getObject(int index) throws SQLException {
    return outputs().getObject(column(index));
  }

  @Override
  public @Nullable Array getArray(int index) throws SQLException {
    return outputs().getArray(column(index));
  }

  @Override
  public @Nullable Blob getBlob(int index) throws SQLException {
    return outputs().getBlob(column(index));
  }

  @Override
  public @Nullable Clob getClob(int index) throws SQLException {
    return outputs().getClob(column(index));
  }

  @Override
  public @Nullable NClob getNClob(int index) throws SQLException {
    return outputs().getNClob(column(index));
  }

  @Override
  public @Nullable URL getURL(int index) throws SQLException {
    return outputs().getURL(column(index));
  }

  @Override
  public @Nullable Reader getCharacterStream(int index) throws SQLException {
    return outputs().getCharacterStream(column(index));
  }

  @Override
  public @Nullable Reader getNCharacterStream(int index) throws SQLException {
    return outputs().getNCharacterStream(column(index));
  }

  @Override
  public Ref getRef(int index) throws SQLException {
    return outputs().getRef(column(index));
  }

  @Override
  public RowId getRowId(int index) throws SQLException {
    return outputs().getRowId(column(index));
  }

  @Override
  public SQLXML getSQLXML(int index) throws SQLException {
    return outputs().getSQLXML(column(index));
  }

  @Override
  public @Nullable Date getDate(int index, @Nullable Calendar calendar) throws SQLException {
    return outputs().getDate(column(index), calendar);
  }

  @Override
  public @Nullable Time getTime(int index, @Nullable Calendar calendar) throws SQLException {
    return outputs().getTime(column(index), calendar);
  }

  @Override
  public @Nullable Timestamp getTimestamp(int index, @Nullable Calendar calendar)
      throws SQLException {
    return outputs().getTimestamp(column(index), calendar);
  }

  @Override
  public @Nullable Object getObject(int index, Map<String, Class<?>> map) throws SQLException {
    return outputs().getObject(column(index), map);
  }

  @Override
  public <T> @Nullable T getObject(int index, Class<T> type) throws SQLException {
    return outputs().getObject(column(index), type);
  }

  @Deprecated
  @Override
  public @Nullable BigDecimal getBigDecimal(int index, int scale) throws SQLException {
    return outputs().getBigDecimal(column(index), scale);
  }

  @Override
  public @Nullable String getString(String name) throws SQLException {
    return outputs().getString(name);
  }

  @Override
  public @Nullable String getNString(String name) throws SQLException {
    return outputs().getNString(name);
  }

  @Override
  public boolean getBoolean(String name) throws SQLException {
    return outputs().getBoolean(name);
  }

  @Override
  public byte getByte(String name) throws SQLException {
    return outputs().getByte(name);
  }

  @Override
  public short getShort(String name) throws SQLException {
    return outputs().getShort(name);
  }

  @Override
  public int getInt(String name) throws SQLException {
    return outputs().getInt(name);
  }

  @Override
  public long getLong(String name) throws SQLException {
    return outputs().getLong(name);
  }

  @Override
  public float getFloat(String name) throws SQLException {
    return outputs().getFloat(name);
  }

  @Override
  public double getDouble(String name) throws SQLException {
    return outputs().getDouble(name);
  }

  @Override
  public @Nullable BigDecimal getBigDecimal(String name) throws SQLException {
    return outputs().getBigDecimal(name);
  }

  @Override
  public byte @Nullable [] getBytes(String name) throws SQLException {
    return outputs().getBytes(name);
  }

  @Override
  public @Nullable Date getDate(String name) throws SQLException {
    return outputs().getDate(name);
  }

  @Override
  public @Nullable Time getTime(String name) throws SQLException {
    return outputs().getTime(name);
  }

  @Override
  public @Nullable Timestamp getTimestamp(String name) throws SQLException {
    return outputs().getTimestamp(name);
  }

  @Override
  public @Nullable Object getObject(String name) throws SQLException {
    return outputs().getObject(name);
  }

  @Override
  public @Nullable Array getArray(String name) throws SQLException {
    return outputs().getArray(name);
  }

  @Override
  public @Nullable Blob getBlob(String name) throws SQLException {
    return outputs().getBlob(name);
  }

  @Override
  public @Nullable Clob getClob(String name) throws SQLException {
    return outputs().getClob(name);
  }

  @Override
  public @Nullable NClob getNClob(String name) throws SQLException {
    return outputs().getNClob(name);
  }

  @Override
  public @Nullable URL getURL(String name) throws SQLException {
    return outputs().getURL(name);
  }

  @Override
  public @Nullable Reader getCharacterStream(String name) throws SQLException {
    return outputs().getCharacterStream(name);
  }

  @Override
  public @Nullable Reader getNCharacterStream(String name) throws SQLException {
    return outputs().getNCharacterStream(name);
  }

  @Override
  public Ref getRef(String name) throws SQLException {
    return outputs().getRef(name);
  }

  @Override
  public RowId getRowId(String name) throws SQLException {
    return outputs().getRowId(name);
  }

  @Override
  public SQLXML getSQLXML(String name) throws SQLException {
    return outputs().getSQLXML(name);
  }

  @Override
  public @Nullable Date getDate(String name, @Nullable Calendar calendar) throws SQLException {
    return outputs().getDate(name, calendar);
  }

  @Override
  public @Nullable Time getTime(String name, @Nullable Calendar calendar) throws SQLException {
    return outputs().getTime(name, calendar);
  }

  @Override
  public @Nullable Timestamp getTimestamp(String name, @Nullable Calendar calendar)
      throws SQLException {
    return outputs().getTimestamp(name, calendar);
  }

  @Override
  public @Nullable Object getObject(String name, Map<String, Class<?>> map) throws SQLException {
    return outputs().getObject(name, map);
  }

  @Override
  public <T> @Nullable T getObject(String name, Class<T> type) throws SQLException {
    return outputs().getObject(name, type);
  }

  /** Refuses the setters that take a name. SQL has {@code name => ?} for that. */
  private static SQLException byName() {
    return Errors.unsupported("setting a parameter by its name");
  }

  @Override
  public void setNull(String name, int sqlType) throws SQLException {
    throw byName();
  }

  @Override
  public void setNull(String name, int sqlType, String typeName) throws SQLException {
    throw byName();
  }

  @Override
  public void setBoolean(String name, boolean value) throws SQLException {
    throw byName();
  }

  @Override
  public void setByte(String name, byte value) throws SQLException {
    throw byName();
  }

  @Override
  public void setShort(String name, short value) throws SQLException {
    throw byName();
  }

  @Override
  public void setInt(String name, int value) throws SQLException {
    throw byName();
  }

  @Override
  public void setLong(String name, long value) throws SQLException {
    throw byName();
  }

  @Override
  public void setFloat(String name, float value) throws SQLException {
    throw byName();
  }

  @Override
  public void setDouble(String name, double value) throws SQLException {
    throw byName();
  }

  @Override
  public void setBigDecimal(String name, BigDecimal value) throws SQLException {
    throw byName();
  }

  @Override
  public void setString(String name, String value) throws SQLException {
    throw byName();
  }

  @Override
  public void setNString(String name, String value) throws SQLException {
    throw byName();
  }

  @Override
  public void setBytes(String name, byte[] value) throws SQLException {
    throw byName();
  }

  @Override
  public void setDate(String name, Date value) throws SQLException {
    throw byName();
  }

  @Override
  public void setTime(String name, Time value) throws SQLException {
    throw byName();
  }

  @Override
  public void setTimestamp(String name, Timestamp value) throws SQLException {
    throw byName();
  }

  @Override
  public void setObject(String name, Object value) throws SQLException {
    throw byName();
  }

  @Override
  public void setBlob(String name, Blob value) throws SQLException {
    throw byName();
  }

  @Override
  public void setClob(String name, Clob value) throws SQLException {
    throw byName();
  }

  @Override
  public void setNClob(String name, NClob value) throws SQLException {
    throw byName();
  }

  @Override
  public void setURL(String name, URL value) throws SQLException {
    throw byName();
  }

  @Override
  public void setRowId(String name, RowId value) throws SQLException {
    throw byName();
  }

  @Override
  public void setSQLXML(String name, SQLXML value) throws SQLException {
    throw byName();
  }

  @Override
  public void setDate(String name, Date value, Calendar calendar) throws SQLException {
    throw byName();
  }

  @Override
  public void setTime(String name, Time value, Calendar calendar) throws SQLException {
    throw byName();
  }

  @Override
  public void setTimestamp(String name, Timestamp value, Calendar calendar) throws SQLException {
    throw byName();
  }

  @Override
  public void setObject(String name, Object value, int sqlType) throws SQLException {
    throw byName();
  }

  @Override
  public void setObject(String name, Object value, int sqlType, int scale) throws SQLException {
    throw byName();
  }

  @Override
  public void setBinaryStream(String name, InputStream in) throws SQLException {
    throw byName();
  }

  @Override
  public void setBinaryStream(String name, InputStream in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void setBinaryStream(String name, InputStream in, int length) throws SQLException {
    throw byName();
  }

  @Override
  public void setBlob(String name, InputStream in) throws SQLException {
    throw byName();
  }

  @Override
  public void setBlob(String name, InputStream in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void setAsciiStream(String name, InputStream in) throws SQLException {
    throw byName();
  }

  @Override
  public void setAsciiStream(String name, InputStream in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void setAsciiStream(String name, InputStream in, int length) throws SQLException {
    throw byName();
  }

  @Override
  public void setCharacterStream(String name, Reader in) throws SQLException {
    throw byName();
  }

  @Override
  public void setCharacterStream(String name, Reader in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void setCharacterStream(String name, Reader in, int length) throws SQLException {
    throw byName();
  }

  @Override
  public void setNCharacterStream(String name, Reader in) throws SQLException {
    throw byName();
  }

  @Override
  public void setNCharacterStream(String name, Reader in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void setClob(String name, Reader in) throws SQLException {
    throw byName();
  }

  @Override
  public void setClob(String name, Reader in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void setNClob(String name, Reader in) throws SQLException {
    throw byName();
  }

  @Override
  public void setNClob(String name, Reader in, long length) throws SQLException {
    throw byName();
  }

  @Override
  public void registerOutParameter(String name, int sqlType) throws SQLException {
    throw byName();
  }

  @Override
  public void registerOutParameter(String name, int sqlType, int scale) throws SQLException {
    throw byName();
  }

  @Override
  public void registerOutParameter(String name, int sqlType, String typeName) throws SQLException {
    throw byName();
  }
}

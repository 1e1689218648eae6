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
import java.sql.PreparedStatement;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.Calendar;
import org.jspecify.annotations.Nullable;

/** JDBC's many ways to give a parameter, each of which ends in {@link #set}. */
abstract class ParameterSetters extends WeftStatement implements PreparedStatement {
  ParameterSetters(WeftConnection connection, boolean scrolls) {
    super(connection, scrolls);
  }

  /** Gives a parameter a value in the form that the engine takes. */
  abstract void set(int index, @Nullable Object value) throws SQLException;

  /** Whether a null for a parameter means the same whatever its type. */
  abstract boolean isTypedByContext(int index);

  private void set(int index, @Nullable Object value, int typeIfNull) throws SQLException {
    if (value == null) {
      setNull(index, typeIfNull);
    } else {
      set(index, value);
    }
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
    set(index, Inbound.value(value, zone()), Types.VARBINARY);
  }

  @Override
  public final void setDate(int index, @Nullable Date value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.DATE);
  }

  @Override
  public final void setTime(int index, @Nullable Time value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.TIME);
  }

  @Override
  public final void setTimestamp(int index, @Nullable Timestamp value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.TIMESTAMP);
  }

  @Override
  public final void setArray(int index, @Nullable Array value) throws SQLException {
    setObject(index, value);
  }

  @Override
  public final void setBlob(int index, @Nullable Blob value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.BLOB);
  }

  @Override
  public final void setClob(int index, @Nullable Clob value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.CLOB);
  }

  @Override
  public final void setNClob(int index, @Nullable NClob value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.CLOB);
  }

  @Override
  public final void setURL(int index, @Nullable URL value) throws SQLException {
    set(index, Inbound.value(value, zone()), Types.VARCHAR);
  }

  @Override
  public final void setDate(int index, @Nullable Date value, @Nullable Calendar calendar)
      throws SQLException {
    set(index, Inbound.value(value, calendar, zone()), Types.DATE);
  }

  @Override
  public final void setTime(int index, @Nullable Time value, @Nullable Calendar calendar)
      throws SQLException {
    set(index, Inbound.value(value, calendar, zone()), Types.TIME);
  }

  @Override
  public final void setTimestamp(int index, @Nullable Timestamp value, @Nullable Calendar calendar)
      throws SQLException {
    set(index, Inbound.value(value, calendar, zone()), Types.TIMESTAMP);
  }

  @Override
  public final void setObject(int index, @Nullable Object value) throws SQLException {
    set(index, Inbound.value(value, zone()));
  }

  @Override
  public final void setObject(int index, @Nullable Object value, int sqlType) throws SQLException {
    set(index, Inbound.value(value, sqlType, -1, zone()), sqlType);
  }

  @Override
  public final void setObject(int index, @Nullable Object value, int sqlType, int size)
      throws SQLException {
    set(index, Inbound.value(value, sqlType, size, zone()), sqlType);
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
    set(index, Streams.bytes(in, Streams.TO_THE_END), Types.VARBINARY);
  }

  @Override
  public final void setBinaryStream(int index, @Nullable InputStream in, int length)
      throws SQLException {
    set(index, Streams.bytes(in, length), Types.VARBINARY);
  }

  @Override
  public final void setBinaryStream(int index, @Nullable InputStream in, long length)
      throws SQLException {
    set(index, Streams.bytes(in, length), Types.VARBINARY);
  }

  @Override
  public final void setBlob(int index, @Nullable InputStream in) throws SQLException {
    set(index, Streams.bytes(in, Streams.TO_THE_END), Types.VARBINARY);
  }

  @Override
  public final void setBlob(int index, @Nullable InputStream in, long length) throws SQLException {
    set(index, Streams.bytes(in, length), Types.VARBINARY);
  }

  @Override
  public final void setAsciiStream(int index, @Nullable InputStream in) throws SQLException {
    set(index, Streams.ascii(in, Streams.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setAsciiStream(int index, @Nullable InputStream in, int length)
      throws SQLException {
    set(index, Streams.ascii(in, length), Types.VARCHAR);
  }

  @Override
  public final void setAsciiStream(int index, @Nullable InputStream in, long length)
      throws SQLException {
    set(index, Streams.ascii(in, length), Types.VARCHAR);
  }

  @Override
  public final void setCharacterStream(int index, @Nullable Reader in) throws SQLException {
    set(index, Streams.text(in, Streams.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setCharacterStream(int index, @Nullable Reader in, int length)
      throws SQLException {
    set(index, Streams.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setCharacterStream(int index, @Nullable Reader in, long length)
      throws SQLException {
    set(index, Streams.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setNCharacterStream(int index, @Nullable Reader in) throws SQLException {
    set(index, Streams.text(in, Streams.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setNCharacterStream(int index, @Nullable Reader in, long length)
      throws SQLException {
    set(index, Streams.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setClob(int index, @Nullable Reader in) throws SQLException {
    set(index, Streams.text(in, Streams.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setClob(int index, @Nullable Reader in, long length) throws SQLException {
    set(index, Streams.text(in, length), Types.VARCHAR);
  }

  @Override
  public final void setNClob(int index, @Nullable Reader in) throws SQLException {
    set(index, Streams.text(in, Streams.TO_THE_END), Types.VARCHAR);
  }

  @Override
  public final void setNClob(int index, @Nullable Reader in, long length) throws SQLException {
    set(index, Streams.text(in, length), Types.VARCHAR);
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

package org.weftdb.jdbc;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.Calendar;
import java.util.List;
import org.weftdb.sql.session.Prepared;

/** The setters that take a parameter's name. SQL has {@code name => ?} for that. */
abstract class RefusedNamedParameters extends WeftPreparedStatement implements CallableStatement {
  RefusedNamedParameters(WeftConnection connection, boolean scrolls, List<Prepared> script)
      throws SQLException {
    super(connection, scrolls, script, KeyRequest.NONE);
  }

  private static SQLException refusal() {
    return Errors.unsupported("setting a parameter by its name");
  }

  @Override
  public final void setNull(String name, int sqlType) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNull(String name, int sqlType, String typeName) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBoolean(String name, boolean value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setByte(String name, byte value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setShort(String name, short value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setInt(String name, int value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setLong(String name, long value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setFloat(String name, float value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setDouble(String name, double value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBigDecimal(String name, BigDecimal value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setString(String name, String value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNString(String name, String value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBytes(String name, byte[] value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setDate(String name, Date value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setTime(String name, Time value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setTimestamp(String name, Timestamp value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setObject(String name, Object value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBlob(String name, Blob value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setClob(String name, Clob value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNClob(String name, NClob value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setURL(String name, URL value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setRowId(String name, RowId value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setSQLXML(String name, SQLXML value) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setDate(String name, Date value, Calendar calendar) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setTime(String name, Time value, Calendar calendar) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setTimestamp(String name, Timestamp value, Calendar calendar)
      throws SQLException {
    throw refusal();
  }

  @Override
  public final void setObject(String name, Object value, int sqlType) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setObject(String name, Object value, int sqlType, int scale)
      throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBinaryStream(String name, InputStream in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBinaryStream(String name, InputStream in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBinaryStream(String name, InputStream in, int length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBlob(String name, InputStream in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setBlob(String name, InputStream in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setAsciiStream(String name, InputStream in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setAsciiStream(String name, InputStream in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setAsciiStream(String name, InputStream in, int length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setCharacterStream(String name, Reader in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setCharacterStream(String name, Reader in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setCharacterStream(String name, Reader in, int length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNCharacterStream(String name, Reader in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNCharacterStream(String name, Reader in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setClob(String name, Reader in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setClob(String name, Reader in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNClob(String name, Reader in) throws SQLException {
    throw refusal();
  }

  @Override
  public final void setNClob(String name, Reader in, long length) throws SQLException {
    throw refusal();
  }

  @Override
  public final void registerOutParameter(String name, int sqlType) throws SQLException {
    throw refusal();
  }

  @Override
  public final void registerOutParameter(String name, int sqlType, int scale) throws SQLException {
    throw refusal();
  }

  @Override
  public final void registerOutParameter(String name, int sqlType, String typeName)
      throws SQLException {
    throw refusal();
  }
}

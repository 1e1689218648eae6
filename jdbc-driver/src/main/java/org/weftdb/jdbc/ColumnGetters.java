package org.weftdb.jdbc;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.Ref;
import java.sql.ResultSetMetaData;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.Calendar;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The getters that take a column's number. */
abstract class ColumnGetters extends LabelledGetters {
  final RowOwner owner;
  private final Header header;
  private boolean wasNull;

  ColumnGetters(RowOwner owner, Header header) {
    this.owner = owner;
    this.header = header;
  }

  abstract void checkOpen() throws SQLException;

  /** Returns the current row, if there is one. */
  abstract @Nullable Object[] row() throws SQLException;

  private @Nullable Object stored(int column) throws SQLException {
    Object value = row()[Errors.checkIndex("column", column, header.getColumnCount())];
    wasNull = value == null;
    return value;
  }

  /** Returns the stored value itself if it is of the class, so an array must then be copied. */
  private <T> @Nullable T read(int column, Class<T> target, @Nullable Calendar calendar)
      throws SQLException {
    Object value = stored(column);
    return target.cast(
        value == null || value.getClass() == target
            ? value
            : Outbound.convert(value, header.type(column), target, calendar, owner.zone()));
  }

  @Override
  public final boolean wasNull() throws SQLException {
    checkOpen();
    return wasNull;
  }

  @Override
  public final ResultSetMetaData getMetaData() throws SQLException {
    checkOpen();
    return header;
  }

  @Override
  public final int findColumn(String label) throws SQLException {
    checkOpen();
    return header.find(label);
  }

  @Override
  public final @Nullable Object getObject(int column) throws SQLException {
    return getObject(column, Object.class);
  }

  @Override
  public final @Nullable Object getObject(int column, Map<String, Class<?>> map)
      throws SQLException {
    Outbound.checkNoMap(map);
    return getObject(column);
  }

  @Override
  public final <T> @Nullable T getObject(int column, @Nullable Class<T> type) throws SQLException {
    Class<T> target = Outbound.boxed(Errors.checkNotNull("the class", type));
    Object value = stored(column);
    return value == null
        ? null
        : target.cast(Outbound.convert(value, header.type(column), target, null, owner.zone()));
  }

  @Override
  public final boolean getBoolean(int column) throws SQLException {
    Boolean value = read(column, Boolean.class, null);
    return value != null && value;
  }

  @Override
  public final byte getByte(int column) throws SQLException {
    Byte value = read(column, Byte.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public final short getShort(int column) throws SQLException {
    Short value = read(column, Short.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public final int getInt(int column) throws SQLException {
    Integer value = read(column, Integer.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public final long getLong(int column) throws SQLException {
    Long value = read(column, Long.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public final float getFloat(int column) throws SQLException {
    Float value = read(column, Float.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public final double getDouble(int column) throws SQLException {
    Double value = read(column, Double.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public final @Nullable String getString(int column) throws SQLException {
    return read(column, String.class, null);
  }

  @Override
  public final @Nullable String getNString(int column) throws SQLException {
    return read(column, String.class, null);
  }

  @Override
  public final @Nullable BigDecimal getBigDecimal(int column) throws SQLException {
    return read(column, BigDecimal.class, null);
  }

  @Override
  public final @Nullable Date getDate(int column) throws SQLException {
    return read(column, Date.class, null);
  }

  @Override
  public final @Nullable Time getTime(int column) throws SQLException {
    return read(column, Time.class, null);
  }

  @Override
  public final @Nullable Timestamp getTimestamp(int column) throws SQLException {
    return read(column, Timestamp.class, null);
  }

  @Override
  public final @Nullable Array getArray(int column) throws SQLException {
    return read(column, Array.class, null);
  }

  @Override
  public final @Nullable Blob getBlob(int column) throws SQLException {
    return read(column, Blob.class, null);
  }

  @Override
  public final @Nullable Clob getClob(int column) throws SQLException {
    return read(column, Clob.class, null);
  }

  @Override
  public final @Nullable NClob getNClob(int column) throws SQLException {
    return read(column, NClob.class, null);
  }

  @Override
  public final @Nullable URL getURL(int column) throws SQLException {
    return read(column, URL.class, null);
  }

  @Override
  public final @Nullable Reader getCharacterStream(int column) throws SQLException {
    return read(column, Reader.class, null);
  }

  @Override
  public final @Nullable Reader getNCharacterStream(int column) throws SQLException {
    return read(column, Reader.class, null);
  }

  @Override
  public final @Nullable InputStream getBinaryStream(int column) throws SQLException {
    return read(column, InputStream.class, null);
  }

  @Override
  public final @Nullable Date getDate(int column, @Nullable Calendar calendar) throws SQLException {
    return read(column, Date.class, calendar);
  }

  @Override
  public final @Nullable Time getTime(int column, @Nullable Calendar calendar) throws SQLException {
    return read(column, Time.class, calendar);
  }

  @Override
  public final @Nullable Timestamp getTimestamp(int column, @Nullable Calendar calendar)
      throws SQLException {
    return read(column, Timestamp.class, calendar);
  }

  @Override
  public final byte @Nullable [] getBytes(int column) throws SQLException {
    byte[] bytes = read(column, byte[].class, null);
    return bytes == null ? null : bytes.clone();
  }

  @Override
  public final @Nullable InputStream getAsciiStream(int column) throws SQLException {
    String text = getString(column);
    return text == null ? null : Streams.asAscii(text);
  }

  @Deprecated
  @Override
  public final @Nullable BigDecimal getBigDecimal(int column, int scale) throws SQLException {
    BigDecimal value = getBigDecimal(column);
    return value == null ? null : value.setScale(scale, RoundingMode.HALF_UP);
  }

  @Deprecated
  @Override
  public final InputStream getUnicodeStream(int column) throws SQLException {
    throw Errors.unsupported("getUnicodeStream");
  }

  @Override
  public final Ref getRef(int column) throws SQLException {
    throw Errors.unsupported("Ref");
  }

  @Override
  public final RowId getRowId(int column) throws SQLException {
    throw Errors.unsupported("RowId");
  }

  @Override
  public final SQLXML getSQLXML(int column) throws SQLException {
    throw Errors.unsupported("SQLXML");
  }
}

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
import java.sql.SQLWarning;
import java.sql.SQLXML;
import java.sql.Statement;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.ResultCursor;

/**
 * A cursor over rows. A scrollable one has them all; a forward-only one has a batch, and fetches
 * the next when it has passed that.
 */
final class WeftResultSet extends ReadOnlyResultSet {
  private final ResultSetOwner owner;
  private final WeftResultSetMetaData metaData;
  private final boolean scrolls;
  private List<@Nullable Object[]> batch;
  private @Nullable ResultCursor rest;

  /** The batch after this one, where a question about the end has fetched it early. */
  private List<@Nullable Object[]> ahead = List.of();

  /** The number of rows in earlier batches. */
  private long passed;

  /** The place in the batch: -1 before the first row, and its size after the last. */
  private int position = -1;

  private @Nullable Object @Nullable [] row;
  private boolean wasNull;
  private int fetchSize;
  private int fetchDirection = FETCH_FORWARD;
  private boolean closed;

  WeftResultSet(
      ResultSetOwner owner,
      WeftResultSetMetaData metaData,
      List<@Nullable Object[]> firstRows,
      @Nullable ResultCursor rest,
      boolean scrolls) {
    this.owner = owner;
    this.metaData = metaData;
    this.batch = firstRows;
    this.rest = rest;
    this.scrolls = scrolls;
    this.fetchSize = owner instanceof WeftStatement statement ? statement.fetchSize() : 0;
  }

  private void checkOpen() throws SQLException {
    owner.checkOpen();
    if (closed) {
      throw Errors.closed("result set");
    }
  }

  private @Nullable Object[] row() throws SQLException {
    checkOpen();
    if (row == null) {
      throw Errors.badCursor(
          position < 0 ? "there is no current row: call next first" : "there is no current row");
    }
    return row;
  }

  @Override
  public boolean next() throws SQLException {
    checkOpen();
    if (position + 1 == batch.size() && hasAnotherBatch()) {
      passed += batch.size();
      batch = ahead;
      ahead = List.of();
      position = -1;
    }
    return moveTo(position + 1L);
  }

  private boolean hasAnotherBatch() throws SQLException {
    ResultCursor cursor = rest;
    if (ahead.isEmpty() && cursor != null) {
      ahead = connection().ask(session -> session.fetch(cursor));
      if (ahead.isEmpty()) {
        rest = null;
      }
    }
    return !ahead.isEmpty();
  }

  /** Only a statement's results come in batches. */
  private WeftConnection connection() {
    return ((WeftStatement) owner).connection;
  }

  private boolean moveTo(long target) {
    position = (int) Math.max(-1, Math.min(target, batch.size()));
    row = position >= 0 && position < batch.size() ? batch.get(position) : null;
    return row != null;
  }

  private boolean scrollTo(long target) throws SQLException {
    checkOpen();
    if (!scrolls) {
      throw Errors.badCursor("the result set is forward-only: ask for TYPE_SCROLL_INSENSITIVE");
    }
    return moveTo(target);
  }

  @Override
  public boolean previous() throws SQLException {
    return relative(-1);
  }

  @Override
  public boolean relative(int rows) throws SQLException {
    return scrollTo((long) position + rows);
  }

  @Override
  public boolean absolute(int number) throws SQLException {
    return scrollTo(number >= 0 ? number - 1L : (long) batch.size() + number);
  }

  @Override
  public boolean first() throws SQLException {
    return absolute(1);
  }

  @Override
  public boolean last() throws SQLException {
    return absolute(-1);
  }

  @Override
  public void beforeFirst() throws SQLException {
    scrollTo(-1);
  }

  @Override
  public void afterLast() throws SQLException {
    scrollTo(batch.size());
  }

  @Override
  public int getRow() throws SQLException {
    checkOpen();
    return row == null ? 0 : (int) Math.min(passed + position + 1, Integer.MAX_VALUE);
  }

  @Override
  public boolean isBeforeFirst() throws SQLException {
    checkOpen();
    return position < 0 && !batch.isEmpty();
  }

  @Override
  public boolean isAfterLast() throws SQLException {
    checkOpen();
    return position == batch.size() && !batch.isEmpty();
  }

  @Override
  public boolean isFirst() throws SQLException {
    return getRow() == 1;
  }

  @Override
  public boolean isLast() throws SQLException {
    checkOpen();
    return row != null && position + 1 == batch.size() && !hasAnotherBatch();
  }

  /** Closes this on its statement's behalf. */
  void release() throws SQLException {
    closed = true;
    row = null;
    batch = List.of();
    ResultCursor cursor = rest;
    if (cursor != null) {
      rest = null;
      ahead = List.of();
      connection().discard(cursor);
    }
  }

  @Override
  public void close() throws SQLException {
    if (!closed) {
      release();
      if (owner instanceof WeftStatement statement) {
        statement.resultClosed();
      }
    }
  }

  @Override
  public boolean isClosed() {
    return closed || owner.isClosed();
  }

  @Override
  public @Nullable Statement getStatement() throws SQLException {
    checkOpen();
    return owner instanceof Statement statement ? statement : null;
  }

  @Override
  public int getType() throws SQLException {
    checkOpen();
    return scrolls ? TYPE_SCROLL_INSENSITIVE : TYPE_FORWARD_ONLY;
  }

  @Override
  public int getConcurrency() throws SQLException {
    checkOpen();
    return CONCUR_READ_ONLY;
  }

  @Override
  public int getHoldability() throws SQLException {
    checkOpen();
    return HOLD_CURSORS_OVER_COMMIT;
  }

  @Override
  public int getFetchSize() throws SQLException {
    checkOpen();
    return fetchSize;
  }

  @Override
  public void setFetchSize(int rows) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the fetch size", rows);
    fetchSize = rows;
  }

  @Override
  public int getFetchDirection() throws SQLException {
    checkOpen();
    return fetchDirection;
  }

  @Override
  public void setFetchDirection(int direction) throws SQLException {
    checkOpen();
    if (WeftStatement.checkDirection(direction) != FETCH_FORWARD) {
      scrollTo(position);
    }
    fetchDirection = direction;
  }

  @Override
  public String getCursorName() throws SQLException {
    throw Errors.unsupported("a named cursor");
  }

  @Override
  public @Nullable SQLWarning getWarnings() throws SQLException {
    checkOpen();
    return null;
  }

  @Override
  public void clearWarnings() throws SQLException {
    checkOpen();
  }

  private @Nullable Object stored(int column) throws SQLException {
    Object value = row()[Errors.checkIndex("column", column, metaData.getColumnCount())];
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
            : ResultConverter.convert(
                value, metaData.type(column), target, calendar, owner.zone()));
  }

  @Override
  public boolean wasNull() throws SQLException {
    checkOpen();
    return wasNull;
  }

  @Override
  public ResultSetMetaData getMetaData() throws SQLException {
    checkOpen();
    return metaData;
  }

  @Override
  public int findColumn(String label) throws SQLException {
    checkOpen();
    return metaData.find(label);
  }

  @Override
  public @Nullable Object getObject(int column) throws SQLException {
    return getObject(column, Object.class);
  }

  @Override
  public @Nullable Object getObject(int column, Map<String, Class<?>> map) throws SQLException {
    ResultConverter.checkNoMap(map);
    return getObject(column);
  }

  @Override
  public <T> @Nullable T getObject(int column, @Nullable Class<T> type) throws SQLException {
    Class<T> target = ResultConverter.boxed(Errors.checkNotNull("the class", type));
    Object value = stored(column);
    return value == null
        ? null
        : target.cast(
            ResultConverter.convert(value, metaData.type(column), target, null, owner.zone()));
  }

  @Override
  public boolean getBoolean(int column) throws SQLException {
    Boolean value = read(column, Boolean.class, null);
    return value != null && value;
  }

  @Override
  public byte getByte(int column) throws SQLException {
    Byte value = read(column, Byte.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public short getShort(int column) throws SQLException {
    Short value = read(column, Short.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public int getInt(int column) throws SQLException {
    Integer value = read(column, Integer.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public long getLong(int column) throws SQLException {
    Long value = read(column, Long.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public float getFloat(int column) throws SQLException {
    Float value = read(column, Float.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public double getDouble(int column) throws SQLException {
    Double value = read(column, Double.class, null);
    return value == null ? 0 : value;
  }

  @Override
  public @Nullable String getString(int column) throws SQLException {
    return read(column, String.class, null);
  }

  @Override
  public @Nullable String getNString(int column) throws SQLException {
    return read(column, String.class, null);
  }

  @Override
  public @Nullable BigDecimal getBigDecimal(int column) throws SQLException {
    return read(column, BigDecimal.class, null);
  }

  @Override
  public @Nullable Date getDate(int column) throws SQLException {
    return read(column, Date.class, null);
  }

  @Override
  public @Nullable Time getTime(int column) throws SQLException {
    return read(column, Time.class, null);
  }

  @Override
  public @Nullable Timestamp getTimestamp(int column) throws SQLException {
    return read(column, Timestamp.class, null);
  }

  @Override
  public @Nullable Array getArray(int column) throws SQLException {
    return read(column, Array.class, null);
  }

  @Override
  public @Nullable Blob getBlob(int column) throws SQLException {
    return read(column, Blob.class, null);
  }

  @Override
  public @Nullable Clob getClob(int column) throws SQLException {
    return read(column, Clob.class, null);
  }

  @Override
  public @Nullable NClob getNClob(int column) throws SQLException {
    return read(column, NClob.class, null);
  }

  @Override
  public @Nullable URL getURL(int column) throws SQLException {
    return read(column, URL.class, null);
  }

  @Override
  public @Nullable Reader getCharacterStream(int column) throws SQLException {
    return read(column, Reader.class, null);
  }

  @Override
  public @Nullable Reader getNCharacterStream(int column) throws SQLException {
    return read(column, Reader.class, null);
  }

  @Override
  public @Nullable InputStream getBinaryStream(int column) throws SQLException {
    return read(column, InputStream.class, null);
  }

  @Override
  public @Nullable Date getDate(int column, @Nullable Calendar calendar) throws SQLException {
    return read(column, Date.class, calendar);
  }

  @Override
  public @Nullable Time getTime(int column, @Nullable Calendar calendar) throws SQLException {
    return read(column, Time.class, calendar);
  }

  @Override
  public @Nullable Timestamp getTimestamp(int column, @Nullable Calendar calendar)
      throws SQLException {
    return read(column, Timestamp.class, calendar);
  }

  @Override
  public byte @Nullable [] getBytes(int column) throws SQLException {
    byte[] bytes = read(column, byte[].class, null);
    return bytes == null ? null : bytes.clone();
  }

  @Override
  public @Nullable InputStream getAsciiStream(int column) throws SQLException {
    String text = getString(column);
    return text == null ? null : StreamParameters.asAscii(text);
  }

  @Deprecated
  @Override
  public @Nullable BigDecimal getBigDecimal(int column, int scale) throws SQLException {
    BigDecimal value = getBigDecimal(column);
    return value == null ? null : value.setScale(scale, RoundingMode.HALF_UP);
  }

  @Deprecated
  @Override
  public InputStream getUnicodeStream(int column) throws SQLException {
    throw Errors.unsupported("getUnicodeStream");
  }

  @Override
  public Ref getRef(int column) throws SQLException {
    throw Errors.unsupported("Ref");
  }

  @Override
  public RowId getRowId(int column) throws SQLException {
    throw Errors.unsupported("RowId");
  }

  @Override
  public SQLXML getSQLXML(int column) throws SQLException {
    throw Errors.unsupported("SQLXML");
  }

  @Override
  public @Nullable String getString(String label) throws SQLException {
    return getString(findColumn(label));
  }

  @Override
  public @Nullable String getNString(String label) throws SQLException {
    return getNString(findColumn(label));
  }

  @Override
  public boolean getBoolean(String label) throws SQLException {
    return getBoolean(findColumn(label));
  }

  @Override
  public byte getByte(String label) throws SQLException {
    return getByte(findColumn(label));
  }

  @Override
  public short getShort(String label) throws SQLException {
    return getShort(findColumn(label));
  }

  @Override
  public int getInt(String label) throws SQLException {
    return getInt(findColumn(label));
  }

  @Override
  public long getLong(String label) throws SQLException {
    return getLong(findColumn(label));
  }

  @Override
  public float getFloat(String label) throws SQLException {
    return getFloat(findColumn(label));
  }

  @Override
  public double getDouble(String label) throws SQLException {
    return getDouble(findColumn(label));
  }

  @Override
  public @Nullable BigDecimal getBigDecimal(String label) throws SQLException {
    return getBigDecimal(findColumn(label));
  }

  @Override
  public byte @Nullable [] getBytes(String label) throws SQLException {
    return getBytes(findColumn(label));
  }

  @Override
  public @Nullable Date getDate(String label) throws SQLException {
    return getDate(findColumn(label));
  }

  @Override
  public @Nullable Time getTime(String label) throws SQLException {
    return getTime(findColumn(label));
  }

  @Override
  public @Nullable Timestamp getTimestamp(String label) throws SQLException {
    return getTimestamp(findColumn(label));
  }

  @Override
  public @Nullable Object getObject(String label) throws SQLException {
    return getObject(findColumn(label));
  }

  @Override
  public @Nullable Array getArray(String label) throws SQLException {
    return getArray(findColumn(label));
  }

  @Override
  public @Nullable Blob getBlob(String label) throws SQLException {
    return getBlob(findColumn(label));
  }

  @Override
  public @Nullable Clob getClob(String label) throws SQLException {
    return getClob(findColumn(label));
  }

  @Override
  public @Nullable NClob getNClob(String label) throws SQLException {
    return getNClob(findColumn(label));
  }

  @Override
  public @Nullable URL getURL(String label) throws SQLException {
    return getURL(findColumn(label));
  }

  @Override
  public @Nullable Reader getCharacterStream(String label) throws SQLException {
    return getCharacterStream(findColumn(label));
  }

  @Override
  public @Nullable Reader getNCharacterStream(String label) throws SQLException {
    return getNCharacterStream(findColumn(label));
  }

  @Override
  public Ref getRef(String label) throws SQLException {
    return getRef(findColumn(label));
  }

  @Override
  public RowId getRowId(String label) throws SQLException {
    return getRowId(findColumn(label));
  }

  @Override
  public SQLXML getSQLXML(String label) throws SQLException {
    return getSQLXML(findColumn(label));
  }

  @Override
  public @Nullable Date getDate(String label, @Nullable Calendar calendar) throws SQLException {
    return getDate(findColumn(label), calendar);
  }

  @Override
  public @Nullable Time getTime(String label, @Nullable Calendar calendar) throws SQLException {
    return getTime(findColumn(label), calendar);
  }

  @Override
  public @Nullable Timestamp getTimestamp(String label, @Nullable Calendar calendar)
      throws SQLException {
    return getTimestamp(findColumn(label), calendar);
  }

  @Override
  public @Nullable Object getObject(String label, Map<String, Class<?>> map) throws SQLException {
    return getObject(findColumn(label), map);
  }

  @Override
  public <T> @Nullable T getObject(String label, Class<T> type) throws SQLException {
    return getObject(findColumn(label), type);
  }

  @Override
  public @Nullable InputStream getAsciiStream(String label) throws SQLException {
    return getAsciiStream(findColumn(label));
  }

  @Override
  public @Nullable InputStream getBinaryStream(String label) throws SQLException {
    return getBinaryStream(findColumn(label));
  }

  @Deprecated
  @Override
  public @Nullable BigDecimal getBigDecimal(String label, int scale) throws SQLException {
    return getBigDecimal(findColumn(label), scale);
  }

  @Deprecated
  @Override
  public InputStream getUnicodeStream(String label) throws SQLException {
    return getUnicodeStream(findColumn(label));
  }
}

package org.weftdb.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Caller;

/** The settings of a statement, which have nothing to do with what it last ran. */
abstract class StatementOptions extends SelfWrapper implements Statement, RowOwner {
  final WeftConnection connection;
  final Caller caller = new Caller();
  private int fetchSize;
  private int fetchDirection = ResultSet.FETCH_FORWARD;
  private boolean poolable = this instanceof PreparedStatement;

  StatementOptions(WeftConnection connection, boolean scrolls) {
    this.connection = connection;
    caller.wholeResults = scrolls;
  }

  @Override
  public abstract boolean isClosed();

  @Override
  public final ZoneId zone() {
    return connection.zone();
  }

  final int fetchSize() {
    return fetchSize;
  }

  @Override
  public final Connection getConnection() throws SQLException {
    checkOpen();
    return connection;
  }

  @Override
  public final int getQueryTimeout() throws SQLException {
    checkOpen();
    return (int) TimeUnit.NANOSECONDS.toSeconds(caller.timeoutNanos);
  }

  @Override
  public final void setQueryTimeout(int seconds) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the time-out", seconds);
    caller.timeoutNanos = TimeUnit.SECONDS.toNanos(seconds);
  }

  @Override
  public final void cancel() throws SQLException {
    checkOpen();
    connection.cancel(caller);
  }

  @Override
  public final int getMaxRows() throws SQLException {
    return (int) Math.min(getLargeMaxRows(), Integer.MAX_VALUE);
  }

  @Override
  public final long getLargeMaxRows() throws SQLException {
    checkOpen();
    return caller.maxRows;
  }

  @Override
  public final void setMaxRows(int rows) throws SQLException {
    setLargeMaxRows(rows);
  }

  @Override
  public final void setLargeMaxRows(long rows) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the number of rows", rows);
    caller.maxRows = rows;
  }

  @Override
  public final int getMaxFieldSize() throws SQLException {
    checkOpen();
    return 0;
  }

  @Override
  public final void setMaxFieldSize(int bytes) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the size", bytes);
    if (bytes != 0) {
      throw Errors.unsupported("cutting values to a maximum field size");
    }
  }

  @Override
  public final int getFetchSize() throws SQLException {
    checkOpen();
    return fetchSize;
  }

  @Override
  public final void setFetchSize(int rows) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the fetch size", rows);
    fetchSize = rows;
  }

  @Override
  public final int getFetchDirection() throws SQLException {
    checkOpen();
    return fetchDirection;
  }

  @Override
  public final void setFetchDirection(int direction) throws SQLException {
    checkOpen();
    fetchDirection = checkDirection(direction);
  }

  static int checkDirection(int direction) throws SQLException {
    if (direction < ResultSet.FETCH_FORWARD || direction > ResultSet.FETCH_UNKNOWN) {
      throw Errors.invalid("there is no fetch direction " + direction);
    }
    return direction;
  }

  @Override
  public final int getResultSetType() throws SQLException {
    checkOpen();
    return caller.wholeResults ? ResultSet.TYPE_SCROLL_INSENSITIVE : ResultSet.TYPE_FORWARD_ONLY;
  }

  @Override
  public final int getResultSetConcurrency() throws SQLException {
    checkOpen();
    return ResultSet.CONCUR_READ_ONLY;
  }

  @Override
  public final int getResultSetHoldability() throws SQLException {
    checkOpen();
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  @Override
  public final boolean isPoolable() throws SQLException {
    checkOpen();
    return poolable;
  }

  @Override
  public final void setPoolable(boolean poolable) throws SQLException {
    checkOpen();
    this.poolable = poolable;
  }

  /** Does nothing: escapes in braces are part of the grammar, and mean nothing else. */
  @Override
  public final void setEscapeProcessing(boolean on) throws SQLException {
    checkOpen();
  }

  @Override
  public final void setCursorName(String name) throws SQLException {
    throw Errors.unsupported("a named cursor");
  }

  @Override
  public final @Nullable SQLWarning getWarnings() throws SQLException {
    checkOpen();
    return null;
  }

  @Override
  public final void clearWarnings() throws SQLException {
    checkOpen();
  }
}

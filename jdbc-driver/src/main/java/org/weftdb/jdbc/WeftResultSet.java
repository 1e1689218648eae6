package org.weftdb.jdbc;

import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Stream;

/**
 * A cursor over rows. A scrollable one has them all; a forward-only one has a batch, and fetches
 * the next when it has passed that.
 */
final class WeftResultSet extends ColumnGetters {
  private final boolean scrolls;
  private List<@Nullable Object[]> batch;
  private @Nullable Stream rest;

  /** The batch after this one, where a question about the end has fetched it early. */
  private List<@Nullable Object[]> ahead = List.of();

  /** The number of rows in earlier batches. */
  private long passed;

  /** The place in the batch: -1 before the first row, and its size after the last. */
  private int position = -1;

  private @Nullable Object @Nullable [] row;
  private int fetchSize;
  private int fetchDirection = FETCH_FORWARD;
  private boolean closed;

  WeftResultSet(
      RowOwner owner,
      Header header,
      List<@Nullable Object[]> firstRows,
      @Nullable Stream rest,
      boolean scrolls) {
    super(owner, header);
    this.batch = firstRows;
    this.rest = rest;
    this.scrolls = scrolls;
    this.fetchSize = owner instanceof WeftStatement statement ? statement.fetchSize() : 0;
  }

  @Override
  void checkOpen() throws SQLException {
    owner.checkOpen();
    if (closed) {
      throw Errors.closed("result set");
    }
  }

  @Override
  @Nullable Object[] row() throws SQLException {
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
    Stream stream = rest;
    if (ahead.isEmpty() && stream != null) {
      ahead = connection().ask(session -> session.fetch(stream));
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
    Stream stream = rest;
    if (stream != null) {
      rest = null;
      ahead = List.of();
      connection().discard(stream);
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
    if (StatementOptions.checkDirection(direction) != FETCH_FORWARD) {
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
}

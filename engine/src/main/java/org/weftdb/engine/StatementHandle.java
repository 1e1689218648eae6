package org.weftdb.engine;

/**
 * What a client runs statements through: it bounds them, hears their notices, and is what {@link
 * Session#cancel(StatementHandle)} goes by. Any number can share a session.
 */
public final class StatementHandle {
  final NoticeListener listener;
  private final boolean wholeResults;
  private long timeoutNanos;
  private long maxRows;
  private volatile boolean closed;

  /**
   * Makes one with no bounds.
   *
   * @param wholeResults whether all of a query's rows are made before it returns
   */
  public StatementHandle(NoticeListener listener, boolean wholeResults) {
    this.listener = listener;
    this.wholeResults = wholeResults;
  }

  /** Whether all of a query's rows are made before it returns. */
  public boolean wholeResults() {
    return wholeResults;
  }

  /** Returns how long a statement may take, or zero to go by {@code statement_timeout}. */
  public long timeoutNanos() {
    return timeoutNanos;
  }

  /** Sets {@link #timeoutNanos}. */
  public void setTimeoutNanos(long nanos) {
    timeoutNanos = nanos;
  }

  /** Returns the most rows wanted of a query, or zero for all. */
  public long maxRows() {
    return maxRows;
  }

  /** Sets {@link #maxRows}. */
  public void setMaxRows(long rows) {
    maxRows = rows;
  }

  /** Wants nothing more, not even of a statement that another thread is just starting. */
  public void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }
}

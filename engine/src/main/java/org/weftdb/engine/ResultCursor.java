package org.weftdb.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.engine.transaction.OpenQuery;
import org.weftdb.engine.transaction.TransactionControl;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.session.Result;

/**
 * The rows of a large result that have not been handed over; see {@link Session#fetch}. While it is
 * <i>live</i> they are made on demand, in the transaction of their query. Before anything happens
 * that would change them, it <i>holds</i> them all in memory. Guarded by the session's lock.
 */
public final class ResultCursor extends OpenQuery {
  private static final int BATCH_ROWS = 1024;
  private static final long BATCH_BYTES = 4L << 20;

  /** Rows that were made and never handed over must not look like the end of the result. */
  @SuppressWarnings("StaticAssignmentOfThrowable") // For when there is no memory to make one.
  private static final SqlError ROWS_LOST =
      SqlState.OUT_OF_MEMORY.error("the rest of the result is gone: memory ran out in making it");

  final StatementHandle handle;
  private final TransactionControl transactions;
  private final Result source;
  private final String text;
  private long wanted;
  private boolean live = true;
  private List<@Nullable Object[]> held = List.of();

  /** What the reader meets after the held rows. */
  private @Nullable RuntimeException failure;

  ResultCursor(
      TransactionControl transactions,
      Result source,
      String text,
      StatementHandle handle,
      long wanted) {
    this.transactions = transactions;
    this.source = source;
    this.text = text;
    this.handle = handle;
    this.wanted = wanted;
  }

  /**
   * Adds to an empty list a batch of a source's rows, or else {@code all} of them, but no more than
   * are {@code wanted}. Returns whether more may follow.
   */
  static boolean read(Result source, long wanted, boolean all, List<@Nullable Object[]> rows) {
    int mostRows = all ? Integer.MAX_VALUE : BATCH_ROWS;
    long mostBytes = all ? Limits.OPERATOR_BYTES : BATCH_BYTES;
    for (long bytes = 0; rows.size() < mostRows && bytes < mostBytes; ) {
      @Nullable Object[] row = rows.size() == wanted ? null : source.next();
      if (row == null) {
        return false;
      }
      // One row is always allowed, so most queries never pay for measuring.
      bytes += rows.isEmpty() ? 0 : Result.sizeBytes(row);
      rows.add(row);
    }
    if (all) {
      throw Limits.outOfMemory("a result that cannot be streamed", Limits.OPERATOR_BYTES);
    }
    return true;
  }

  /** Returns the next rows, or none after the last. */
  List<@Nullable Object[]> fetch() {
    if (!live) {
      return takeHeld();
    }
    try {
      return advance(false);
    } catch (RuntimeException e) {
      fail(e);
      throw e;
    } catch (Error e) {
      cut(ROWS_LOST);
      throw e;
    } finally {
      if (!live) {
        transactions.detach(this);
      }
    }
  }

  /** Drops the rows that are left. */
  void discard() {
    boolean wasLive = live;
    cut(null);
    if (wasLive) {
      transactions.detach(this);
    }
  }

  @Override
  protected void hold() {
    try {
      held = advance(true);
    } catch (RuntimeException e) {
      fail(e);
    } catch (OutOfMemoryError | StackOverflowError e) {
      cut(ROWS_LOST);
    }
  }

  @Override
  protected void cut(@Nullable RuntimeException cause) {
    live = false;
    held = List.of();
    failure = cause;
  }

  private List<@Nullable Object[]> takeHeld() {
    List<@Nullable Object[]> rows = held;
    held = List.of();
    if (rows.isEmpty() && failure != null) {
      throw failure;
    }
    return rows;
  }

  private List<@Nullable Object[]> advance(boolean all) {
    transactions.startStatement(text, handle.timeoutNanos());
    try {
      List<@Nullable Object[]> rows = new ArrayList<>();
      live = read(source, wanted, all, rows);
      wanted -= rows.size();
      return rows;
    } finally {
      transactions.beforeShowing();
    }
  }

  private void fail(RuntimeException cause) {
    cut(cause);
    if (cause instanceof Conflict conflict) {
      transactions.abort(conflict);
    }
  }
}

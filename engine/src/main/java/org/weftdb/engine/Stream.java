package org.weftdb.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.session.Result;

/**
 * The rows of a large result that have not been handed over. While it is <i>live</i> they are made
 * on demand, in the transaction of their query. Before anything happens that would change them, the
 * session has the stream <i>hold</i> them all in memory. Guarded by the session's lock.
 */
public final class Stream {
  private static final int BATCH_ROWS = 1024;
  private static final long BATCH_BYTES = 4L << 20;

  final Caller caller;
  final String text;
  private final Result source;
  private long wanted;
  private boolean live = true;
  private List<@Nullable Object[]> held = List.of();

  /** What the reader meets after the held rows. */
  private @Nullable RuntimeException failure;

  Stream(Result source, String text, Caller caller, long maxRows) {
    this.source = source;
    this.text = text;
    this.caller = caller;
    this.wanted = maxRows == 0 ? Long.MAX_VALUE : maxRows;
  }

  boolean isLive() {
    return live;
  }

  /** Returns the next rows, or none after the last. */
  List<@Nullable Object[]> next() {
    if (live) {
      return make(BATCH_ROWS, BATCH_BYTES);
    }
    List<@Nullable Object[]> rows = held;
    held = List.of();
    if (rows.isEmpty() && failure != null) {
      throw failure;
    }
    return rows;
  }

  /** Makes all the rows that remain. */
  List<@Nullable Object[]> all() {
    List<@Nullable Object[]> rows = make(Integer.MAX_VALUE, Limits.OPERATOR_BYTES);
    if (live) {
      throw Limits.outOfMemory("a result that cannot be streamed", Limits.OPERATOR_BYTES);
    }
    return rows;
  }

  /** Makes all the rows that remain, and keeps them for {@link #next}. */
  List<@Nullable Object[]> hold() {
    held = all();
    return held;
  }

  /** Ends the stream early. A reader that asks for more gets {@code cause}, if there is one. */
  void cut(@Nullable RuntimeException cause) {
    live = false;
    held = List.of();
    failure = cause;
  }

  private List<@Nullable Object[]> make(int mostRows, long mostBytes) {
    List<@Nullable Object[]> rows = new ArrayList<>(4);
    long bytes = 0;
    while (rows.size() < mostRows && bytes < mostBytes) {
      @Nullable Object[] row = wanted-- == 0 ? null : source.next();
      if (row == null) {
        live = false;
        break;
      }
      // One row is always allowed, so most queries never pay for measuring.
      bytes += rows.isEmpty() ? 0 : Result.sizeBytes(row);
      rows.add(row);
    }
    return rows;
  }
}

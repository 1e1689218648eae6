package org.weftdb.engine;

/** Who runs a statement, and within what bounds. {@link Session#cancel} goes by its identity. */
public final class Caller {
  /** How long a statement may take, or zero to go by {@code statement_timeout}. */
  public long timeoutNanos;

  /** The most rows wanted of a query, or zero for all. */
  public long maxRows;

  /** Whether all of a query's rows are made before it returns. */
  public boolean wholeResults;

  /** Whether it wants nothing more, not even of a statement that it was just starting. */
  public volatile boolean closed;
}

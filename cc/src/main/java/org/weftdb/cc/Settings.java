package org.weftdb.cc;

/**
 * How a store is run.
 *
 * @param protocol the name of a concurrency-control protocol
 * @param granularity what a conflict is
 * @param waits whether a second writer waits its turn, or nobody ever waits
 * @param order the order in time that the serial order respects
 * @param versions whether a read may take an older version
 * @param rows where settled rows live
 * @param lockTimeoutNanos the longest wait, or zero for no limit
 * @param workers how many threads a protocol may run programs on
 */
public record Settings(
    String protocol,
    Granularity granularity,
    boolean waits,
    Order order,
    Versions versions,
    Rows rows,
    long lockTimeoutNanos,
    int workers) {

  /** What a URL without options means. */
  public static final Settings DEFAULTS =
      new Settings(
          "son",
          Granularity.COLUMN,
          true,
          Order.REALTIME,
          Versions.MULTI,
          Rows.CHRONICLE,
          10_000_000_000L);

  /** Makes settings with a worker for each core. */
  public Settings(
      String protocol,
      Granularity granularity,
      boolean waits,
      Order order,
      Versions versions,
      Rows rows,
      long lockTimeoutNanos) {
    this(
        protocol,
        granularity,
        waits,
        order,
        versions,
        rows,
        lockTimeoutNanos,
        Runtime.getRuntime().availableProcessors());
  }

  /** What a conflict is. */
  public enum Granularity {
    COLUMN,
    /** Any two uses of one row, with no late adds. */
    ROW
  }

  /** Which finished transactions a new one must follow. */
  public enum Order {
    REALTIME,
    CONNECTION,
    NONE
  }

  /** Whether a read may take an older version. */
  public enum Versions {
    MULTI,
    SINGLE
  }

  /** Where settled rows live. */
  public enum Rows {
    CHRONICLE,
    HEAP
  }
}

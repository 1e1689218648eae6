package org.weftdb.bench.tpcc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one trial found. The names are those of the JSON.
 *
 * @param rollbacks transactions that rolled back by their own choice
 * @param aborts attempts that lost a conflict, whoever tried them again
 * @param abortRate aborts as a fraction of all attempts
 * @param waiting the fraction of the terminals' time spent waiting for locks, if that can be seen
 * @param p50Millis the median time from a request's first attempt to its end
 * @param violations the consistency conditions that did not hold
 */
public record Measurement(
    String name,
    String product,
    String mode,
    int warehouses,
    int terminals,
    double seconds,
    long commits,
    long rollbacks,
    long aborts,
    double commitsPerSecond,
    double abortRate,
    @Nullable Double waiting,
    double p50Millis,
    double p99Millis,
    List<Share> transactions,
    List<Cause> causes,
    List<String> violations) {
  /** The counts for one of the five transactions. */
  public record Share(String name, long commits, long rollbacks, long aborts) {}

  /** Where Weft's transactions met, over the warm-up and the run. */
  public record Cause(String relation, String columns, long aborts, long waits) {}
}

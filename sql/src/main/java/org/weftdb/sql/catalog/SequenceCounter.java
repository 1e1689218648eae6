package org.weftdb.sql.catalog;

/**
 * What the counter of a sequence's keyspace means.
 *
 * <p>The count is how far the last value drawn lies beyond the one before the start, in the
 * direction in which the sequence moves. So a new counter of zero gives the start, and drawing
 * raises it.
 *
 * <p>After {@code RESTART} or {@code setval(s, n, false)}, {@code n} is pending: the next to be
 * drawn, whatever the increment becomes. The counter then holds the count of {@code n} plus {@link
 * #PENDING}, which is the count of no value in the sequence's range. If the range is so wide that
 * it is, the counter holds the count of the value before {@code n}.
 */
final class SequenceCounter {
  /** The middle of the half of all counts that a sequence with the usual range never reaches. */
  private static final long PENDING = -(1L << 62);

  /** How far from the start a value can be marked as pending. */
  private static final long REACH = 1L << 61;

  private SequenceCounter() {}

  /** Returns the count at which a value has been drawn. */
  static long drawn(Sequence sequence, long value) {
    return (value - sequence.start() + sequence.increment()) * Long.signum(sequence.increment());
  }

  /** Returns the count at which a value is the next to be drawn. */
  static long pending(Sequence sequence, long value) {
    long marked = drawn(sequence, value) + PENDING;
    return value != sequence.start() && isMarked(sequence, marked)
        ? marked
        : drawn(sequence, value - sequence.increment());
  }

  /** Returns the value that a count has drawn last, or if it is marked, has pending. */
  static long value(Sequence sequence, long count) {
    return unmarkedValue(sequence, isMarked(sequence, count) ? count - PENDING : count);
  }

  static boolean isMarked(Sequence sequence, long count) {
    return count > PENDING - REACH
        && count < PENDING + REACH
        && Math.abs(sequence.increment() / REACH) == 0
        && !sequence.contains(unmarkedValue(sequence, count));
  }

  private static long unmarkedValue(Sequence sequence, long count) {
    return sequence.start() - sequence.increment() + count * Long.signum(sequence.increment());
  }
}

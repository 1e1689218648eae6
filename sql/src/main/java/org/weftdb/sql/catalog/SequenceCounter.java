package org.weftdb.sql.catalog;

/**
 * What the counter of a sequence's keyspace means.
 *
 * <p>The count is how far the last value drawn lies beyond the one before the start, in the
 * direction in which the sequence moves. So a new counter of zero gives the start, and drawing
 * raises it.
 *
 * <p>Two kinds of position have no such count. After {@code RESTART} or {@code setval(s, n,
 * false)}, {@code n} is pending: the next to be drawn, whatever the increment becomes. And the
 * value before the start may really have been drawn. These take the counts of values well outside
 * the sequence's range, with arithmetic that wraps round:
 *
 * <pre>
 * max + GAP - 1            the value before the start has been drawn
 * max + GAP + (n - min)    n is pending, within REACH of min
 * min - GAP - (max - n)    n is pending, within REACH of max
 * </pre>
 *
 * Where that leaves no count, as when the range is all of {@code bigint}, a pending value is kept
 * as the one before it having been drawn.
 */
final class SequenceCounter {
  /** A stored count can lie an increment before the range, or some failed draws after it. */
  private static final long GAP = 1L << 60;

  private static final long REACH = 1L << 61;

  private SequenceCounter() {}

  /** Returns the count at which a value has been drawn. */
  static long drawn(Sequence sequence, long value) {
    long count = count(sequence, value);
    return count == 0 && hasRoom(sequence) ? count(sequence, sequence.max() + GAP - 1) : count;
  }

  /** Returns the count at which a value is the next to be drawn. */
  static long pending(Sequence sequence, long value) {
    if (value != sequence.start() && hasRoom(sequence)) {
      if (isInReach(value - sequence.min())) {
        return count(sequence, sequence.max() + GAP + (value - sequence.min()));
      } else if (isInReach(sequence.max() - value)) {
        return count(sequence, sequence.min() - GAP - (sequence.max() - value));
      }
    }
    return count(sequence, value - sequence.increment());
  }

  /** Returns where a count stands. A value that it has drawn may be just outside the range. */
  static Sequences.Position position(Sequence sequence, long count) {
    long beforeStart = sequence.start() - sequence.increment();
    long value = beforeStart + count * Long.signum(sequence.increment());
    if (count == 0) {
      return new Sequences.Position(sequence.start(), false);
    } else if (!sequence.contains(value) && hasRoom(sequence)) {
      long above = value - sequence.max() - GAP;
      long below = sequence.min() - GAP - value;
      if (above == -1) {
        return new Sequences.Position(beforeStart, true);
      } else if (isInReach(above) || isInReach(below)) {
        return new Sequences.Position(
            isInReach(above) ? sequence.min() + above : sequence.max() - below, false);
      }
    }
    return new Sequences.Position(value, true);
  }

  private static boolean isInReach(long distance) {
    return distance >= 0 && distance < REACH;
  }

  private static boolean hasRoom(Sequence sequence) {
    return Long.compareUnsigned(sequence.max() - sequence.min(), -2 * (GAP + REACH) - 1) < 0
        && sequence.increment() / (GAP / 2) == 0;
  }

  private static long count(Sequence sequence, long value) {
    return (value - sequence.start() + sequence.increment()) * Long.signum(sequence.increment());
  }
}

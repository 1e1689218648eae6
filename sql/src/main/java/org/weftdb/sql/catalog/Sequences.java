package org.weftdb.sql.catalog;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * Draws from sequences for one connection, and remembers what it drew.
 *
 * <p>A sequence's counter is how far its last value lies beyond the one before its start, in the
 * direction in which it moves. So a new counter of zero gives the start, and drawing only raises
 * it.
 */
public final class Sequences {
  private final Catalog catalog;
  private final Map<QualifiedName, Long> drawn;
  private final AtomicReference<@Nullable Long> last;

  public Sequences(Catalog catalog) {
    this.catalog = catalog;
    this.drawn = new ConcurrentHashMap<>();
    this.last = new AtomicReference<>();
  }

  /** Makes one for another thread that works for the connection of {@code shared}. */
  public Sequences(Catalog catalog, Sequences shared) {
    this.catalog = catalog;
    this.drawn = shared.drawn;
    this.last = shared.last;
  }

  /** Does {@code nextval}. */
  public Long next(Sequence sequence) {
    catalog.transaction().noteDraw();
    Long value = draw(sequence, counter(sequence));
    drawn.put(sequence.name(), value);
    last.lazySet(value);
    return value;
  }

  private static long draw(Sequence sequence, Keyspace.Counter counter) {
    if (sequence.increment() == 1 && !sequence.cycle()) {
      long value = valueAt(sequence, counter.next());
      if (value > sequence.max() || value < sequence.min()) {
        throw exhausted(sequence);
      }
      return value;
    }
    while (true) {
      long count = counter.get();
      long previous = valueAt(sequence, count);
      long value = previous + sequence.increment();
      boolean wrapped = count != 0 && (value > previous) != (sequence.increment() > 0);
      if (wrapped || value > sequence.max() || value < sequence.min()) {
        if (!sequence.cycle()) {
          throw exhausted(sequence);
        }
        value = sequence.increment() > 0 ? sequence.min() : sequence.max();
      }
      if (counter.compareAndSet(count, countAt(sequence, value))) {
        return value;
      }
    }
  }

  private static SqlError exhausted(Sequence sequence) {
    boolean up = sequence.increment() > 0;
    return SqlState.SEQUENCE_GENERATOR_LIMIT_EXCEEDED.error(
        "nextval: reached "
            + (up ? "maximum" : "minimum")
            + " value of sequence \""
            + sequence.name().name()
            + "\" ("
            + (up ? sequence.max() : sequence.min())
            + ")");
  }

  /** Does {@code setval}: the next value is {@code value}, or if {@code called}, the one after. */
  public void set(Sequence sequence, long value, boolean called) {
    if (value < sequence.min() || value > sequence.max()) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(
          "setval: value "
              + value
              + " is out of bounds for sequence \""
              + sequence.name().name()
              + "\" ("
              + sequence.min()
              + ".."
              + sequence.max()
              + ")");
    }
    position(sequence, called ? value : value - sequence.increment());
    if (called) {
      drawn.put(sequence.name(), value);
    }
  }

  /** Makes a sequence go on as if {@code previous} were the last value drawn. */
  public void position(Sequence sequence, long previous) {
    catalog.transaction().noteDraw();
    Keyspace.Counter counter = counter(sequence);
    boolean done;
    do {
      done = counter.compareAndSet(counter.get(), countAt(sequence, previous));
    } while (!done);
  }

  /**
   * Returns {@code last_value}, {@code log_cnt} and {@code is_called}. A sequence that was set to
   * give some value next shows as having given the one before, if that is in range.
   */
  public Object[] state(Sequence sequence) {
    long count = counter(sequence).get();
    long previous = valueAt(sequence, count);
    previous = sequence.increment() == 1 ? Math.min(previous, sequence.max()) : previous;
    boolean called = count != 0 && previous >= sequence.min() && previous <= sequence.max();
    return new Object[] {called ? previous : previous + sequence.increment(), 0L, called};
  }

  /** Forgets what {@code currval} and {@code lastval} give. */
  public void forget() {
    drawn.clear();
    last.lazySet(null);
  }

  /** Does {@code currval}. */
  public Long current(Sequence sequence) {
    return defined(
        drawn.get(sequence.name()), "currval of sequence \"" + sequence.name().name() + "\"");
  }

  /** Does {@code lastval}. */
  public Long last() {
    return defined(last.get(), "lastval");
  }

  private static Long defined(@Nullable Long value, String what) {
    if (value == null) {
      throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
          what + " is not yet defined in this session");
    }
    return value;
  }

  private Keyspace.Counter counter(Sequence sequence) {
    return catalog.keyspace(sequence.keyspace()).counter();
  }

  private static long valueAt(Sequence sequence, long count) {
    return sequence.start() - sequence.increment() + count * Long.signum(sequence.increment());
  }

  private static long countAt(Sequence sequence, long value) {
    return (value - sequence.start() + sequence.increment()) * Long.signum(sequence.increment());
  }
}

package org.weftdb.sql.catalog;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Draws from sequences for one connection, and remembers what it drew. */
public final class Sequences {
  /** Where a sequence stands: at a value that has been drawn, or else is the next to be. */
  public record Position(long value, boolean called) {}

  private final Catalog catalog;
  private final BooleanSupplier readOnly;
  private final Map<Integer, Long> drawn;
  private final AtomicInteger last;

  /** Makes one that moves no sequence while the application's transaction is {@code readOnly}. */
  public Sequences(Catalog catalog, BooleanSupplier readOnly) {
    this.catalog = catalog;
    this.readOnly = readOnly;
    this.drawn = new ConcurrentHashMap<>();
    this.last = new AtomicInteger();
  }

  /** Makes one for another thread that works for the connection of {@code shared}. */
  public Sequences(Catalog catalog, Sequences shared) {
    this.catalog = catalog;
    this.readOnly = shared.readOnly;
    this.drawn = shared.drawn;
    this.last = shared.last;
  }

  /** Does {@code nextval}. */
  public Long next(Sequence sequence) {
    checkWritable("nextval");
    catalog.transaction().noteDraw();
    Long value = draw(sequence, counter(sequence));
    drawn.put(sequence.id(), value);
    last.lazySet(sequence.id());
    return value;
  }

  private void checkWritable(String function) {
    if (readOnly.getAsBoolean()) {
      throw SqlState.READ_ONLY_SQL_TRANSACTION.error(
          "cannot execute " + function + "() in a read-only transaction");
    }
  }

  private static long draw(Sequence sequence, Keyspace.Counter counter) {
    while (true) {
      long count = counter.get();
      long value = following(sequence, count);
      if (counter.compareAndSet(count, SequenceCounter.drawn(sequence, value))) {
        return value;
      }
    }
  }

  private static long following(Sequence sequence, long count) {
    Position position = SequenceCounter.position(sequence, count);
    long previous = position.value;
    if (!position.called) {
      return previous;
    }
    long value = previous + sequence.increment();
    boolean wrapped =
        sequence.contains(previous) && (value > previous) != (sequence.increment() > 0);
    if (!wrapped && sequence.contains(value)) {
      return value;
    }
    if (!sequence.cycle()) {
      throw exhausted(sequence);
    }
    return sequence.increment() > 0 ? sequence.min() : sequence.max();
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
    checkWritable("setval");
    if (!sequence.contains(value)) {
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
    move(sequence, new Position(value, called));
    if (called) {
      drawn.put(sequence.id(), value);
    }
  }

  /** Puts a sequence at a position. */
  public void move(Sequence sequence, Position position) {
    long count =
        position.called
            ? SequenceCounter.drawn(sequence, position.value)
            : SequenceCounter.pending(sequence, position.value);
    catalog.transaction().noteDraw();
    Keyspace.Counter counter = counter(sequence);
    boolean done;
    do {
      done = counter.compareAndSet(counter.get(), count);
    } while (!done);
  }

  /** Returns {@code last_value} and {@code is_called}. */
  public Position position(Sequence sequence) {
    Position position = SequenceCounter.position(sequence, counter(sequence).get());
    if (sequence.contains(position.value)) {
      return position;
    }
    // A stored counter may stand before the range, or have run on past its end.
    long next = position.value + sequence.increment();
    return sequence.contains(next) ? new Position(next, false) : new Position(sequence.max(), true);
  }

  /** Forgets what {@code currval} and {@code lastval} give. */
  public void forget() {
    drawn.clear();
    last.lazySet(0);
  }

  /** Does {@code currval}. */
  public Long current(Sequence sequence) {
    return defined(
        drawn.get(sequence.id()), "currval of sequence \"" + sequence.name().name() + "\"");
  }

  /** Does {@code lastval}. */
  public Long last() {
    int id = last.get();
    return defined(catalog.find(id) == null ? null : drawn.get(id), "lastval");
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
}

package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.Accumulator;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.function.Signature;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/**
 * Feeds rows to one aggregate, applying its {@code FILTER}, {@code DISTINCT} and {@code ORDER BY}.
 */
final class Aggregator {
  private final Signature function;
  private final Scalar[] arguments;
  private final @Nullable Scalar filter;
  private final @Nullable Ordering distinct;
  private final Scalar[] sortKeys;
  private final @Nullable RowSorter order;

  Aggregator(AggregateCall call) {
    function = call.function();
    arguments = Scalar.array(call.arguments());
    filter = Constant.TRUE.isLike(call.filter()) ? null : call.filter();
    distinct =
        !call.distinct()
            ? null
            : Ordering.of(
                arguments.length == 1
                    ? arguments[0].type()
                    : Type.ofRow(List.of(), Scalar.types(call.arguments())));
    sortKeys = Scalar.array(Order.values(call.order()));
    order =
        sortKeys.length == 0
            ? null
            : new RowSorter(call.order(), IntStream.range(0, sortKeys.length).toArray());
  }

  Accumulator start(Frame frame, MemoryReservation memory) {
    Accumulator accumulator = function.accumulator(frame, memory);
    if (order != null) {
      accumulator = new Sorting(accumulator, order, frame, memory);
    }
    return distinct == null ? accumulator : new Deduplicating(accumulator, distinct, memory);
  }

  /** Adds the current row. */
  void feed(Accumulator accumulator, Frame frame) {
    if (filter != null && !filter.test(frame)) {
      return;
    }
    if (arguments.length == 1) {
      Object value = arguments[0].eval(frame);
      frame.spend(Values.weight(value));
      if (value != null || !function.isStrict()) {
        accumulator.add(value);
      }
    } else {
      accumulator.add(arguments.length == 0 ? Frame.NULLS : Scalar.evalAll(arguments, frame));
    }
  }

  private static final class Deduplicating implements Accumulator {
    private final Accumulator target;
    private final Ordering ordering;
    private final MemoryReservation memory;
    private final Set<@Nullable Object> seen = new HashSet<>();

    Deduplicating(Accumulator target, Ordering ordering, MemoryReservation memory) {
      this.target = target;
      this.ordering = ordering;
      this.memory = memory;
    }

    @Override
    public void add(@Nullable Object value) {
      if (seen.add(value == null ? null : ordering.hashKey(value))) {
        memory.hold(value);
        target.add(value);
      }
    }

    @Override
    public @Nullable Object result() {
      return target.result();
    }
  }

  private final class Sorting implements Accumulator {
    private final Accumulator target;
    private final RowSorter by;
    private final Frame frame;
    private final MemoryReservation memory;
    private final List<@Nullable Object[]> held = new ArrayList<>();

    Sorting(Accumulator target, RowSorter by, Frame frame, MemoryReservation memory) {
      this.target = target;
      this.by = by;
      this.frame = frame;
      this.memory = memory;
    }

    @Override
    public void add(@Nullable Object value) {
      @Nullable Object[] entry =
          Arrays.copyOf(Scalar.evalAll(sortKeys, frame), sortKeys.length + 1);
      entry[sortKeys.length] = value;
      memory.hold(entry);
      held.add(entry);
    }

    @Override
    public @Nullable Object result() {
      by.sort(held, frame);
      for (Object[] entry : held) {
        target.add(entry[sortKeys.length]);
      }
      held.clear();
      return target.result();
    }
  }
}

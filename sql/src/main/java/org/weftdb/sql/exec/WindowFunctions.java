package org.weftdb.sql.exec;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.function.Accumulator;
import org.weftdb.sql.function.AggregateCall;
import org.weftdb.sql.type.Values;

/** Computes one function for each row of a partition. */
final class WindowFunctions {
  private final Partition partition;
  private final AggregateCall call;
  private final Frame frame;

  WindowFunctions(Partition partition, AggregateCall call, Frame frame) {
    this.partition = partition;
    this.call = call;
    this.frame = frame;
  }

  void fill(int result) {
    if (call.function().form() == SqlFunction.Form.AGGREGATE) {
      aggregate(result);
      return;
    }
    for (int row = 0; row < partition.size(); row++) {
      frame.tick();
      partition.member(row).results[result] = value(row);
    }
  }

  /** A frame that keeps its start and only grows goes on from the row before's. */
  private void aggregate(int result) {
    Aggregator aggregator = new Aggregator(call);
    MemoryReservation kept = new MemoryReservation("a window");
    Accumulator accumulator = null;
    Object value = null;
    int start = 0;
    int fed = 0;
    for (int row = 0; row < partition.size(); row++) {
      frame.tick();
      int from = partition.frameStart(row);
      int to = Math.max(from, partition.frameEnd(row));
      boolean fresh = accumulator == null || from != start || to < fed || partition.excludesAny();
      if (fresh || accumulator == null) {
        accumulator = aggregator.start(frame, new MemoryReservation("a window"));
        start = from;
        fed = from;
      }
      if (fresh || fed < to) {
        frame.spend(to - fed);
        for (; fed < to; fed++) {
          if (!partition.excludes(row, fed)) {
            partition.visit(fed);
            aggregator.feed(accumulator, frame);
          }
        }
        value = accumulator.result();
        frame.spend(Values.weight(value));
        kept.hold(value);
      }
      partition.member(row).results[result] = value;
    }
  }

  private @Nullable Object value(int row) {
    int group = partition.group(row);
    int size = partition.size();
    return switch (call.function().name()) {
      case "row_number" -> row + 1L;
      case "rank" -> partition.groupStart(group) + 1L;
      case "dense_rank" -> group + 1L;
      case "percent_rank" -> size == 1 ? 0.0 : partition.groupStart(group) / (size - 1.0);
      case "cume_dist" -> partition.groupStart(group + 1L) / (double) size;
      case "ntile" -> tile(row, (Integer) argument(0, 0));
      case "lag" -> shifted(row, -1);
      case "lead" -> shifted(row, 1);
      case "first_value" -> nth(row, 1, false);
      case "last_value" -> nth(row, 1, true);
      default -> argument(1, row) instanceof Integer n ? nth(row, n, false) : null;
    };
  }

  private @Nullable Object argument(int index, int row) {
    partition.visit(row);
    return call.arguments().get(index).eval(frame);
  }

  private @Nullable Object tile(int row, @Nullable Integer tiles) {
    if (tiles == null) {
      return null;
    }
    if (tiles <= 0) {
      throw SqlState.INVALID_ARGUMENT_FOR_NTILE_FUNCTION.error(
          "argument of ntile must be greater than zero");
    }
    int small = partition.size() / tiles;
    int large = partition.size() % tiles;
    int inLarge = large * (small + 1);
    return 1 + (row < inLarge ? row / (small + 1) : large + (row - inLarge) / small);
  }

  private @Nullable Object shifted(int row, int direction) {
    int count = call.arguments().size();
    Object offset = count > 1 ? argument(1, row) : (Object) 1;
    if (offset == null) {
      return null;
    }
    long other = row + (long) direction * (Integer) offset;
    return other >= 0 && other < partition.size()
        ? argument(0, (int) other)
        : count > 2 ? argument(2, row) : null;
  }

  private @Nullable Object nth(int row, int n, boolean fromEnd) {
    if (n <= 0) {
      throw SqlState.INVALID_ARGUMENT_FOR_NTH_VALUE_FUNCTION.error(
          "argument of nth_value must be greater than zero");
    }
    int from = partition.frameStart(row);
    int to = partition.frameEnd(row);
    int remaining = n;
    for (int i = 0; i < to - from; i++) {
      frame.spend(1);
      int other = fromEnd ? to - 1 - i : from + i;
      if (!partition.excludes(row, other) && --remaining == 0) {
        return argument(0, other);
      }
    }
    return null;
  }
}

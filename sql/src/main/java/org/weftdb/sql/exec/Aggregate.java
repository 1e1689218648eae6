package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.Accumulator;
import org.weftdb.sql.function.AggregateCall;

/**
 * Groups rows by hashing. For each group it makes the group's first row current again, so that
 * expressions over the keys need no rewriting, and puts the aggregates' results in a slot.
 */
public final class Aggregate extends Operator {
  private static final int ACCUMULATOR_BYTES = 48;

  private final Operator input;
  private final int[] inputSlots;
  private final @Nullable HashKeys keys;
  private final List<AggregateCall> calls;
  private final Aggregator[] aggregators;
  private final int slot;

  public Aggregate(
      Operator input, int[] inputSlots, List<Scalar> keys, List<AggregateCall> calls, int slot) {
    super(input);
    this.input = input;
    this.inputSlots = inputSlots;
    this.keys = keys.isEmpty() ? null : new HashKeys(keys);
    this.calls = calls;
    this.aggregators = new Aggregator[calls.size()];
    for (int i = 0; i < aggregators.length; i++) {
      aggregators[i] = new Aggregator(calls.get(i));
    }
    this.slot = slot;
  }

  private final class Group {
    private final @Nullable Object @Nullable [] firstRows;
    private final Accumulator[] accumulators = new Accumulator[aggregators.length];

    Group(Frame frame, MemoryReservation memory, @Nullable Object @Nullable [] firstRows) {
      this.firstRows = firstRows;
      for (int i = 0; i < accumulators.length; i++) {
        accumulators[i] = aggregators[i].start(frame, memory);
      }
    }

    void add(Frame frame) {
      for (int i = 0; i < accumulators.length; i++) {
        aggregators[i].feed(accumulators[i], frame);
      }
    }

    void present(Frame frame) {
      @Nullable Object[] results = new Object[accumulators.length];
      for (int i = 0; i < results.length; i++) {
        results[i] = accumulators[i].result();
      }
      frame.rows[slot] = results;
      if (firstRows != null) {
        frame.restore(inputSlots, firstRows);
      }
    }
  }

  @Override
  protected Rows start(Frame frame) {
    Iterator<Group> groups =
        (keys == null ? List.of(whole(frame)) : grouped(frame, keys)).iterator();
    return new Rows() {
      @Override
      public boolean next() {
        if (!groups.hasNext()) {
          return false;
        }
        frame.tick();
        groups.next().present(frame);
        return true;
      }
    };
  }

  private Group whole(Frame frame) {
    Group group = new Group(frame, new MemoryReservation("an aggregate"), null);
    for (Rows rows = input.open(frame); rows.next(); ) {
      group.add(frame);
    }
    frame.clear(inputSlots);
    return group;
  }

  private Collection<Group> grouped(Frame frame, HashKeys by) {
    MemoryReservation memory = new MemoryReservation("GROUP BY");
    Map<Object, Group> groups = new LinkedHashMap<>();
    for (Rows rows = input.open(frame); rows.next(); ) {
      Object key = by.grouping(frame);
      Group group = groups.get(key);
      if (group == null) {
        group = new Group(frame, memory, frame.save(inputSlots));
        memory.hold(group.firstRows);
        memory.holdBytes(ACCUMULATOR_BYTES * (1L + aggregators.length));
        groups.put(key, group);
      }
      group.add(frame);
    }
    return groups.values();
  }

  @Override
  public List<String> describe() {
    return keys == null
        ? List.of("Aggregate")
        : List.of("HashAggregate", "Group Key: " + Scalar.show(keys.scalars(), ", "));
  }

  @Override
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>(keys == null ? List.of() : keys.scalars());
    for (AggregateCall call : calls) {
      all.addAll(call.scalars());
    }
    return all;
  }
}

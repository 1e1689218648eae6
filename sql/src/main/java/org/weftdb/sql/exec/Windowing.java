package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.WindowCall;
import org.weftdb.sql.type.Values;

/** Holds all rows of its input, and gives them back with window functions' results in a slot. */
public final class Windowing extends Operator {
  private final Operator input;
  private final int[] inputSlots;
  private final List<WindowCall> calls;
  private final int slot;

  public Windowing(Operator input, int[] inputSlots, List<WindowCall> calls, int slot) {
    super(input);
    this.input = input;
    this.inputSlots = inputSlots;
    this.calls = calls;
    this.slot = slot;
  }

  @Override
  protected Rows start(Frame frame) {
    List<Partition.Member> members = new ArrayList<>();
    MemoryReservation memory = new MemoryReservation("a window");
    for (Rows rows = input.open(frame); rows.next(); ) {
      Partition.Member member = new Partition.Member(frame.save(inputSlots), calls.size());
      memory.hold(member.rows);
      memory.holdBytes(64L * (1 + calls.size()));
      members.add(member);
    }
    for (int i = calls.size() - 1; i >= 0; i--) {
      compute(calls.get(i), i, members, frame);
    }
    Iterator<Partition.Member> sorted = members.iterator();
    return () -> {
      if (!sorted.hasNext()) {
        return false;
      }
      frame.tick();
      Partition.Member member = sorted.next();
      frame.restore(inputSlots, member.rows);
      frame.rows[slot] = member.results;
      return true;
    };
  }

  private void compute(WindowCall call, int result, List<Partition.Member> members, Frame frame) {
    List<Order> keys = new ArrayList<>();
    for (Scalar key : call.partition()) {
      keys.add(new Order(key, false, false));
    }
    Comparator<@Nullable Object[]> byPartition = Order.comparator(keys, 0);
    keys.addAll(call.order());
    Comparator<@Nullable Object[]> byAll = Order.comparator(keys, 0);
    Scalar[] values = Scalar.array(Order.values(keys));
    for (Partition.Member member : members) {
      frame.tick();
      frame.restore(inputSlots, member.rows);
      member.keys = Scalar.evalAll(values, frame);
    }
    members.sort(
        (a, b) -> {
          frame.spend(1 + Values.weight(a.keys));
          return byAll.compare(a.keys, b.keys);
        });
    for (int from = 0, to = 0; from < members.size(); from = to) {
      while (to < members.size()
          && byPartition.compare(members.get(from).keys, members.get(to).keys) == 0) {
        to++;
      }
      new WindowFunctions(
              new Partition(call, members.subList(from, to), byAll, frame, inputSlots),
              call.call(),
              frame)
          .fill(result);
    }
  }

  @Override
  public List<String> describe() {
    return List.of("WindowAgg");
  }

  @Override
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>();
    for (WindowCall call : calls) {
      all.addAll(call.scalars());
    }
    return all;
  }
}

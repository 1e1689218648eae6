package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.Scalar;

/** The rows of one slot in order. Under a limit it keeps only about as many as can be asked for. */
public final class Sort extends Operator {
  private static final int LEAST_BATCH = 256;

  private final Operator input;
  private final int slot;
  private final List<Order> keys;
  private final RowSorter sorter;
  private final @Nullable RowBounds bounds;

  /** Makes one whose keys are all columns of {@code slot}. */
  public Sort(Operator input, int slot, List<Order> keys, @Nullable RowBounds bounds) {
    super(input);
    this.input = input;
    this.slot = slot;
    this.keys = keys;
    this.bounds = bounds;
    int[] positions = new int[keys.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = ((ColumnRef) keys.get(i).value()).position();
    }
    this.sorter = new RowSorter(keys, positions);
  }

  @Override
  protected Rows start(Frame frame) {
    long wanted = bounds == null ? Integer.MAX_VALUE : Math.max(1, bounds.end(frame));
    List<@Nullable Object[]> kept = new ArrayList<>();
    MemoryReservation memory = new MemoryReservation("a sort");
    Object[] worst = null;
    for (Rows rows = input.open(frame); rows.next(); ) {
      @Nullable Object[] row = frame.rows[slot];
      if (worst != null && sorter.compare(row, worst) >= 0) {
        continue;
      }
      memory.hold(row);
      kept.add(row);
      if (kept.size() / 2 >= Math.max(wanted, LEAST_BATCH)) {
        sorter.sort(kept, frame);
        kept.subList((int) wanted, kept.size()).clear();
        worst = kept.get(kept.size() - 1);
        memory.reset();
        kept.forEach(memory::hold);
      }
    }
    sorter.sort(kept, frame);
    return ListScan.over(kept, frame, slot);
  }

  @Override
  public List<String> describe() {
    return List.of(bounds == null ? "Sort" : "Top-N Sort", "Sort Key: " + Scalar.show(keys, ", "));
  }
}

package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.Scalar;

/**
 * {@code WITH RECURSIVE}: the first input's rows, and then the second's, again and again, each time
 * over the rows of the round before. Those stand, as an array of rows, in the work slot.
 */
public final class Recursion extends Operator {
  private final int slot;
  private final int workSlot;
  private final @Nullable HashKeys distinct;

  /** Makes one that drops repeated rows if it is given their columns. */
  public Recursion(
      Operator first, Operator step, int slot, int workSlot, @Nullable List<Scalar> distinct) {
    super(first, step);
    this.slot = slot;
    this.workSlot = workSlot;
    this.distinct = distinct == null ? null : new HashKeys(distinct);
  }

  /** Returns the operator that reads the rows kept in a slot, as the round before's are. */
  public static Operator keptRows(String name, int workSlot, int slot) {
    return new ListScan(name, frame -> Arrays.asList((Object[][]) frame.rows[workSlot]), slot);
  }

  @Override
  protected Rows start(Frame frame) {
    Set<Object> seen = new HashSet<>();
    List<@Nullable Object[]> round = new ArrayList<>();
    return new Rows() {
      private Rows rows = inputs().get(0).open(frame);

      @Override
      public boolean next() {
        while (true) {
          while (rows.next()) {
            frame.tick();
            if (distinct == null || seen.add(distinct.grouping(frame))) {
              round.add(frame.rows[slot]);
              return true;
            }
          }
          if (round.isEmpty()) {
            return false;
          }
          frame.rows[workSlot] = round.toArray(new Object[0][]);
          round.clear();
          rows = inputs().get(1).open(frame);
        }
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Recursive Union");
  }
}

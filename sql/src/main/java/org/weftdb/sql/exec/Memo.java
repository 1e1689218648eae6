package org.weftdb.sql.exec;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Frame;

/**
 * Keeps a result in the frame for as long as the outer rows that it depends on stay current. Rows
 * never change, so comparing their identity is enough.
 */
public final class Memo {
  private final int state;
  private final int[] outerSlots;

  public Memo(int state, List<ColumnRef> outerColumns) {
    BitSet slots = new BitSet();
    for (ColumnRef column : outerColumns) {
      slots.set(column.slot());
    }
    this.state = state;
    this.outerSlots = Slots.array(slots);
  }

  @Nullable Object get(Frame frame) {
    Object[] kept = (Object[]) frame.states[state];
    if (kept == null) {
      return null;
    }
    for (int i = 0; i < outerSlots.length; i++) {
      if (kept[i] != frame.rows[outerSlots[i]]) {
        return null;
      }
    }
    return kept[outerSlots.length];
  }

  void put(Frame frame, Object result) {
    Object[] kept = new Object[outerSlots.length + 1];
    for (int i = 0; i < outerSlots.length; i++) {
      kept[i] = frame.rows[outerSlots[i]];
    }
    kept[outerSlots.length] = result;
    frame.states[state] = kept;
  }
}

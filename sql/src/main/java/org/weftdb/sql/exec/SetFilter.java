package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;

/** {@code INTERSECT} or {@code EXCEPT}. Every input fills the same slot. */
public final class SetFilter extends Operator {
  private final boolean intersect;
  private final boolean all;
  private final HashKeys keys;
  private final int slot;

  public SetFilter(
      List<Operator> inputs, boolean intersect, boolean all, List<Scalar> keys, int slot) {
    super(inputs.toArray(new Operator[0]));
    this.intersect = intersect;
    this.all = all;
    this.keys = new HashKeys(keys);
    this.slot = slot;
  }

  /** A row, how often it is in the result so far, and how often in the input being read. */
  private static final class Tally {
    final @Nullable Object[] row;
    long kept;
    long met;

    Tally(@Nullable Object[] row) {
      this.row = row;
    }
  }

  @Override
  protected Rows start(Frame frame) {
    Map<Object, Tally> tallies = new LinkedHashMap<>();
    MemoryReservation memory = new MemoryReservation(intersect ? "INTERSECT" : "EXCEPT");
    for (Rows rows = inputs().get(0).open(frame); rows.next(); ) {
      Tally tally =
          tallies.computeIfAbsent(keys.grouping(frame), key -> new Tally(frame.rows[slot]));
      if (all || tally.kept == 0) {
        tally.kept++;
        memory.hold(tally.row);
      }
    }
    for (Operator other : inputs().subList(1, inputs().size())) {
      for (Rows rows = other.open(frame); rows.next(); ) {
        Tally tally = tallies.get(keys.grouping(frame));
        if (tally != null) {
          tally.met++;
        }
      }
      for (Tally tally : tallies.values()) {
        frame.tick();
        tally.kept =
            intersect ? Math.min(tally.kept, tally.met) : Math.max(0, tally.kept - tally.met);
        tally.met = 0;
      }
    }
    List<@Nullable Object[]> result = new ArrayList<>();
    for (Tally tally : tallies.values()) {
      result.addAll(Collections.nCopies((int) tally.kept, tally.row));
    }
    return ListScan.over(result, frame, slot);
  }

  @Override
  public List<String> describe() {
    return List.of("HashSetOp " + (intersect ? "Intersect" : "Except") + (all ? " All" : ""));
  }
}

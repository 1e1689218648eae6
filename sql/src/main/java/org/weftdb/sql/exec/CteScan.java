package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;

/**
 * Reads a {@code WITH} item. Its rows are made once, as its furthest reader asks for them, so an
 * endless recursion can stand under a {@code LIMIT}.
 */
public final class CteScan extends Operator {
  private static final class Made {
    final List<@Nullable Object[]> rows = new ArrayList<>();
    final MemoryReservation memory = new MemoryReservation("a WITH query");
    @Nullable Rows source;
  }

  private final String name;
  private final Operator body;
  private final int bodySlot;
  private final Memo memo;
  private final int slot;

  /** Makes a reader. All readers of one item are given the same body and memo. */
  public CteScan(String name, Operator body, int bodySlot, Memo memo, int slot) {
    super(body);
    this.name = name;
    this.body = body;
    this.bodySlot = bodySlot;
    this.memo = memo;
    this.slot = slot;
  }

  private Made made(Frame frame) {
    Made made = (Made) memo.get(frame);
    if (made == null) {
      made = new Made();
      made.source = body.open(frame);
      memo.put(frame, made);
    }
    return made;
  }

  @Override
  protected Rows start(Frame frame) {
    Made made = made(frame);
    return new Rows() {
      private int next;

      @Override
      public boolean next() {
        frame.tick();
        if (next == made.rows.size()) {
          if (made.source == null || !made.source.next()) {
            made.source = null;
            return false;
          }
          made.memory.hold(frame.rows[bodySlot]);
          made.rows.add(frame.rows[bodySlot]);
        }
        frame.rows[slot] = made.rows.get(next++);
        return true;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("CTE Scan on " + name);
  }
}

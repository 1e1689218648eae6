package org.weftdb.sql.exec;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;

/** Rows that are made all at once when they are asked for, as a system view's are. */
public final class ListScan extends Operator {
  private final String name;
  private final Function<Frame, List<@Nullable Object[]>> maker;
  private final int slot;

  public ListScan(String name, Function<Frame, List<@Nullable Object[]>> maker, int slot) {
    this.name = name;
    this.maker = maker;
    this.slot = slot;
  }

  @Override
  protected Rows start(Frame frame) {
    return over(maker.apply(frame), frame, slot);
  }

  static Rows over(List<@Nullable Object[]> rows, Frame frame, int slot) {
    return new Rows() {
      private int next;

      @Override
      public boolean next() {
        if (next == rows.size()) {
          return false;
        }
        frame.tick();
        frame.rows[slot] = rows.get(next++);
        return true;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Scan on " + name);
  }
}

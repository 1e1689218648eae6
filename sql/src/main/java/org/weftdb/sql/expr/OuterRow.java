package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole row of something that an outer join may find no match in, and then null. */
public final class OuterRow extends Scalar {
  private final int[] slots;

  public OuterRow(Scalar row) {
    super(row.type(), 0, row);
    this.slots = row.slots().stream().toArray();
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    for (int slot : slots) {
      if (frame.rows[slot].length > 0) {
        return operand(0).eval(frame);
      }
    }
    return null;
  }

  @Override
  protected String label() {
    return "matched";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new OuterRow(others.get(0));
  }
}

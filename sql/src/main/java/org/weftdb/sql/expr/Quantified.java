package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** {@code ANY} or {@code ALL} in general: a test of each element of an array, held in a slot. */
public final class Quantified extends Scalar {
  private final boolean all;
  private final int slot;

  /** Makes one whose {@code test} reads the element through a {@link Let.Held} of {@code slot}. */
  public Quantified(boolean all, Scalar array, int slot, Scalar test) {
    super(Type.BOOLEAN, HELD, array, test);
    this.all = all;
    this.slot = slot;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    if (!(operand(0).eval(frame) instanceof Object[] elements)) {
      return null;
    }
    boolean unknown = false;
    for (Object element : elements) {
      frame.tick();
      frame.rows[slot] = new Object[] {element};
      Object truth = operand(1).eval(frame);
      if (truth == null) {
        unknown = true;
      } else if ((Boolean) truth != all) {
        return truth;
      }
    }
    return unknown ? null : all;
  }

  @Override
  protected String label() {
    return all ? "ALL" : "ANY";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Quantified(all, others.get(0), slot, others.get(1));
  }
}

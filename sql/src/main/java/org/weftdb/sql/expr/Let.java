package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/**
 * Evaluates an expression once into a slot, for a body that reads it several times, as {@code
 * BETWEEN} and {@code CASE x} do.
 */
public final class Let extends Scalar {
  /** Reads the value that a {@link Let} holds. Unlike a column, it ties nothing to a source. */
  public static final class Held extends Scalar {
    private final int slot;

    public Held(Type type, int slot) {
      super(type, HELD);
      this.slot = slot;
    }

    @Override
    public @Nullable Object eval(Frame frame) {
      return frame.rows[slot][0];
    }

    @Override
    protected String label() {
      return "it";
    }
  }

  private final int slot;

  public Let(Held held, Scalar value, Scalar body) {
    super(body.type(), HELD, value, body);
    this.slot = held.slot;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    frame.rows[slot] = new Object[] {operand(0).eval(frame)};
    return operand(1).eval(frame);
  }

  @Override
  protected String label() {
    return "LET";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Let(new Held(operand(0).type(), slot), others.get(0), others.get(1));
  }
}

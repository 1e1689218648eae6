package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** {@code NOT}. */
public final class Not extends Scalar {
  private final Scalar operand;

  public Not(Scalar operand) {
    super(Type.BOOLEAN, 0, operand);
    this.operand = operand;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return operand.eval(frame) instanceof Boolean truth ? !truth : null;
  }

  @Override
  protected String label() {
    return "NOT";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Not(others.get(0));
  }
}

package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** The first operand that is not null. Those after it are not evaluated. */
public final class Coalesce extends Scalar {
  private final Scalar[] choices;

  public Coalesce(Type type, Scalar... choices) {
    super(type, 0, choices);
    this.choices = choices;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    for (Scalar choice : choices) {
      Object value = choice.eval(frame);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  @Override
  protected String label() {
    return "COALESCE";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Coalesce(type(), array(others));
  }
}

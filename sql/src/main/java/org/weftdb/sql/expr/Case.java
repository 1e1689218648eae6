package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** {@code CASE}: pairs of a condition and a result, and then the result if none holds. */
public final class Case extends Scalar {
  private final Scalar[] parts;

  public Case(Type type, Scalar... parts) {
    super(type, 0, parts);
    this.parts = parts;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    int last = parts.length - 1;
    for (int i = 0; i < last; i += 2) {
      if (parts[i].test(frame)) {
        return parts[i + 1].eval(frame);
      }
    }
    return parts[last].eval(frame);
  }

  @Override
  protected String label() {
    return "CASE";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Case(type(), array(others));
  }
}

package org.weftdb.sql.expr;

import java.util.List;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Type;

/** {@code IS NOT DISTINCT FROM}, which is also what {@code IS TRUE} and {@code IS FALSE} ask. */
public final class NotDistinct extends Scalar {
  private final Ordering ordering;

  public NotDistinct(Scalar left, Scalar right) {
    super(Type.BOOLEAN, 0, left, right);
    this.ordering = Ordering.of(left.type());
  }

  @Override
  public Object eval(Frame frame) {
    return ordering.same(operand(0).eval(frame), operand(1).eval(frame));
  }

  @Override
  protected String label() {
    return "NOT DISTINCT";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new NotDistinct(others.get(0), others.get(1));
  }
}

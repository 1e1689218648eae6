package org.weftdb.sql.expr;

import java.util.List;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** {@code ARRAY[…]} or {@code ROW(…)}. */
public final class Composite extends Scalar {
  private final Scalar[] parts;

  public Composite(Type type, Scalar... parts) {
    super(type, 0, parts);
    this.parts = parts;
  }

  @Override
  public Object eval(Frame frame) {
    return evalAll(parts, frame);
  }

  @Override
  protected String label() {
    return type().kind() == Kind.ARRAY ? "ARRAY" : "ROW";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Composite(type(), array(others));
  }
}

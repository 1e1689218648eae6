package org.weftdb.sql.expr;

import java.util.List;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** {@code IS [NOT] NULL}. A row is null if all its fields are, and not null if none is. */
public final class NullTest extends Scalar {
  private final Scalar operand;
  private final boolean wantsNull;
  private final boolean ofRow;

  public NullTest(Scalar operand, boolean wantsNull) {
    super(Type.BOOLEAN, 0, operand);
    this.operand = operand;
    this.wantsNull = wantsNull;
    this.ofRow = operand.type().kind() == Kind.ROW;
  }

  public boolean wantsNull() {
    return wantsNull;
  }

  @Override
  public Object eval(Frame frame) {
    return test(frame);
  }

  @Override
  public boolean test(Frame frame) {
    Object value = operand.eval(frame);
    if (!ofRow || value == null) {
      return (value == null) == wantsNull;
    }
    for (Object field : (Object[]) value) {
      if ((field == null) != wantsNull) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected String label() {
    return wantsNull ? "IS NULL" : "IS NOT NULL";
  }

  @Override
  public String toString() {
    return "(" + operand + " " + label() + ")";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new NullTest(others.get(0), wantsNull);
  }

  @Override
  public List<Scalar> strictOperands() {
    return List.of(wantsNull ? this : operand);
  }
}

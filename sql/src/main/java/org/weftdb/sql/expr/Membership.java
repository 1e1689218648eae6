package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** The test that the first operand equals one of several values, which an index can look up. */
public abstract class Membership extends Scalar {
  protected Membership(int ownTraits, Scalar... operands) {
    super(Type.BOOLEAN, ownTraits, operands);
  }

  /** Returns the values, which may repeat or be null. They do not depend on the first operand. */
  public abstract List<@Nullable Object> candidates(Frame frame);

  /** Returns a guess at how many values there are. */
  public int estimatedCount() {
    return 10;
  }

  @Override
  public List<Scalar> strictOperands() {
    return List.of(operand(0));
  }
}

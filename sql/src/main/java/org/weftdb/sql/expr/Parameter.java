package org.weftdb.sql.expr;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** One of the frame's values: a parameter, a lifted literal or a procedure's variable. */
public final class Parameter extends Scalar {
  private final int index;

  public Parameter(Type type, int index) {
    super(type, PARAMETER);
    this.index = index;
  }

  public int index() {
    return index;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return frame.values[index];
  }

  @Override
  public boolean isLike(Scalar other) {
    return other instanceof Parameter that && index == that.index;
  }

  @Override
  protected String label() {
    return "$" + (index + 1);
  }

  @Override
  public String toString() {
    return label();
  }
}

package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of a row value. */
public final class RowField extends Scalar {
  private final int position;

  public RowField(Scalar row, int position) {
    super(row.type().fields().get(position), 0, row);
    this.position = position;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return operand(0).eval(frame) instanceof Object[] fields ? fields[position] : null;
  }

  @Override
  protected String label() {
    return "field" + (position + 1);
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new RowField(others.get(0), position);
  }
}

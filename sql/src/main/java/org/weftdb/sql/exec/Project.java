package org.weftdb.sql.exec;

import java.util.Arrays;
import java.util.List;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;

/** Evaluates expressions into a slot, for each row of its input. */
public final class Project extends Operator {
  private final Operator input;
  private final Scalar[] values;
  private final int slot;

  public Project(Operator input, List<Scalar> values, int slot) {
    super(input);
    this.input = input;
    this.values = Scalar.array(values);
    this.slot = slot;
  }

  @Override
  protected Rows start(Frame frame) {
    Rows rows = input.open(frame);
    return new Rows() {
      @Override
      public boolean next() {
        if (!rows.next()) {
          return false;
        }
        frame.rows[slot] = Scalar.evalAll(values, frame);
        return true;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of();
  }

  @Override
  public List<Scalar> scalars() {
    return Arrays.asList(values);
  }
}

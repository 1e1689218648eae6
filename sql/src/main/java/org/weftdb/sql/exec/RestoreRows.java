package org.weftdb.sql.exec;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;

/** Makes the rows that a {@link org.weftdb.sql.expr.SavedRows} kept current again. */
public final class RestoreRows extends Operator {
  private final Operator input;
  private final Scalar saved;
  private final int[] slots;

  public RestoreRows(Operator input, Scalar saved, int[] slots) {
    super(input);
    this.input = input;
    this.saved = saved;
    this.slots = slots;
  }

  @Override
  protected Rows start(Frame frame) {
    Rows rows = input.open(frame);
    return () -> {
      boolean found = rows.next();
      if (found) {
        frame.restore(slots, (Object[]) requireNonNull(saved.eval(frame)));
      }
      return found;
    };
  }

  @Override
  public List<String> describe() {
    return List.of();
  }
}

package org.weftdb.sql.exec;

import java.util.Iterator;
import java.util.List;
import org.weftdb.sql.expr.Frame;

/** The rows of each input in turn. All of them fill the same slots. */
public final class Append extends Operator {
  public Append(List<Operator> inputs) {
    super(inputs.toArray(new Operator[0]));
  }

  @Override
  protected Rows start(Frame frame) {
    Iterator<Operator> remaining = inputs().iterator();
    return new Rows() {
      private Rows rows = remaining.next().open(frame);

      @Override
      public boolean next() {
        while (!rows.next()) {
          if (!remaining.hasNext()) {
            return false;
          }
          rows = remaining.next().open(frame);
        }
        return true;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Append");
  }
}

package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;

/** Rows that are written out in the statement. */
public final class ValuesScan extends Operator {
  /** The one row, without columns, of a query that has no {@code FROM}. */
  public static final Operator ONE_ROW = new ValuesScan(List.of(List.of()), -1);

  private final Scalar[][] rows;
  private final int slot;

  public ValuesScan(List<List<Scalar>> rows, int slot) {
    this.rows = new Scalar[rows.size()][];
    for (int i = 0; i < this.rows.length; i++) {
      this.rows[i] = Scalar.array(rows.get(i));
    }
    this.slot = slot;
  }

  @Override
  protected Rows start(Frame frame) {
    return new Rows() {
      private int next;

      @Override
      public boolean next() {
        if (next == rows.length) {
          return false;
        }
        if (slot >= 0) {
          frame.rows[slot] = Scalar.evalAll(rows[next], frame);
        }
        next++;
        return true;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of(slot < 0 ? "Result" : "Values Scan");
  }

  @Override
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>();
    for (Scalar[] row : rows) {
      all.addAll(Arrays.asList(row));
    }
    return all;
  }
}

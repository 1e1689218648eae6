package org.weftdb.sql.exec;

import java.util.List;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;

/** The rows for which a condition is true. */
public final class Filter extends Operator {
  private final Operator input;
  private final Scalar condition;

  private Filter(Operator input, Scalar condition) {
    super(input);
    this.input = input;
    this.condition = condition;
  }

  /** Returns the rows for which all of some conditions are true. */
  public static Operator of(Operator input, List<Scalar> conditions) {
    return conditions.isEmpty() ? input : new Filter(input, Junction.and(conditions));
  }

  @Override
  protected Rows start(Frame frame) {
    Rows rows = input.open(frame);
    return new Rows() {
      @Override
      public boolean next() {
        while (rows.next()) {
          if (condition.test(frame)) {
            return true;
          }
        }
        return false;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Filter: " + condition);
  }

  @Override
  public List<Scalar> scalars() {
    return List.of(condition);
  }
}

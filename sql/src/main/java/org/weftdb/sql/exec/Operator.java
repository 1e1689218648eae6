package org.weftdb.sql.exec;

import java.util.IdentityHashMap;
import java.util.List;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;

/** A step of a plan. */
public abstract class Operator {
  private final List<Operator> inputs;

  protected Operator(Operator... inputs) {
    this.inputs = List.of(inputs);
  }

  /** Starts a pass over the rows. It may depend on the current rows of other slots. */
  public final Rows open(Frame frame) {
    IdentityHashMap<Object, long[]> measures = frame.measures;
    return measures == null
        ? start(frame)
        : measured(frame, measures.computeIfAbsent(this, key -> new long[3]));
  }

  private Rows measured(Frame frame, long[] measure) {
    long opened = System.nanoTime();
    Rows rows = start(frame);
    measure[0]++;
    measure[2] += System.nanoTime() - opened;
    return () -> {
      long asked = System.nanoTime();
      boolean found = rows.next();
      measure[1] += found ? 1 : 0;
      measure[2] += System.nanoTime() - asked;
      return found;
    };
  }

  protected abstract Rows start(Frame frame);

  /** Returns its lines in {@code EXPLAIN}: a title and any details, or none to be left out. */
  public abstract List<String> describe();

  /** Returns the operators that it opens. */
  public List<Operator> inputs() {
    return inputs;
  }

  /** Returns the expressions that it evaluates. Their subqueries are the rest of the plan. */
  public List<Scalar> scalars() {
    return List.of();
  }
}

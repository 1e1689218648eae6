package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Scalar;

/**
 * What the consumer of a node will ask of each row.
 *
 * @param values expressions that may be evaluated early, to be carried through a sort
 * @param kept expressions that the consumer evaluates itself, so their slots must stay filled
 */
record Demand(List<Scalar> values, List<Scalar> kept, Goal goal) {
  static Demand of(List<Scalar> values) {
    return new Demand(values, List.of(), Goal.ANY);
  }

  /** Returns all its expressions. */
  List<Scalar> all() {
    return concat(values, kept);
  }

  /** Returns the demand of a node that evaluates some expressions, and must see every row. */
  Demand keeping(List<? extends Scalar> own) {
    return new Demand(List.of(), concat(all(), own), Goal.ANY);
  }

  static List<Scalar> concat(List<? extends Scalar> first, List<? extends Scalar> second) {
    List<Scalar> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}

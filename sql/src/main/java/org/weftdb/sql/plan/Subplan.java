package org.weftdb.sql.plan;

import java.util.BitSet;
import java.util.List;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;

/**
 * A planned node.
 *
 * @param values what stands for each of the demanded values, once the operator has a row
 * @param slots those that the operator fills
 * @param rows a guess at how many it gives
 * @param sorted whether they come in the order that was wanted
 */
record Subplan(Operator operator, List<Scalar> values, BitSet slots, double rows, boolean sorted) {
  /** Returns an operator over this one's rows, which fills one more slot and keeps no order. */
  Subplan under(Operator above, List<Scalar> values, int slot, double rows) {
    BitSet more = (BitSet) slots.clone();
    if (slot != Logical.NO_SLOT) {
      more.set(slot);
    }
    return new Subplan(above, values, more, rows, false);
  }

  List<Scalar> valuesBefore(int end) {
    return values.subList(0, end);
  }

  List<Scalar> valuesFrom(int start) {
    return values.subList(start, values.size());
  }
}

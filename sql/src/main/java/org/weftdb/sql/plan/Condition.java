package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Membership;
import org.weftdb.sql.expr.Scalar;

/** One conjunct of a {@code WHERE} or {@code ON}, with the slots that it reads. */
final class Condition {
  final Scalar test;
  final BitSet slots;

  Condition(Scalar test) {
    this.test = test;
    this.slots = test.slots();
  }

  static List<Condition> split(Scalar condition) {
    List<Condition> conditions = new ArrayList<>();
    for (Scalar conjunct : Junction.conjuncts(condition)) {
      conditions.add(new Condition(conjunct));
    }
    return conditions;
  }

  static List<Scalar> tests(List<Condition> conditions) {
    List<Scalar> tests = new ArrayList<>(conditions.size());
    for (Condition condition : conditions) {
      tests.add(condition.test);
    }
    return tests;
  }

  /**
   * Returns which operand of an equality reads only {@code own} while the other reads elsewhere.
   */
  int joinedOperand(BitSet own) {
    if (test instanceof Comparison comparison
        && comparison.sign() == Comparison.Sign.EQUAL
        && !test.has(Scalar.VOLATILE)
        && !Slots.within(slots, own)) {
      for (int side = 0; side < 2; side++) {
        BitSet read = test.operand(side).slots();
        if (!read.isEmpty()
            && Slots.within(read, own)
            && !test.operand(1 - side).slots().intersects(own)) {
          return side;
        }
      }
    }
    return -1;
  }

  /** Returns a guess at the share of rows that pass. */
  double selectivity() {
    if (test instanceof Comparison comparison) {
      return comparison.sign() == Comparison.Sign.EQUAL
          ? 0.05
          : comparison.sign() == Comparison.Sign.UNEQUAL ? 0.9 : 0.33;
    }
    return test instanceof Membership set ? Math.min(0.5, 0.05 * set.estimatedCount()) : 0.4;
  }
}

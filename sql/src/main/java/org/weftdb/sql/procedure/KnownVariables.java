package org.weftdb.sql.procedure;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;

/**
 * What is known of a routine's variables before it runs: those that keep their arguments, and those
 * that only ever take elements of such an array.
 */
final class KnownVariables {
  static final int UNKNOWN = -1;

  private final BitSet assigned = new BitSet();

  /** By variable, the one whose elements it takes. */
  private final Map<Integer, Integer> arrays = new HashMap<>();

  KnownVariables(Routine routine) {
    for (Step step : routine.steps) {
      assigned.or(step.outputs);
      step.outputs.stream()
          .filter(slot -> slot >= Routine.FIRST_PARAMETER + routine.parameters.size())
          .forEach(
              slot ->
                  arrays.merge(
                      slot,
                      step.elements.getOrDefault(slot, UNKNOWN),
                      (one, other) -> one.equals(other) ? one : UNKNOWN));
    }
  }

  /** Whether an expression of a fragment's plan has its value from the start. */
  boolean knows(Fragment fragment, Scalar scalar) {
    return follows(scalar, index -> !assigned.get(slotOf(fragment, index)));
  }

  /** Returns the variable among whose elements an expression's value is, or {@link #UNKNOWN}. */
  int arrayOf(Fragment fragment, Scalar scalar) {
    Scalar bare = Cast.strip(scalar);
    int array = UNKNOWN;
    if (bare instanceof Parameter variable) {
      array = arrays.getOrDefault(slotOf(fragment, variable.index()), UNKNOWN);
    } else if (bare instanceof FunctionCall call
        && call.isSubscript()
        && call.operand(0) instanceof Parameter variable) {
      array = slotOf(fragment, variable.index());
    }
    return array == UNKNOWN || assigned.get(array) ? UNKNOWN : array;
  }

  /** Whether an expression follows from some of a plan's values alone. */
  static boolean follows(Scalar scalar, IntPredicate known) {
    if (scalar instanceof Parameter parameter) {
      return known.test(parameter.index());
    }
    return !scalar.has(Scalar.ROW | Scalar.STABLE | Scalar.VOLATILE | Scalar.SUBQUERY)
        && scalar.operands().stream().allMatch(operand -> follows(operand, known));
  }

  private static int slotOf(Fragment fragment, int index) {
    return fragment.mentions.get(index).variable().slot();
  }
}

package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;

/** Writes a routine as {@code EXPLAIN CALL} shows it. Steps are numbered from one. */
public final class RoutineExplanation {
  private RoutineExplanation() {}

  /** Returns each step with its lists, and the steps that it depends on. */
  public static List<String> of(Routine routine, Host host, @Nullable Object[] values) {
    Footprint footprint = Footprint.of(routine, host);
    List<String> lines = new ArrayList<>();
    if (footprint.isOpaque()) {
      lines.add("List: the whole database, since not all that it touches can be known");
    }
    for (int index = 0; index < routine.steps.size(); index++) {
      Step step = routine.steps.get(index);
      lines.add((index + 1) + ". " + step.text + "  (line " + step.line + ")");
      for (Footprint.Part part : footprint.parts) {
        if (part.step() == index) {
          Frame frame = Objects.requireNonNull(part.fragment()).frame(part.plan(), host, values);
          part.reaches().forEach(reach -> lines.add("     List: " + reach.describe(frame, values)));
        }
      }
      note(lines, "Data dependencies: ", producers(routine.steps, index, footprint));
      note(lines, "Control dependencies: ", deciders(routine.steps, index));
      if (step.target != null) {
        int target = step.target.index;
        lines.add("     May jump to: " + (target == routine.steps.size() ? "the end" : target + 1));
      }
    }
    return lines;
  }

  /** Returns the steps that set one of a step's inputs before it, or in an earlier round. */
  private static IntStream producers(List<Step> steps, int index, Footprint footprint) {
    int end = footprint.instructions().get(index).lastChance();
    return IntStream.range(0, end > index ? end + 1 : index)
        .filter(
            other ->
                other != index && steps.get(other).outputs.intersects(steps.get(index).inputs));
  }

  /** Returns the conditions that may jump over a step, or lead to a jump that does. */
  private static IntStream deciders(List<Step> steps, int index) {
    return IntStream.range(0, index)
        .filter(
            other -> !steps.get(other).inputs.isEmpty() || !steps.get(other).fragments.isEmpty())
        .filter(
            other -> {
              Step.Label target = steps.get(other).target;
              Step.Label onwards =
                  target == null || target.index <= other
                      ? null
                      : steps.get(target.index - 1).target;
              return target != null
                  && (target.index > index || (onwards != null && onwards.index > index));
            });
  }

  private static void note(List<String> lines, String title, IntStream steps) {
    String numbers =
        steps.mapToObj(step -> Integer.toString(step + 1)).collect(Collectors.joining(", "));
    if (!numbers.isEmpty()) {
      lines.add("     " + title + numbers);
    }
  }
}

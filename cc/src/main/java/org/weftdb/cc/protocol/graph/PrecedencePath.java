package org.weftdb.cc.protocol.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Refusal;

/**
 * Why one node precedes another, for explanations. Only the ends of a long path are kept.
 *
 * @param steps each a {@link Dependency}, or words for a step in time or for a gap
 */
record PrecedencePath(List<Object> steps) {
  static final PrecedencePath NONE = new PrecedencePath(List.of());

  private static final int KEPT_AT_EACH_END = 3;

  static PrecedencePath of(Object step) {
    return new PrecedencePath(List.of(step));
  }

  static PrecedencePath inTime(long earlier) {
    return of(new InTime(earlier));
  }

  PrecedencePath then(PrecedencePath rest) {
    if (steps.isEmpty() || rest.steps.isEmpty()) {
      return steps.isEmpty() ? rest : this;
    }
    List<Object> joined = new ArrayList<>(steps);
    joined.addAll(rest.steps);
    if (joined.size() > 2 * KEPT_AT_EACH_END + 1) {
      joined.subList(KEPT_AT_EACH_END, joined.size() - KEPT_AT_EACH_END).clear();
      joined.add(KEPT_AT_EACH_END, "...");
    }
    return new PrecedencePath(joined);
  }

  /** Explains a path that leads from a transaction back to itself by {@code closing}. */
  Refusal closedBy(Dependency closing) {
    StringJoiner text = new StringJoiner("; ", "the order would have a cycle: ", "");
    then(of(closing)).steps.forEach(step -> text.add(step.toString()));
    return new Refusal(text.toString(), closing);
  }

  /** Explains that the transaction from which this path starts can no longer write. */
  Refusal tooOld() {
    return new Refusal(
        "the transaction has been open so long that it is no longer known what others have read"
            + " since "
            + steps.get(0),
        (Dependency) steps.get(0));
  }

  private record InTime(long earlier) {
    @Override
    public String toString() {
      return "transaction " + earlier + " finished before the next began";
    }
  }
}

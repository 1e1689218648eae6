package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Scalar;

/** Writes a plan as {@code EXPLAIN} shows it. */
public final class Explanation {
  private final List<String> lines = new ArrayList<>();
  private final Set<Operator> shown = new HashSet<>();
  private final @Nullable IdentityHashMap<Object, long[]> measures;

  /** Makes one that adds what a run has measured, if there was one. */
  public Explanation(@Nullable IdentityHashMap<Object, long[]> measures) {
    this.measures = measures;
  }

  public List<String> lines() {
    return lines;
  }

  /** Adds a line, as a child if the depth is above zero. */
  public void title(String title, int depth) {
    lines.add(depth == 0 ? title : " ".repeat(6 * depth - 4) + "->  " + title);
  }

  /** Adds a line that says more about the last title. */
  public void detail(String detail, int depth) {
    lines.add(" ".repeat(6 * depth + 2) + detail);
  }

  /** Adds an operator and all that is under it. */
  public void add(Operator operator, int depth) {
    List<String> own = operator.describe();
    if (!own.isEmpty()) {
      title(own.get(0) + measured(operator), depth);
      for (String detail : own.subList(1, own.size())) {
        detail(detail, depth);
      }
    }
    if (shown.add(operator)) {
      int below = own.isEmpty() ? depth : depth + 1;
      for (Operator input : operator.inputs()) {
        add(input, below);
      }
      addSubqueries(operator.scalars(), depth + 1);
    }
  }

  /** Adds the subqueries within expressions. */
  public void addSubqueries(List<Scalar> scalars, int depth) {
    for (Scalar scalar : scalars) {
      if (scalar instanceof Subquery subquery) {
        title("SubPlan", depth);
        add(subquery.plan(), depth + 1);
        addSubqueries(List.of(subquery.value()), depth + 1);
      } else if (scalar.has(Scalar.SUBQUERY)) {
        addSubqueries(scalar.operands(), depth);
      }
    }
  }

  private String measured(Operator operator) {
    if (measures == null) {
      return "";
    }
    long[] measure = measures.get(operator);
    return measure == null
        ? " (never executed)"
        : String.format(
            Locale.ROOT,
            " (actual time=%.3f rows=%d loops=%d)",
            measure[2] / 1e6 / measure[0],
            Math.round((double) measure[1] / measure[0]),
            measure[0]);
  }
}

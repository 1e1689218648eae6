package org.weftdb.sql.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** {@code AND} or {@code OR} of any number of conditions, evaluated from the left. */
public final class Junction extends Scalar {
  private final boolean and;
  private final Scalar[] terms;

  private Junction(boolean and, Scalar[] terms) {
    super(Type.BOOLEAN, 0, terms);
    this.and = and;
    this.terms = terms;
  }

  /** Returns the condition that all hold. */
  public static Scalar and(List<Scalar> terms) {
    return terms.isEmpty()
        ? Constant.TRUE
        : terms.size() == 1 ? terms.get(0) : new Junction(true, array(terms));
  }

  /** Returns the condition that any holds. */
  public static Scalar or(List<Scalar> terms) {
    return terms.isEmpty()
        ? Constant.FALSE
        : terms.size() == 1 ? terms.get(0) : new Junction(false, array(terms));
  }

  /** Returns the conditions that a condition is the {@code AND} of. */
  public static List<Scalar> conjuncts(Scalar condition) {
    List<Scalar> conjuncts = new ArrayList<>();
    if (condition instanceof Junction junction && junction.and) {
      for (Scalar term : junction.terms) {
        conjuncts.addAll(conjuncts(term));
      }
    } else if (!Constant.TRUE.isLike(condition)) {
      conjuncts.add(condition);
    }
    return conjuncts;
  }

  /** Returns the conditions that a condition is directly the {@code OR} of, or none. */
  public static List<Scalar> disjuncts(Scalar condition) {
    return condition instanceof Junction junction && !junction.and
        ? junction.operands()
        : List.of();
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    boolean unknown = false;
    for (Scalar term : terms) {
      Object value = term.eval(frame);
      if (value == null) {
        unknown = true;
      } else if ((Boolean) value != and) {
        return value;
      }
    }
    return unknown ? null : and;
  }

  @Override
  public boolean test(Frame frame) {
    for (Scalar term : terms) {
      if (term.test(frame) != and) {
        return !and;
      }
    }
    return and;
  }

  @Override
  protected String label() {
    return and ? " AND " : " OR ";
  }

  @Override
  public String toString() {
    return "(" + show(operands(), label()) + ")";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Junction(and, array(others));
  }
}

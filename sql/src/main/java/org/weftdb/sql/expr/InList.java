package org.weftdb.sql.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Ordering;

/** {@code x IN (a, b)}. A long list that is the same for every row is hashed. */
public final class InList extends Membership {
  /** The most items that are compared one by one. */
  private static final int SHORT = 6;

  private final Scalar[] items;
  private final Ordering ordering;
  private final int state;
  private final @Nullable ValueSet constants;

  /** Returns one from the value and then the items. */
  public static InList of(List<Scalar> operands, FrameLayout layout) {
    boolean fixed = true;
    boolean constant = true;
    for (Scalar item : operands.subList(1, operands.size())) {
      fixed &= !item.has(ROW | VOLATILE);
      constant &= !item.has(PARAMETER | SUBQUERY);
    }
    return new InList(
        operands, fixed && !constant && operands.size() - 1 > SHORT ? layout.newState() : -1);
  }

  /** Makes one that keeps the hashed items in a state of the frame, unless that is -1. */
  private InList(List<Scalar> operands, int state) {
    super(0, array(operands));
    this.items = array(operands.subList(1, operands.size()));
    this.ordering = Ordering.of(operands.get(0).type());
    this.state = state;
    List<@Nullable Object> known = new ArrayList<>();
    for (Scalar item : items) {
      if (item instanceof Constant constant) {
        known.add(constant.value());
      }
    }
    this.constants = known.size() == items.length ? new ValueSet(operand(0).type(), known) : null;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object value = operand(0).eval(frame);
    if (constants != null) {
      return constants.contains(value);
    }
    if (state >= 0) {
      ValueSet set = (ValueSet) frame.states[state];
      if (set == null) {
        set = new ValueSet(operand(0).type(), candidates(frame));
        frame.states[state] = set;
      }
      return set.contains(value);
    }
    if (operand(0).type().kind() == Kind.ROW) {
      return new ValueSet(operand(0).type(), candidates(frame)).contains(value);
    }
    boolean unknown = false;
    for (Scalar item : items) {
      Object candidate = item.eval(frame);
      if (value == null || candidate == null) {
        unknown = true;
      } else if (ordering.equal(value, candidate)) {
        return true;
      }
    }
    return unknown ? null : false;
  }

  @Override
  public List<@Nullable Object> candidates(Frame frame) {
    return Arrays.asList(evalAll(items, frame));
  }

  @Override
  public int estimatedCount() {
    return items.length;
  }

  @Override
  protected String label() {
    return "IN";
  }

  @Override
  public String toString() {
    return "(" + operand(0) + " IN (" + show(Arrays.asList(items), ", ") + "))";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new InList(others, state);
  }
}

package org.weftdb.sql.expr;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Values;

/** {@code x = ANY (array)}. */
public final class InArray extends Membership {

  private final int state;

  /** Makes one that keeps the hashed elements in a state of the frame, unless that is -1. */
  public InArray(Scalar value, Scalar array, int state) {
    super(0, value, array);

    this.state = state;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object value = operand(0).eval(frame);
    if (state >= 0 && frame.states[state] instanceof ValueSet hashed) {
      return hashed.contains(value);
    }
    Object array = operand(1).eval(frame);
    if (array == null) {
      return null;
    }
    frame.spend(Values.weight(array));
    ValueSet set = new ValueSet(operand(0).type(), Arrays.asList((Object[]) array));
    if (state >= 0) {
      frame.states[state] = set;
    }
    return set.contains(value);
  }

  @Override
  public List<@Nullable Object> candidates(Frame frame) {
    return operand(1).eval(frame) instanceof Object[] array ? Arrays.asList(array) : List.of();
  }

  @Override
  protected String label() {
    return "= ANY";
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new InArray(others.get(0), others.get(1), state);
  }
}

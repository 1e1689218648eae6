package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/** {@code =}, {@code <} and their kin, on operands that share an {@link Ordering}. */
public final class Comparison extends Scalar {
  /** The six comparisons. */
  public enum Sign {
    EQUAL("="),
    UNEQUAL("<>"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Sign(String symbol) {
      this.symbol = symbol;
    }

    /** Returns the comparison of a symbol, or null. */
    public static @Nullable Sign of(String symbol) {
      for (Sign sign : values()) {
        if (sign.symbol.equals(symbol)) {
          return sign;
        }
      }
      return null;
    }

    public String symbol() {
      return symbol;
    }

    /** Returns the comparison that holds with the operands swapped. */
    public Sign swapped() {
      return this == LESS
          ? GREATER
          : this == GREATER ? LESS : this == AT_MOST ? AT_LEAST : this == AT_LEAST ? AT_MOST : this;
    }

    boolean holds(int order) {
      return order < 0
          ? this == LESS || this == AT_MOST || this == UNEQUAL
          : order > 0
              ? this == GREATER || this == AT_LEAST || this == UNEQUAL
              : this == EQUAL || this == AT_MOST || this == AT_LEAST;
    }
  }

  private final Sign sign;
  private final Scalar left;
  private final Scalar right;
  private final Ordering ordering;

  public Comparison(Sign sign, Scalar left, Scalar right) {
    super(Type.BOOLEAN, 0, left, right);
    this.sign = sign;
    this.left = left;
    this.right = right;
    this.ordering = Ordering.of(left.type());
  }

  public Sign sign() {
    return sign;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object a = left.eval(frame);
    Object b = right.eval(frame);
    return (a == null || b == null) ? null : holds(a, b, frame);
  }

  @Override
  public boolean test(Frame frame) {
    Object a = left.eval(frame);
    Object b = right.eval(frame);
    return a != null && b != null && holds(a, b, frame);
  }

  private boolean holds(Object a, Object b, Frame frame) {
    if (a instanceof Integer x && b instanceof Integer y) {
      return sign.holds(Integer.compare(x, y));
    }
    frame.spend(Values.weight(a));
    return sign == Sign.EQUAL ? ordering.equal(a, b) : sign.holds(ordering.compare(a, b));
  }

  @Override
  protected String label() {
    return sign.symbol;
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Comparison(sign, others.get(0), others.get(1));
  }

  @Override
  public List<Scalar> strictOperands() {
    return operands();
  }
}

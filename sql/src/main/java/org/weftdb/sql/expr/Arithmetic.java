package org.weftdb.sql.expr;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Decimals;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/**
 * {@code + - * / %} on numbers. Integers of any kinds mix; other operands have the result's kind.
 */
public final class Arithmetic extends Scalar {
  private final char operator;
  private final Kind kind;
  private final Scalar left;
  private final Scalar right;

  public Arithmetic(char operator, Type type, Scalar left, Scalar right) {
    super(type, 0, left, right);
    this.operator = operator;
    this.kind = type.kind();
    this.left = left;
    this.right = right;
  }

  public char operator() {
    return operator;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object a = left.eval(frame);
    Object b = right.eval(frame);
    if (kind == Kind.NUMERIC) {
      frame.spend(Values.weight(a) + Values.weight(b));
    }
    return a == null || b == null ? null : apply(operator, kind, (Number) a, (Number) b);
  }

  /** Computes a result of some kind. */
  public static Object apply(char operator, Kind kind, Number a, Number b) {
    if (kind.isInteger()) {
      return Numbers.narrow(integers(operator, a.longValue(), b.longValue()), kind);
    }
    return kind == Kind.NUMERIC
        ? decimals(operator, Numbers.toDecimal(a), Numbers.toDecimal(b))
        : floats(operator, kind, a.doubleValue(), b.doubleValue());
  }

  private static long integers(char operator, long a, long b) {
    if (b == 0 && (operator == '/' || operator == '%')) {
      throw Numbers.divisionByZero();
    }
    try {
      return switch (operator) {
        case '+' -> Math.addExact(a, b);
        case '-' -> Math.subtractExact(a, b);
        case '*' -> Math.multiplyExact(a, b);
        case '/' -> b == -1 ? Math.negateExact(a) : a / b;
        default -> a % b;
      };
    } catch (ArithmeticException e) {
      throw Numbers.outOfRange(Kind.BIGINT);
    }
  }

  private static BigDecimal decimals(char operator, BigDecimal a, BigDecimal b) {
    return switch (operator) {
      case '+' -> Numbers.normal(a.add(b));
      case '-' -> Numbers.normal(a.subtract(b));
      case '*' -> Numbers.multiply(a, b);
      case '/' -> Decimals.divide(a, b);
      default -> Decimals.remainder(a, b);
    };
  }

  private static Object floats(char operator, Kind kind, double a, double b) {
    if (operator == '/' && b == 0 && !Double.isNaN(a)) {
      throw Numbers.divisionByZero();
    }
    double exact =
        operator == '+' ? a + b : operator == '-' ? a - b : operator == '*' ? a * b : a / b;
    double result = kind == Kind.REAL ? (double) (float) exact : exact;
    if (Double.isFinite(a) && Double.isFinite(b)) {
      boolean underflow = result == 0 && a != 0 && b != 0 && (operator == '*' || operator == '/');
      if (underflow || Double.isInfinite(result)) {
        throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(
            "value out of range: " + (underflow ? "underflow" : "overflow"));
      }
    }
    return kind == Kind.REAL ? (Object) (float) result : (Object) result;
  }

  @Override
  protected String label() {
    return String.valueOf(operator);
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Arithmetic(operator, type(), others.get(0), others.get(1));
  }
}

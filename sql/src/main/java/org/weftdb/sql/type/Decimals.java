package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * The inexact operations on {@code numeric}, which keep as many digits as PostgreSQL's do. Those
 * that loop call {@code checkStopped} in each round, since one round can take milliseconds.
 */
public final class Decimals {
  private static final int SIGNIFICANT_DIGITS = 16;
  private static final int MOST_SCALE = 1000;
  private static final int GUARD_DIGITS = 25;
  private static final int LARGEST_EXPONENT = 6000;
  private static final double LOG10_E = 0.434294481903252;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private Decimals() {}

  /** Returns {@code a / b}. */
  public static BigDecimal divide(BigDecimal a, BigDecimal b) {
    if (b.signum() == 0) {
      throw Numbers.divisionByZero();
    }
    int weight = weight(a) - weight(b) - (firstDigit(a) <= firstDigit(b) ? 1 : 0);
    return Numbers.normal(a.divide(b, scale(4 * weight, a, b), RoundingMode.HALF_UP));
  }

  /** Returns the remainder of a division that rounds towards zero. */
  public static BigDecimal remainder(BigDecimal a, BigDecimal b) {
    return a.subtract(quotient(a, b).multiply(b));
  }

  /** Returns {@code a / b} rounded towards zero. */
  public static BigDecimal quotient(BigDecimal a, BigDecimal b) {
    if (b.signum() == 0) {
      throw Numbers.divisionByZero();
    }
    return a.divide(b, 0, RoundingMode.DOWN);
  }

  /** Rounds to some digits after the point or, if negative, before it. */
  public static BigDecimal round(BigDecimal value, int digits, RoundingMode mode) {
    return Numbers.normal(
        value.setScale(
            Math.max(-Numbers.MOST_WHOLE_DIGITS - 1, Math.min(Numbers.MOST_SCALE, digits)), mode));
  }

  /** Returns the square root. */
  public static BigDecimal sqrt(BigDecimal value) {
    if (value.signum() < 0) {
      throw negativeRoot();
    }
    return sqrt(value, scale(2 * weight(value) + 1, value, value));
  }

  /** Returns the square root to a given scale. */
  public static BigDecimal sqrt(BigDecimal value, int scale) {
    BigInteger root = sqrt(value.scaleByPowerOfTen(2 * scale + 2).toBigInteger());
    return new BigDecimal(root, scale + 1).setScale(scale, RoundingMode.HALF_UP);
  }

  /**
   * The root of the upper half leaves Newton's method a long division or two, where the JDK has
   * many.
   */
  private static BigInteger sqrt(BigInteger value) {
    int quarter = value.bitLength() / 4;
    if (quarter < 256) {
      return value.sqrt();
    }
    BigInteger root = sqrt(value.shiftRight(2 * quarter)).add(BigInteger.ONE).shiftLeft(quarter);
    while (root.multiply(root).compareTo(value) > 0) {
      root = root.add(value.divide(root)).shiftRight(1);
    }
    return root;
  }

  /** Makes the error for the square root of a negative number. */
  public static SqlError negativeRoot() {
    return SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION.error(
        "cannot take square root of a negative number");
  }

  /** Returns e to a power. */
  public static BigDecimal exp(BigDecimal value, Runnable checkStopped) {
    return exp(value, scale((int) (toDouble(value) * LOG10_E), value, value), checkStopped);
  }

  private static BigDecimal exp(BigDecimal value, int scale, Runnable checkStopped) {
    double size = toDouble(value);
    if (Math.abs(size) >= LARGEST_EXPONENT) {
      if (size > 0) {
        throw Numbers.overflow();
      }
      return BigDecimal.ZERO.setScale(scale);
    }
    MathContext context =
        new MathContext(Math.max(0, scale + (int) (size * LOG10_E)) + GUARD_DIGITS);
    int halvings = Math.max(0, Math.getExponent(size) + 8);
    BigDecimal small = value.divide(TWO.pow(halvings), context);
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (int n = 1; term.signum() != 0 && magnitude(term) > -context.getPrecision(); n++) {
      checkStopped.run();
      term = term.multiply(small).divide(BigDecimal.valueOf(n), context);
      sum = sum.add(term, context);
    }
    for (int i = 0; i < halvings; i++) {
      checkStopped.run();
      sum = sum.multiply(sum, context);
    }
    return sum.setScale(scale, RoundingMode.HALF_UP);
  }

  /** Returns the natural logarithm. */
  public static BigDecimal ln(BigDecimal value, Runnable checkStopped) {
    int scale = scale(logMagnitude(value), value, value);
    return ln(value, scale, checkStopped).setScale(scale, RoundingMode.HALF_UP);
  }

  /**
   * Takes roots until the number is near one, where the series for artanh is quick. The result has
   * more than {@code digits} significant digits.
   */
  private static BigDecimal ln(BigDecimal value, int digits, Runnable checkStopped) {
    checkLogarithm(value.signum());
    MathContext context = new MathContext(digits + GUARD_DIGITS);
    BigDecimal near = value;
    BigDecimal factor = TWO;
    while (Math.abs(toDouble(near) - 1) > 0.1) {
      checkStopped.run();
      near = sqrt(near, context.getPrecision() - magnitude(near) / 2);
      factor = factor.multiply(TWO);
    }
    BigDecimal power = near.subtract(BigDecimal.ONE).divide(near.add(BigDecimal.ONE), context);
    BigDecimal square = power.multiply(power, context);
    BigDecimal sum = power;
    int negligible = magnitude(power) - context.getPrecision();
    for (int n = 3; power.signum() != 0 && magnitude(power) > negligible; n += 2) {
      checkStopped.run();
      power = power.multiply(square, context);
      sum = sum.add(power.divide(BigDecimal.valueOf(n), context), context);
    }
    return sum.multiply(factor);
  }

  /** Refuses the logarithm of a number of this sign, unless it is positive. */
  public static void checkLogarithm(double sign) {
    if (sign <= 0) {
      throw SqlState.INVALID_ARGUMENT_FOR_LOGARITHM.error(
          "cannot take logarithm of " + (sign == 0 ? "zero" : "a negative number"));
    }
  }

  /** Returns the logarithm to a base. */
  public static BigDecimal log(BigDecimal base, BigDecimal value, Runnable checkStopped) {
    int magnitude = logMagnitude(value) - logMagnitude(base);
    int scale = scale(magnitude, base, value);
    int digits = Math.max(0, scale + magnitude);
    BigDecimal divisor = ln(base, digits, checkStopped);
    BigDecimal dividend = ln(value, digits, checkStopped);
    if (divisor.signum() == 0) {
      throw Numbers.divisionByZero();
    }
    return dividend.divide(divisor, scale, RoundingMode.HALF_UP);
  }

  /** Returns one number to the power of another. */
  public static BigDecimal power(BigDecimal base, BigDecimal exponent, Runnable checkStopped) {
    boolean whole = exponent.setScale(0, RoundingMode.DOWN).compareTo(exponent) == 0;
    boolean integer = whole && exponent.toBigInteger().bitLength() < Integer.SIZE;
    checkPower(base.signum(), exponent.signum(), whole);
    if (base.signum() == 0 && exponent.signum() != 0) {
      return BigDecimal.ZERO.setScale(integer ? scale(0, base, base) : SIGNIFICANT_DIGITS);
    }
    double digits =
        exponent.signum() == 0
            ? 0
            : toDouble(ln(base.abs(), 0, checkStopped).multiply(exponent)) * LOG10_E;
    if (digits > (integer ? Numbers.MOST_WHOLE_DIGITS + 1 : LARGEST_EXPONENT * LOG10_E)) {
      throw Numbers.overflow();
    }
    int scale =
        integer ? scale(0, base, base) : scale((int) Math.max(digits, -MOST_SCALE), base, exponent);
    if (digits < -scale - 2) {
      return BigDecimal.ZERO.setScale(scale);
    }
    if (integer) {
      MathContext context = new MathContext(scale + (int) digits + GUARD_DIGITS);
      return Numbers.normal(
          power(base, exponent.intValue(), context, checkStopped)
              .setScale(scale, RoundingMode.HALF_UP));
    }
    BigDecimal logarithm = ln(base.abs(), scale + Math.max(0, (int) digits), checkStopped);
    BigDecimal result = exp(logarithm.multiply(exponent), scale, checkStopped);
    return base.signum() < 0 && exponent.toBigInteger().testBit(0) ? result.negate() : result;
  }

  private static BigDecimal power(
      BigDecimal base, long exponent, MathContext context, Runnable checkStopped) {
    BigDecimal result = BigDecimal.ONE;
    for (long bit = Long.highestOneBit(Math.abs(exponent)); bit > 0; bit >>= 1) {
      checkStopped.run();
      result = result.multiply(result, context);
      result = (Math.abs(exponent) & bit) == 0 ? result : result.multiply(base, context);
    }
    return exponent < 0 ? BigDecimal.ONE.divide(result, context) : result;
  }

  /** Refuses a power that has no real value. */
  public static void checkPower(double baseSign, double exponentSign, boolean wholeExponent) {
    if (baseSign == 0 && exponentSign < 0) {
      throw SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION.error(
          "zero raised to a negative power is undefined");
    }
    if (baseSign < 0 && !wholeExponent) {
      throw SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION.error(
          "a negative number raised to a non-integer power yields a complex result");
    }
  }

  /** Returns the scale that leaves 16 digits to a result of some magnitude, and loses none. */
  private static int scale(int magnitude, BigDecimal a, BigDecimal b) {
    long wanted = SIGNIFICANT_DIGITS - (long) magnitude;
    return (int) Math.min(MOST_SCALE, Math.max(wanted, Math.max(a.scale(), b.scale())));
  }

  /** The JDK writes out every digit to make a double, which takes long if there are very many. */
  private static double toDouble(BigDecimal value) {
    return (value.precision() > MOST_SCALE ? value.round(MathContext.DECIMAL128) : value)
        .doubleValue();
  }

  /** Returns the power of ten of the first digit. */
  private static int magnitude(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  private static int logMagnitude(BigDecimal value) {
    if (value.signum() <= 0) {
      return 0;
    }
    BigDecimal offset = value.subtract(BigDecimal.ONE);
    if (Math.abs(toDouble(offset)) <= 0.1) {
      return magnitude(offset);
    }
    int magnitude = magnitude(value);
    return (int)
        Math.log10(
            Math.abs(Math.log(toDouble(value.movePointLeft(magnitude))) + magnitude / LOG10_E));
  }

  /** PostgreSQL counts in base 10,000, and its choice of scale shows it. */
  private static int weight(BigDecimal value) {
    return Math.floorDiv(magnitude(value), 4);
  }

  private static int firstDigit(BigDecimal value) {
    return value.abs().movePointLeft(4 * weight(value)).intValue();
  }
}

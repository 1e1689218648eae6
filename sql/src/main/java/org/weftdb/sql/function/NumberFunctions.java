package org.weftdb.sql.function;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.type.Decimals;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;

/** Functions of numbers, and the operators on them besides {@link Arithmetic}'s. */
final class NumberFunctions {
  private NumberFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "-" ->
          o.add("float4 -> float4", a -> -(Float) a.value(0))
              .add("float8 -> float8", a -> -a.real(0));
      case "abs", "@" ->
          integers(o, "I", a -> Math.absExact(a.whole(0)))
              .add("numeric -> numeric", a -> a.decimal(0).abs())
              .add("float4 -> float4", a -> Math.abs((Float) a.value(0)))
              .add("float8 -> float8", a -> Math.abs(a.real(0)));
      case "sign" ->
          real(o, x -> Double.isNaN(x) ? 0 : Math.signum(x) + 0.0)
              .add("numeric -> numeric", a -> BigDecimal.valueOf(a.decimal(0).signum()));
      case "ceil", "ceiling" ->
          real(o, Math::ceil)
              .add("numeric -> numeric", a -> a.decimal(0).setScale(0, RoundingMode.CEILING));
      case "floor" ->
          real(o, Math::floor)
              .add("numeric -> numeric", a -> a.decimal(0).setScale(0, RoundingMode.FLOOR));
      case "round" ->
          real(o, Math::rint)
              .add(
                  "numeric int4? -> numeric",
                  a -> Decimals.round(a.decimal(0), a.integer(1, 0), RoundingMode.HALF_UP));
      case "trunc" ->
          real(o, x -> x < 0 ? Math.ceil(x) : Math.floor(x))
              .add(
                  "numeric int4? -> numeric",
                  a -> Decimals.round(a.decimal(0), a.integer(1, 0), RoundingMode.DOWN));
      case "mod" ->
          integers(
                  o,
                  "I I",
                  a -> (Number) Arithmetic.apply('%', Kind.BIGINT, a.whole(0), a.whole(1)))
              .add(
                  "numeric numeric -> numeric",
                  a -> Decimals.remainder(a.decimal(0), a.decimal(1)));
      case "div" ->
          o.add("numeric numeric -> numeric", a -> Decimals.quotient(a.decimal(0), a.decimal(1)));
      case "gcd" -> integers(o, "I I", a -> gcd(a).longValueExact());
      case "lcm" ->
          integers(
              o,
              "I I",
              a ->
                  a.whole(0) == 0
                      ? 0
                      : Math.absExact(
                          Math.multiplyExact(a.whole(0) / gcd(a).longValue(), a.whole(1))));
      case "|/" -> real(o, NumberFunctions::root);
      case "sqrt" ->
          real(o, NumberFunctions::root)
              .add("numeric -> numeric", a -> Decimals.sqrt(a.decimal(0)));
      case "cbrt", "||/" -> real(o, Math::cbrt);
      case "exp" ->
          real(o, x -> nonzero(Math.exp(x), Double.isFinite(x)))
              .add("numeric -> numeric", a -> Decimals.exp(a.decimal(0), a.checkStopped()));
      case "ln" ->
          real(o, x -> Math.log(positive(x)))
              .add("numeric -> numeric", a -> Decimals.ln(a.decimal(0), a.checkStopped()));
      case "log", "log10" ->
          real(o, x -> Math.log10(positive(x)))
              .add(
                  "numeric -> numeric",
                  a -> Decimals.log(BigDecimal.TEN, a.decimal(0), a.checkStopped()))
              .add(
                  "numeric numeric -> numeric",
                  a -> Decimals.log(a.decimal(0), a.decimal(1), a.checkStopped()));
      case "power", "pow", "^" ->
          o.add("float8 float8 -> float8", a -> power(a.real(0), a.real(1)))
              .add(
                  "numeric numeric -> numeric",
                  a -> Decimals.power(a.decimal(0), a.decimal(1), a.checkStopped()));
      case "scale" -> o.add("numeric -> int4", a -> a.decimal(0).scale());
      case "trim_scale" ->
          o.add("numeric -> numeric", a -> Numbers.normal(Numbers.withoutZeros(a.decimal(0))));
      case "width_bucket" ->
          o.add("numeric numeric numeric int4 -> int4", NumberFunctions::bucket)
              .add("float8 float8 float8 int4 -> int4", NumberFunctions::floatBucket);
      case "pi" -> o.add("-> float8", a -> Math.PI);
      case "degrees" -> real(o, x -> x / (Math.PI / 180));
      case "radians" -> real(o, x -> nonzero(x * (Math.PI / 180), x != 0));
      case "sin" -> real(o, Math::sin);
      case "cos" -> real(o, Math::cos);
      case "tan" -> real(o, Math::tan);
      case "cot" -> o.add("float8 -> float8", a -> 1 / checked(Math.tan(a.real(0)), a.real(0)));
      case "asin" -> real(o, Math::asin);
      case "acos" -> real(o, Math::acos);
      case "atan" -> real(o, Math::atan);
      case "sinh" -> o.add("float8 -> float8", a -> Math.sinh(a.real(0)));
      case "cosh" -> o.add("float8 -> float8", a -> Math.cosh(a.real(0)));
      case "tanh" -> real(o, Math::tanh);
      case "atan2" -> o.add("float8 float8 -> float8", a -> Math.atan2(a.real(0), a.real(1)));
      case "random" -> o.changing().add("-> float8", a -> ThreadLocalRandom.current().nextDouble());
      case "&" -> integers(o, "I I", a -> a.whole(0) & a.whole(1));
      case "|" -> integers(o, "I I", a -> a.whole(0) | a.whole(1));
      case "#" -> integers(o, "I I", a -> a.whole(0) ^ a.whole(1));
      case "~" -> integers(o, "I", a -> ~a.whole(0));
      case "<<" ->
          o.add("int2 int4 -> int2", a -> (short) (a.integer(0) << a.integer(1)))
              .add("int4 int4 -> int4", a -> a.integer(0) << a.integer(1))
              .add("int8 int4 -> int8", a -> a.whole(0) << a.integer(1));
      case ">>" ->
          o.add("int2 int4 -> int2", a -> (short) (a.integer(0) >> a.integer(1)))
              .add("int4 int4 -> int4", a -> a.integer(0) >> a.integer(1))
              .add("int8 int4 -> int8", a -> a.whole(0) >> a.integer(1));
      case "generate_series" ->
          o.set("int4 int4 int4? -> int4", NumberFunctions::series)
              .set("int8 int8 int8? -> int8", NumberFunctions::series)
              .set("numeric numeric numeric? -> numeric", NumberFunctions::series);
      default -> {}
    }
  }

  /** Adds an overload for each kind of integer, for which {@code I} stands among the parameters. */
  private static Overloads integers(
      Overloads o, String parameters, Function<Arguments, Number> body) {
    for (String type : List.of("int2", "int4", "int8")) {
      o.add(
          parameters.replace("I", type) + " -> " + type,
          a -> Numbers.narrow(body.apply(a).longValue(), a.resultType().kind()));
    }
    return o;
  }

  private static Overloads real(Overloads o, DoubleUnaryOperator function) {
    return o.add("float8 -> float8", a -> checked(function.applyAsDouble(a.real(0)), a.real(0)));
  }

  private static double checked(double result, double input) {
    if ((Double.isInfinite(result) && Double.isFinite(input))
        || (Double.isNaN(result) && !Double.isNaN(input))) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(
          Double.isNaN(result) ? "input is out of range" : "value out of range: overflow");
    }
    return result;
  }

  private static double nonzero(double result, boolean required) {
    if (result == 0 && required) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error("value out of range: underflow");
    }
    return result;
  }

  private static double root(double x) {
    if (x < 0) {
      throw Decimals.negativeRoot();
    }
    return Math.sqrt(x);
  }

  private static double positive(double x) {
    Decimals.checkLogarithm(x);
    return x;
  }

  private static double power(double base, double exponent) {
    if (base == 1 || exponent == 0) {
      return 1;
    } else if (Double.isNaN(base) || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    Decimals.checkPower(base, exponent, exponent == Math.floor(exponent));
    if (Double.isInfinite(base) || Double.isInfinite(exponent)) {
      return Math.abs(base) == 1 ? 1 : Math.pow(base, exponent);
    }
    return nonzero(checked(Math.pow(base, exponent), base), base != 0);
  }

  private static BigInteger gcd(Arguments a) {
    return BigInteger.valueOf(a.whole(0)).gcd(BigInteger.valueOf(a.whole(1)));
  }

  private static Object bucket(Arguments a) {
    BigDecimal width = a.decimal(2).subtract(a.decimal(1));
    checkBuckets(a.integer(3) > 0 && width.signum() != 0);
    BigDecimal count = BigDecimal.valueOf(a.integer(3));
    return a.decimal(0)
        .subtract(a.decimal(1))
        .multiply(count)
        .divide(width, 0, RoundingMode.FLOOR)
        .min(count)
        .add(BigDecimal.ONE)
        .max(BigDecimal.ZERO)
        .intValueExact();
  }

  private static Object floatBucket(Arguments a) {
    double low = a.real(1);
    double high = a.real(2);
    int count = a.integer(3);
    checkBuckets(
        count > 0
            && !Double.isNaN(a.real(0))
            && Double.isFinite(low)
            && Double.isFinite(high)
            && low != high);
    double sign = low < high ? 1 : -1;
    if (sign * a.real(0) < sign * low) {
      return 0;
    }
    return sign * a.real(0) >= sign * high
        ? Math.addExact(count, 1)
        : (int) (count * (a.real(0) - low) / (high - low) + 1);
  }

  private static void checkBuckets(boolean valid) {
    if (!valid) {
      throw SqlState.INVALID_ARGUMENT_FOR_WIDTH_BUCKET_FUNCTION.error(
          "count must be greater than zero, the bounds must be finite and differ, and none may be NaN");
    }
  }

  private static Iterator<?> series(Arguments a) {
    Kind kind = a.resultType().kind();
    BigDecimal step = a.count() > 2 ? Numbers.toDecimal((Number) a.value(2)) : BigDecimal.ONE;
    BigDecimal end = Numbers.toDecimal((Number) a.value(1));
    int direction = direction(step.signum());
    return Stream.iterate(
            Numbers.toDecimal((Number) a.value(0)),
            value -> value.compareTo(end) != direction,
            value -> value.add(step))
        .map(value -> kind == Kind.NUMERIC ? value : Numbers.narrow(value.longValue(), kind))
        .iterator();
  }

  /** Returns the sign of a series' step, which must have one. */
  static int direction(int sign) {
    if (sign == 0) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("step size cannot equal zero");
    }
    return sign;
  }
}

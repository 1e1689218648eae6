package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Reading, writing and narrowing numbers, with PostgreSQL's ranges and rounding. */
public final class Numbers {
  static final int MOST_WHOLE_DIGITS = 131_072;
  static final int MOST_SCALE = 16_383;
  private static final int DOUBLE_DIGITS = 15;
  private static final int REAL_DIGITS = 6;

  private Numbers() {}

  /** Boxes an integer as a value of an integer kind, if it fits. */
  public static Object narrow(long value, Kind kind) {
    if (kind == Kind.BIGINT) {
      return value;
    }
    if (kind == Kind.INTEGER && (int) value == value) {
      return (int) value;
    }
    if (kind == Kind.SMALLINT && (short) value == value) {
      return (short) value;
    }
    throw outOfRange(kind);
  }

  /** Makes the error for a result that its type cannot hold. */
  public static SqlError outOfRange(Kind kind) {
    return SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(kind.sqlName() + " out of range");
  }

  /** Makes the error for a division by zero. */
  public static SqlError divisionByZero() {
    return SqlState.DIVISION_BY_ZERO.error("division by zero");
  }

  /** Converts a number to another kind of number. */
  public static Object convert(Number value, Kind kind) {
    return switch (kind) {
      case NUMERIC -> toDecimal(value);
      case DOUBLE -> checkFloat(value.doubleValue(), value, kind);
      case REAL -> (float) checkFloat(value.floatValue(), value, kind);
      default -> narrow(toLong(value, kind), kind);
    };
  }

  private static double checkFloat(double result, Number source, Kind kind) {
    boolean exact = source instanceof BigDecimal;
    boolean overflow =
        Double.isInfinite(result) && (exact || Double.isFinite(source.doubleValue()));
    if (overflow
        || (result == 0
            && (exact ? ((BigDecimal) source).signum() != 0 : source.doubleValue() != 0))) {
      throw outOfRange(kind);
    }
    return result;
  }

  private static long toLong(Number value, Kind kind) {
    if (value instanceof BigDecimal decimal) {
      BigInteger whole = decimal.setScale(0, RoundingMode.HALF_UP).unscaledValue();
      if (whole.bitLength() >= Long.SIZE) {
        throw outOfRange(kind);
      }
      return whole.longValue();
    }
    if (value instanceof Double || value instanceof Float) {
      double rounded = Math.rint(value.doubleValue());
      if (!(rounded >= -0x1p63 && rounded < 0x1p63)) {
        throw outOfRange(kind);
      }
      return (long) rounded;
    }
    return value.longValue();
  }

  /** Converts any number to {@code numeric}. */
  public static BigDecimal toDecimal(Number value) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (!(value instanceof Double || value instanceof Float)) {
      return BigDecimal.valueOf(value.longValue());
    }
    if (!Double.isFinite(value.doubleValue())) {
      throw notFinite();
    }
    int digits = value instanceof Float ? REAL_DIGITS : DOUBLE_DIGITS;
    return normal(rounded(new BigDecimal(value.doubleValue()), digits));
  }

  private static BigDecimal rounded(BigDecimal exact, int digits) {
    return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
  }

  private static SqlError notFinite() {
    return SqlError.unsupported("NaN or infinity as a numeric");
  }

  /** Returns a decimal as a {@code numeric}: in range, and with a scale that is not negative. */
  public static BigDecimal normal(BigDecimal value) {
    int scale = value.scale();
    if (scale > MOST_SCALE
        || (value.signum() != 0 && (long) value.precision() - scale > MOST_WHOLE_DIGITS)) {
      throw overflow();
    }
    return scale < 0 ? value.setScale(0) : value;
  }

  /** Drops a number's trailing zeros. The JDK's own way takes quadratic time on a long one. */
  public static BigDecimal withoutZeros(BigDecimal value) {
    if (value.precision() <= 64) {
      return value.stripTrailingZeros();
    }
    BigInteger digits = value.unscaledValue();
    int scale = value.scale();
    for (int zeros = Integer.highestOneBit(digits.getLowestSetBit()); zeros > 0; zeros /= 2) {
      BigInteger[] parts = digits.divideAndRemainder(BigInteger.TEN.pow(zeros));
      if (parts[1].signum() == 0) {
        digits = parts[0];
        scale -= zeros;
      }
    }
    return new BigDecimal(digits, scale);
  }

  /** Returns a product, rounded if it has more fraction digits than a {@code numeric} can. */
  public static BigDecimal multiply(BigDecimal a, BigDecimal b) {
    BigDecimal product = a.multiply(b);
    return normal(
        product.scale() > MOST_SCALE
            ? product.setScale(MOST_SCALE, RoundingMode.HALF_UP)
            : product);
  }

  /** Makes the error for a number that no {@code numeric} can hold. */
  public static SqlError overflow() {
    return SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error("value overflows numeric format");
  }

  /** Rounds a number to a {@code numeric(p,s)}, if it fits. */
  public static BigDecimal fit(BigDecimal value, Type type) {
    BigDecimal fitted = value.setScale(type.scale(), RoundingMode.HALF_UP);
    if (fitted.precision() > type.precision() && fitted.signum() != 0) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE
          .error("numeric field overflow")
          .detail(
              "A field of type "
                  + type
                  + " must round to an absolute value less than 10^"
                  + (type.precision() - type.scale())
                  + ".");
    }
    return type.scale() < 0 ? fitted.setScale(0) : fitted;
  }

  static Object parse(String input, Type type) {
    String text = input.strip();
    Kind kind = type.kind();
    if (!isNumber(text, !kind.isInteger())) {
      Double special = kind.isInteger() ? null : special(text);
      if (special == null) {
        throw Text.invalid(type, input);
      }
      return convert(special, kind);
    }
    if (text.length() > MOST_WHOLE_DIGITS + MOST_SCALE) {
      throw overflow();
    }
    try {
      if (kind.isInteger()) {
        return narrow(Long.parseLong(text), kind);
      }
      BigDecimal exact = new BigDecimal(text);
      if (kind == Kind.NUMERIC) {
        return normal(exact);
      }
      double value = kind == Kind.REAL ? Float.parseFloat(text) : Double.parseDouble(text);
      return convert(checkFloat(value, exact, kind), kind);
    } catch (NumberFormatException | SqlError e) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(
          "value \"" + input + "\" is out of range for type " + type.name());
    }
  }

  private static @Nullable Double special(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> null;
    };
  }

  static boolean isNumber(String text, boolean fraction) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (fraction && text.startsWith(".", end)) {
      start = end + 1;
      end = skipDigits(text, start);
      digits += end - start;
    }
    if (fraction && (text.startsWith("e", end) || text.startsWith("E", end))) {
      start = skipSign(text, end + 1);
      end = skipDigits(text, start);
      if (end == start) {
        return false;
      }
    }
    return digits > 0 && end == text.length();
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Writes the fewest digits that read back as the same {@code Float} or {@code Double}. */
  static String formatFloat(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    boolean real = number instanceof Float;
    int safeDigits = real ? REAL_DIGITS : DOUBLE_DIGITS;
    BigDecimal exact = new BigDecimal(value);
    int digits = Math.abs(value) < (real ? Float.MIN_NORMAL : Double.MIN_NORMAL) ? 1 : safeDigits;
    BigDecimal shortest = rounded(exact, digits);
    while (!readsBack(shortest, exact, number)) {
      shortest = rounded(exact, ++digits);
    }
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -4 && exponent < safeDigits) {
      return shortest.toPlainString();
    }
    return shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** Whether a decimal is strictly nearer to a float than to the float's neighbour. */
  private static boolean readsBack(BigDecimal decimal, BigDecimal exact, Number number) {
    BigDecimal error = decimal.abs().subtract(exact.abs());
    double magnitude = Math.abs(number.doubleValue());
    double gap;
    if (number instanceof Float) {
      gap = Math.ulp(error.signum() < 0 ? Math.nextDown((float) magnitude) : (float) magnitude);
    } else {
      gap = Math.ulp(error.signum() < 0 ? Math.nextDown(magnitude) : magnitude);
    }
    return error.abs().add(error.abs()).compareTo(new BigDecimal(gap)) < 0;
  }
}

package org.weftdb.sql.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.weftdb.sql.type.DateTimeWriter;
import org.weftdb.sql.type.Decimals;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;

/**
 * A number as the digits that {@code to_char} sets into a template.
 *
 * @param text the digits and any point, without a sign
 * @param scale the places after the point, of which a float has only as many as it is exact to
 */
record NumberDigits(boolean negative, String text, int scale) {
  private static final int DOUBLE_DIGITS = 15;
  private static final int REAL_DIGITS = 6;
  private static final int ROMAN_WIDTH = 15;

  static NumberDigits of(Number value, NumberTemplate template) {
    if (isFloat(value)) {
      return ofFloat(value, template);
    }
    BigDecimal shifted = Numbers.toDecimal(value).movePointRight(template.shift);
    if (value instanceof Long) {
      Numbers.convert(shifted, Kind.BIGINT);
    }
    BigDecimal rounded = Decimals.round(shifted, template.fraction, RoundingMode.HALF_UP);
    return new NumberDigits(rounded.signum() < 0, rounded.abs().toPlainString(), template.fraction);
  }

  private static boolean isFloat(Number value) {
    return value instanceof Double || value instanceof Float;
  }

  /** A float is rounded from its exact binary value, so 2.675 becomes 2.67. */
  private static NumberDigits ofFloat(Number number, NumberTemplate template) {
    double factor = Math.pow(10, template.shift);
    double value =
        number instanceof Float
            ? (double) (number.floatValue() * (float) factor)
            : number.doubleValue() * factor;
    int exact = number instanceof Float ? REAL_DIGITS : DOUBLE_DIGITS;
    int scale =
        Math.max(0, Math.min(template.fraction, exact - fixed(Math.abs(value), 0).length()));
    return new NumberDigits(isNegative(value), fixed(Math.abs(value), scale), scale);
  }

  private static boolean isNegative(double value) {
    return value < 0 || 1 / value < 0;
  }

  private static String fixed(double value, int scale) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(scale, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }

  static String roman(Number value, boolean padded) {
    double whole =
        isFloat(value)
            ? Math.rint(value.doubleValue())
            : (Integer) Numbers.convert(value, Kind.INTEGER);
    String text =
        whole >= 1 && whole < 4000 ? TemplateText.roman((int) whole) : "#".repeat(ROMAN_WIDTH);
    return " ".repeat(padded ? ROMAN_WIDTH - text.length() : 0) + text;
  }

  static String scientific(Number value, NumberTemplate template) {
    if (isFloat(value) && !Double.isFinite(value.doubleValue())) {
      return " " + "#".repeat(template.whole) + "." + "#".repeat(template.fraction + 4);
    }
    boolean binary = isFloat(value) || value instanceof Integer;
    BigDecimal size =
        binary
            ? new BigDecimal(Math.abs(value.doubleValue()))
                .round(new MathContext(template.fraction + 1, RoundingMode.HALF_EVEN))
            : Numbers.toDecimal(value).abs();
    int exponent = size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
    boolean negative =
        binary ? isNegative(value.doubleValue()) : Numbers.toDecimal(value).signum() < 0;
    StringBuilder out =
        new StringBuilder(negative ? "-" : " ")
            .append(
                size.movePointLeft(exponent)
                    .setScale(template.fraction, RoundingMode.HALF_UP)
                    .toPlainString())
            .append(exponent < 0 ? "e-" : "e+");
    return DateTimeWriter.pad(out, Math.abs(exponent), 2).toString();
  }
}

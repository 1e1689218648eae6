package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Decimals;
import org.weftdb.sql.type.Numbers;

/** Variance and standard deviation: exact for exact numbers, else by Youngs and Cramer's sums. */
final class Variance implements Accumulator {
  private final boolean exact;
  private final boolean population;
  private final boolean root;
  private long count;
  private BigDecimal sum = BigDecimal.ZERO;
  private BigDecimal squares = BigDecimal.ZERO;
  private double floatSum;
  private double deviations;

  Variance(boolean exact, boolean population, boolean root) {
    this.exact = exact;
    this.population = population;
    this.root = root;
  }

  @Override
  public void add(@Nullable Object value) {
    Number number = (Number) requireNonNull(value);
    count++;
    if (exact) {
      BigDecimal decimal = Numbers.toDecimal(number);
      sum = sum.add(decimal);
      squares = squares.add(decimal.multiply(decimal));
    } else {
      boolean finite = Double.isFinite(floatSum) && Double.isFinite(number.doubleValue());
      floatSum += number.doubleValue();
      double away = number.doubleValue() * count - floatSum;
      deviations += count == 1 ? away : away * away / ((double) count * (count - 1));
      if (finite && !Double.isFinite(deviations)) {
        throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error("value out of range: overflow");
      }
    }
  }

  @Override
  public @Nullable Object result() {
    long freedom = population ? count : count - 1;
    if (freedom <= 0) {
      return null;
    }
    if (!exact) {
      return root ? Math.sqrt(deviations / freedom) : deviations / freedom;
    }
    BigDecimal n = BigDecimal.valueOf(count);
    BigDecimal top = squares.multiply(n).subtract(sum.multiply(sum));
    if (top.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal variance = Decimals.divide(top, n.multiply(BigDecimal.valueOf(freedom)));
    return root ? Decimals.sqrt(variance, variance.scale()) : variance;
  }
}

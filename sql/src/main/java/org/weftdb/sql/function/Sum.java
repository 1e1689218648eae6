package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Decimals;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;

/** {@code sum} and {@code avg}. Integers are added in a {@code long} until it would overflow. */
final class Sum implements Accumulator {
  private final Kind kind;
  private final boolean average;
  private long count;
  private long whole;
  private BigDecimal decimal = BigDecimal.ZERO;
  private @Nullable Object inexact;

  Sum(Kind kind, boolean average) {
    this.kind = kind;
    this.average = average;
  }

  @Override
  public void add(@Nullable Object value) {
    count++;
    if (value instanceof BigDecimal number) {
      decimal = decimal.add(number);
    } else if (kind.isInteger()) {
      long number = ((Number) requireNonNull(value)).longValue();
      long sum = whole + number;
      if (((whole ^ sum) & (number ^ sum)) < 0) {
        decimal = decimal.add(BigDecimal.valueOf(whole));
        sum = number;
      }
      whole = sum;
    } else if (inexact == null) {
      inexact = value;
    } else if (value instanceof Number number) {
      inexact = Arithmetic.apply('+', average ? Kind.DOUBLE : kind, (Number) inexact, number);
    } else {
      try {
        inexact = Interval.of(inexact).plus(Interval.of(requireNonNull(value))).value();
      } catch (ArithmeticException e) {
        throw DateTimes.outOfRange("interval");
      }
    }
  }

  @Override
  public @Nullable Object result() {
    if (count == 0) {
      return null;
    }
    if (inexact != null) {
      return !average
          ? inexact
          : inexact instanceof Number sum
              ? (Object) ((sum.doubleValue() + 0.0) / count)
              : mean(Interval.of(inexact));
    }
    if (!average && (kind == Kind.INTEGER || kind == Kind.SMALLINT)) {
      return whole;
    }
    BigDecimal total = whole == 0 ? decimal : decimal.add(BigDecimal.valueOf(whole));
    return average ? Decimals.divide(total, BigDecimal.valueOf(count)) : Numbers.normal(total);
  }

  private Object mean(Interval total) {
    try {
      return total.dividedBy((double) count).value();
    } catch (ArithmeticException e) {
      throw DateTimes.outOfRange("interval");
    }
  }
}

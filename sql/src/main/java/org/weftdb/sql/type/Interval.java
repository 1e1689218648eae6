package org.weftdb.sql.type;

import java.math.BigInteger;

/**
 * A length of time. Months and days vary in length, so each is counted apart; for order and
 * equality a month is 30 days and a day 24 hours. Arithmetic throws {@code ArithmeticException}.
 */
public record Interval(int months, int days, long micros) implements Comparable<Interval> {
  public static final long SECOND = 1_000_000;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;
  public static final int DAYS_IN_MONTH = 30;

  /** Returns the interval that a SQL value holds. */
  public static Interval of(Object value) {
    long[] fields = (long[]) value;
    return new Interval((int) fields[0], (int) fields[1], fields[2]);
  }

  /** Returns this as a SQL value. */
  public long[] value() {
    return new long[] {months, days, micros};
  }

  /** Returns the whole length in microseconds. */
  public BigInteger span() {
    return BigInteger.valueOf((long) months * DAYS_IN_MONTH + days)
        .multiply(BigInteger.valueOf(DAY))
        .add(BigInteger.valueOf(micros));
  }

  static Interval ofSpan(BigInteger span) {
    BigInteger[] days = span.divideAndRemainder(BigInteger.valueOf(DAY));
    long whole = days[0].longValue();
    return new Interval(
        (int) (whole / DAYS_IN_MONTH), (int) (whole % DAYS_IN_MONTH), days[1].longValue());
  }

  /** Returns the sum. */
  public Interval plus(Interval other) {
    return new Interval(
        Math.addExact(months, other.months),
        Math.addExact(days, other.days),
        Math.addExact(micros, other.micros));
  }

  /** Returns the difference. */
  public Interval minus(Interval other) {
    return new Interval(
        Math.subtractExact(months, other.months),
        Math.subtractExact(days, other.days),
        Math.subtractExact(micros, other.micros));
  }

  /** Returns the opposite. */
  public Interval negate() {
    return new Interval(Math.negateExact(months), Math.negateExact(days), Math.negateExact(micros));
  }

  /** Returns the product. */
  public Interval times(double factor) {
    return spill(months * factor, days * factor, (double) micros * factor);
  }

  /** Returns the quotient. */
  public Interval dividedBy(double divisor) {
    if (divisor == 0) {
      throw Numbers.divisionByZero();
    }
    return spill(months / divisor, days / divisor, (double) micros / divisor);
  }

  /** Turns a fraction of a month into days, and one of a day into microseconds. */
  private static Interval spill(double months, double days, double micros) {
    if (!(fitsInteger(months) && fitsInteger(days))) {
      throw new ArithmeticException();
    }
    double monthDays = toMicros((months - (int) months) * DAYS_IN_MONTH);
    double seconds = toMicros((days - (int) days + monthDays - (int) monthDays) * 86_400);
    int carried = (int) (seconds / 86_400);
    return new Interval(
        (int) months,
        Math.addExact((int) days, (int) monthDays + carried),
        wholeMicros(micros + (seconds - carried * 86_400.0) * 1e6));
  }

  private static boolean fitsInteger(double value) {
    return value >= Integer.MIN_VALUE && value <= Integer.MAX_VALUE;
  }

  /** Rounds a number of microseconds, which must fit a {@code long}. */
  public static long wholeMicros(double micros) {
    double rounded = Math.rint(micros);
    if (!(rounded >= -0x1p63 && rounded < 0x1p63)) {
      throw new ArithmeticException();
    }
    return (long) rounded;
  }

  private static double toMicros(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  /** Turns each 24 hours into a day. */
  public Interval justifyHours() {
    int whole = Math.addExact(days, (int) (micros / DAY));
    long rest = micros % DAY;
    int borrow = Integer.signum(whole) == -Long.signum(rest) ? Integer.signum(whole) : 0;
    return new Interval(months, whole - borrow, rest + borrow * DAY);
  }

  /** Turns each 30 days into a month. */
  public Interval justifyDays() {
    int whole = Math.addExact(months, days / DAYS_IN_MONTH);
    int rest = days % DAYS_IN_MONTH;
    int borrow = Integer.signum(whole) == -Integer.signum(rest) ? Integer.signum(whole) : 0;
    return new Interval(whole - borrow, rest + borrow * DAYS_IN_MONTH, micros);
  }

  /** Returns the same length with every field as small as it can be, and all of one sign. */
  public Interval justify() {
    BigInteger span = span();
    Interval justified = ofSpan(span);
    if (!justified.span().equals(span)) {
      throw new ArithmeticException();
    }
    return justified;
  }

  static String lastField(String fields) {
    return fields.substring(fields.lastIndexOf(' ') + 1);
  }

  /** Drops what is smaller than the last of some fields, such as {@code day to hour}. */
  public Interval keeping(String fields) {
    return switch (lastField(fields)) {
      case "year" -> new Interval(months / 12 * 12, 0, 0);
      case "month" -> new Interval(months, 0, 0);
      case "day" -> new Interval(months, days, 0);
      case "hour" -> new Interval(months, days, micros / HOUR * HOUR);
      case "minute" -> new Interval(months, days, micros / MINUTE * MINUTE);
      default -> this;
    };
  }

  @Override
  public int compareTo(Interval other) {
    return months == other.months && days == other.days
        ? Long.compare(micros, other.micros)
        : span().compareTo(other.span());
  }
}

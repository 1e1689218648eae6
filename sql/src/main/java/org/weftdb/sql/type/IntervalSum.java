package org.weftdb.sql.type;

/** Adds up the parts of an interval's text. An overflow is an {@code ArithmeticException}. */
final class IntervalSum {
  private int years;
  private int months;
  private int days;
  private long micros;

  /** Adds a whole number and a fraction of some unit, and returns whether it is a unit. */
  boolean add(long whole, double fraction, String unit) {
    switch (unit) {
      case "microsecond" -> addMicros(whole, fraction, 1);
      case "millisecond" -> addMicros(whole, fraction, 1000);
      case "second" -> addMicros(whole, fraction, Interval.SECOND);
      case "minute" -> addMicros(whole, fraction, Interval.MINUTE);
      case "hour" -> addMicros(whole, fraction, Interval.HOUR);
      case "day" -> addDays(whole, fraction, 1);
      case "week" -> addDays(whole, fraction, 7);
      case "month" -> {
        months = Math.addExact(months, Math.toIntExact(whole));
        addDays(0, fraction, Interval.DAYS_IN_MONTH);
      }
      case "year" -> addYears(whole, fraction, 1);
      case "decade" -> addYears(whole, fraction, 10);
      case "century" -> addYears(whole, fraction, 100);
      case "millennium" -> addYears(whole, fraction, 1000);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Half a microsecond is dropped. */
  private void addMicros(long whole, double fraction, long each) {
    double part = fraction * (double) each;
    double rest = part - (double) (long) part;
    micros = Math.addExact(micros, Math.multiplyExact(whole, each));
    micros = Math.addExact(micros, (long) part + (rest > 0.5 ? 1 : rest < -0.5 ? -1 : 0));
  }

  private void addDays(long whole, double fraction, int each) {
    double part = fraction * each;
    days = Math.addExact(days, Math.multiplyExact(Math.toIntExact(whole), each));
    days = Math.addExact(days, (int) part);
    addMicros(0, part - (int) part, Interval.DAY);
  }

  private void addYears(long whole, double fraction, int each) {
    years = Math.addExact(years, Math.multiplyExact(Math.toIntExact(whole), each));
    months = Math.addExact(months, (int) Math.rint(fraction * each * 12));
  }

  /** Puts a time of day in place of the fractions of days that have been added. */
  void setMicros(long clock) {
    micros = clock;
  }

  void negate() {
    years = Math.negateExact(years);
    months = Math.negateExact(months);
    days = Math.negateExact(days);
    micros = Math.negateExact(micros);
  }

  Interval total() {
    long all = 12L * years + months;
    if (all != (int) all) {
      throw DateTimes.outOfRange("interval");
    }
    return new Interval((int) all, days, micros);
  }
}

package org.weftdb.sql.function;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.IntervalText;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Zones;

/** Functions and operators of dates, times and intervals. */
final class DateTimeFunctions {
  private DateTimeFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "+" -> {
        o.add("date int4 -> date", a -> DateTimes.plusDays((LocalDate) a.value(0), a.whole(1)))
            .add("int4 date -> date", a -> DateTimes.plusDays((LocalDate) a.value(1), a.whole(0)));
        o.add("date time -> timestamp", a -> at(a, 0, 1))
            .add("time date -> timestamp", a -> at(a, 1, 0));
        o.add("interval interval -> interval", a -> a.interval(0).plus(a.interval(1)).value());
        shifts(o, "X interval", a -> plus(a, 0, a.interval(1)));
        shifts(o, "interval X", a -> plus(a, 1, a.interval(0)));
      }
      case "-" -> {
        o.add("date int4 -> date", a -> DateTimes.plusDays((LocalDate) a.value(0), -a.whole(1)))
            .add("date date -> int4", DateTimeFunctions::daysBetween);
        o.add("interval -> interval", a -> a.interval(0).negate().value())
            .add("interval interval -> interval", a -> a.interval(0).minus(a.interval(1)).value());
        o.add(
            "time time -> interval",
            a ->
                new Interval(
                        0,
                        0,
                        DateTimes.micros((LocalTime) a.value(0))
                            - DateTimes.micros((LocalTime) a.value(1)))
                    .value());
        FunctionBody between = a -> DateTimes.minus(a.value(0), a.value(1)).value();
        o.add("timestamp timestamp -> interval", between)
            .add("timestamptz timestamptz -> interval", between);
        shifts(
            o,
            "X interval",
            a ->
                plus(
                    a,
                    0,
                    DateTimes.infinity(a.value(0)) == 0 ? a.interval(1).negate() : a.interval(1)));
      }
      case "*" ->
          o.add("interval float8 -> interval", a -> a.interval(0).times(a.real(1)).value())
              .add("float8 interval -> interval", a -> a.interval(1).times(a.real(0)).value());
      case "/" ->
          o.add("interval float8 -> interval", a -> a.interval(0).dividedBy(a.real(1)).value());
      case "extract", "date_part" -> {
        boolean exact = name.equals("extract");
        for (String type : List.of("date", "timestamp", "time", "interval", "timestamptz")) {
          (type.equals("timestamptz") ? o.stable() : o)
              .add(
                  "text " + type + (exact ? " -> numeric" : " -> float8"),
                  a ->
                      exact
                          ? DateTimeFields.extract(a.text(0), a.value(1), a.zone())
                          : datePart(a));
        }
      }
      case "date_trunc" -> {
        FunctionBody cut =
            a ->
                DateTimeFields.truncate(
                    a.text(0),
                    a.value(1),
                    a.count() > 2 ? Zones.inQuery(a.text(2), a.value(1)) : a.zone());
        o.add("text timestamp -> timestamp", cut)
            .add("text interval -> interval", cut)
            .stable()
            .add("text timestamptz text? -> timestamptz", cut);
      }
      case "date_bin" ->
          o.add("interval timestamp timestamp -> timestamp", DateTimeFunctions::bin)
              .add("interval timestamptz timestamptz -> timestamptz", DateTimeFunctions::bin);
      case "age" ->
          o.add("timestamp timestamp -> interval", DateTimeFunctions::age)
              .stable()
              .add("timestamp -> interval", DateTimeFunctions::age)
              .add("timestamptz timestamptz? -> interval", DateTimeFunctions::age);
      case "timezone" -> {
        for (String zone : List.of("text", "interval")) {
          o.add(zone + " timestamptz -> timestamp", DateTimeFunctions::inZone)
              .add(zone + " timestamp -> timestamptz", DateTimeFunctions::inZone);
        }
      }
      case "timestamp" -> o.add("date time -> timestamp", a -> at(a, 0, 1));
      case "timestamptz" ->
          o.stable()
              .add(
                  "date time -> timestamptz",
                  a -> DateTimes.convert(at(a, 0, 1), Kind.TIMESTAMPTZ, a.zone()));
      case "make_date" -> o.add("int4 int4 int4 -> date", DateTimeFunctions::date);
      case "make_time" -> o.add("int4 int4 float8 -> time", a -> DateTimes.time(clock(a, 0)));
      case "make_timestamp" ->
          o.add("int4 int4 int4 int4 int4 float8 -> timestamp", DateTimeFunctions::timestamp);
      case "make_timestamptz" ->
          o.stable()
              .add(
                  "int4 int4 int4 int4 int4 float8 text? -> timestamptz",
                  a ->
                      DateTimes.instant(
                          timestamp(a),
                          a.count() > 6 ? Zones.inTimestamp(a.text(6), timestamp(a)) : a.zone()));
      case "make_interval" ->
          o.add(
              "int4 int4 int4 int4 int4 int4 float8 -> interval",
              a ->
                  new Interval(
                          Math.toIntExact(12 * a.whole(0) + a.whole(1)),
                          Math.toIntExact(7 * a.whole(2) + a.whole(3)),
                          a.whole(4) * Interval.HOUR + a.whole(5) * Interval.MINUTE)
                      .plus(new Interval(0, 0, Interval.SECOND).times(a.real(6)))
                      .value());
      case "interval of" ->
          o.add("text text -> interval", a -> IntervalText.parse(a.text(0), a.text(1)).value())
              .add("interval text -> interval", a -> a.interval(0).keeping(a.text(1)).value());
      case "justify_days" ->
          o.add("interval -> interval", a -> a.interval(0).justifyDays().value());
      case "justify_hours" ->
          o.add("interval -> interval", a -> a.interval(0).justifyHours().value());
      case "justify_interval" ->
          o.add("interval -> interval", a -> a.interval(0).justify().value());
      case "isfinite" ->
          o.add("date -> bool", a -> DateTimes.infinity(a.value(0)) == 0)
              .add("timestamp -> bool", a -> DateTimes.infinity(a.value(0)) == 0)
              .add("timestamptz -> bool", a -> DateTimes.infinity(a.value(0)) == 0)
              .add("interval -> bool", a -> true);
      case "overlaps" -> {
        o.takingNulls()
            .add("T T T T -> bool", DateTimeFunctions::overlaps)
            .add("time time time time -> bool", DateTimeFunctions::overlaps);
        for (String type : List.of("time", "timestamp", "timestamptz")) {
          for (String form : List.of("X interval X interval", "X interval X X", "X X X interval")) {
            (type.equals("timestamptz") ? o.stable() : o)
                .add(form.replace("X", type) + " -> bool", DateTimeFunctions::overlaps);
          }
        }
      }
      case "to_timestamp" -> o.add("float8 -> timestamptz", DateTimeFunctions::fromEpoch);
      case "generate_series" ->
          o.set("timestamp timestamp interval -> timestamp", DateTimeFunctions::series)
              .stable()
              .set("timestamptz timestamptz interval -> timestamptz", DateTimeFunctions::series);
      default -> {}
    }
  }

  /** Adds an overload for each type that an interval moves, for which {@code X} stands. */
  private static void shifts(Overloads o, String parameters, FunctionBody body) {
    o.add(parameters.replace("X", "date") + " -> timestamp", body)
        .add(parameters.replace("X", "timestamp") + " -> timestamp", body)
        .add(parameters.replace("X", "time") + " -> time", body);
    o.stable().add(parameters.replace("X", "timestamptz") + " -> timestamptz", body).usual();
  }

  private static Object plus(Arguments a, int index, Interval interval) {
    Object value = a.value(index);
    return value instanceof LocalTime time
        ? DateTimes.plus(time, interval)
        : DateTimes.plus(
            value instanceof LocalDate ? DateTimes.convert(value, Kind.TIMESTAMP, a.zone()) : value,
            interval,
            a.zone());
  }

  private static @Nullable Object datePart(Arguments a) {
    Object value =
        a.type(1).kind() == Kind.DATE
            ? DateTimes.convert(a.value(1), Kind.TIMESTAMP, a.zone())
            : a.value(1);
    int infinity = DateTimes.infinity(value);
    if (infinity != 0 && DateTimeFields.onlyGrows(a.text(0))) {
      return infinity * Double.POSITIVE_INFINITY;
    }
    BigDecimal field = DateTimeFields.extract(a.text(0), value, a.zone());
    return field == null ? null : (Object) field.doubleValue();
  }

  private static Object at(Arguments a, int date, int time) {
    return plus(a, date, new Interval(0, 0, DateTimes.micros((LocalTime) a.value(time))));
  }

  private static Object inZone(Arguments a) {
    ZoneId zone =
        a.value(0) instanceof String name
            ? Zones.inQuery(name, a.value(1))
            : Zones.of(a.interval(0));
    return DateTimes.convert(a.value(1), a.resultType().kind(), zone);
  }

  private static Object fromEpoch(Arguments a) {
    double seconds = a.real(0);
    if (Double.isInfinite(seconds)) {
      return DateTimes.infinite(seconds > 0 ? 1 : -1, Kind.TIMESTAMPTZ);
    }
    // The seconds are rounded as PostgreSQL counts them, from the year 2000.
    Instant zero = LocalDate.of(2000, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
    long micros =
        Interval.wholeMicros((seconds - (double) zero.getEpochSecond()) * Interval.SECOND);
    return DateTimes.plus(zero, new Interval(0, 0, micros), ZoneOffset.UTC);
  }

  private static Object daysBetween(Arguments a) {
    if (DateTimes.infinity(a.value(0)) != 0 || DateTimes.infinity(a.value(1)) != 0) {
      throw SqlState.DATETIME_FIELD_OVERFLOW.error("cannot subtract infinite dates");
    }
    return Math.toIntExact(
        ((LocalDate) a.value(0)).toEpochDay() - ((LocalDate) a.value(1)).toEpochDay());
  }

  private static LocalDate date(Arguments a) {
    if (a.integer(0) == 0) {
      throw DateTimes.outOfRange("date field value");
    }
    return DateTimes.checked(
        LocalDate.of(
            a.integer(0) < 0 ? a.integer(0) + 1 : a.integer(0), a.integer(1), a.integer(2)));
  }

  private static LocalDateTime timestamp(Arguments a) {
    return DateTimes.checked(date(a).atStartOfDay().plus(clock(a, 3), ChronoUnit.MICROS));
  }

  /** Returns the microseconds in the hours, minutes and seconds from argument {@code first} on. */
  private static long clock(Arguments a, int first) {
    long minutes = a.whole(first + 1);
    double seconds = a.real(first + 2);
    long micros =
        a.whole(first) * Interval.HOUR
            + minutes * Interval.MINUTE
            + (long) Math.rint(seconds * Interval.SECOND);
    if (a.whole(first) < 0
        || a.whole(first) > 24
        || minutes < 0
        || minutes > 59
        || !(seconds >= 0 && seconds <= 60)
        || micros > Interval.DAY) {
      throw DateTimes.outOfRange("time field value");
    }
    return micros;
  }

  private static Object bin(Arguments a) {
    if (DateTimes.infinity(a.value(1)) != 0) {
      return a.value(1);
    } else if (DateTimes.infinity(a.value(2)) != 0) {
      throw DateTimes.outOfRange("origin");
    }
    if (a.interval(0).months() != 0 || a.interval(0).span().signum() <= 0) {
      throw a.interval(0).months() != 0
          ? SqlError.unsupported("binning by months or years")
          : SqlState.DATETIME_FIELD_OVERFLOW.error("stride must be greater than zero");
    }
    long beyond =
        DateTimes.minus(a.value(1), a.value(2))
            .span()
            .mod(BigInteger.valueOf(a.interval(0).span().longValueExact()))
            .longValueExact();
    return DateTimes.plus(a.value(1), new Interval(0, 0, -beyond), ZoneOffset.UTC);
  }

  /** Subtracts field by field, and borrows days from the earlier value's month. */
  private static Object age(Arguments a) {
    LocalDateTime first =
        a.count() > 1
            ? DateTimes.local(a.value(0), a.zone())
            : DateTimes.local(a.environment().transactionTime(), a.zone())
                .toLocalDate()
                .atStartOfDay();
    LocalDateTime second = DateTimes.local(a.value(a.count() - 1), a.zone());
    boolean negative = first.isBefore(second);
    LocalDateTime late = DateTimes.checked(negative ? second : first);
    LocalDateTime early = DateTimes.checked(negative ? first : second);
    long micros = DateTimes.micros(late.toLocalTime()) - DateTimes.micros(early.toLocalTime());
    int days = late.getDayOfMonth() - early.getDayOfMonth() - (micros < 0 ? 1 : 0);
    int months =
        12 * (late.getYear() - early.getYear())
            + late.getMonthValue()
            - early.getMonthValue()
            - (days < 0 ? 1 : 0);
    Interval age =
        new Interval(
            months,
            days < 0 ? days + early.toLocalDate().lengthOfMonth() : days,
            Math.floorMod(micros, Interval.DAY));
    return (negative ? age.negate() : age).value();
  }

  /** A period that has only one end starts there, and may end anywhere after. */
  private static @Nullable Object overlaps(Arguments a) {
    Ordering order = Ordering.of(a.type(0));
    List<Object> one = ends(a, 0, order);
    List<Object> other = ends(a, 2, order);
    if (one.isEmpty() || other.isEmpty()) {
      return null;
    }
    int starts = order.compare(one.get(0), other.get(0));
    List<Object> early = starts < 0 ? one : other;
    List<Object> late = starts < 0 ? other : one;
    if (early.size() == 2 && starts != 0 && order.compare(late.get(0), early.get(1)) < 0) {
      return true;
    }
    return one.size() + other.size() < 4 ? null : starts == 0;
  }

  private static List<Object> ends(Arguments a, int first, Ordering order) {
    Object end = a.nullable(first + 1);
    if (end != null && a.type(first + 1).kind() != a.type(first).kind()) {
      end = a.nullable(first) == null ? null : plus(a, first, Interval.of(end));
    }
    return Stream.of(a.nullable(first), end).filter(Objects::nonNull).sorted(order).toList();
  }

  private static Iterator<?> series(Arguments a) {
    Ordering order = Ordering.of(a.resultType());
    int direction = NumberFunctions.direction(a.interval(2).span().signum());
    return Stream.iterate(
            a.value(0),
            value -> Integer.signum(order.compare(value, a.value(1))) != direction,
            value -> DateTimes.plus(value, a.interval(2), a.zone()))
        .iterator();
  }
}

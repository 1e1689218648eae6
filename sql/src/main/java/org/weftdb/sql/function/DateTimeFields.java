package org.weftdb.sql.function;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Decimals;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.IntervalText;
import org.weftdb.sql.type.Text;

/** {@code extract} and {@code date_trunc}. */
final class DateTimeFields {
  private static final List<String> CLOCK =
      List.of("microsecond", "millisecond", "second", "minute", "hour");
  private static final long[] CLOCK_MICROS = {
    1, 1000, Interval.SECOND, Interval.MINUTE, Interval.HOUR
  };
  private static final List<String> CALENDAR =
      List.of(
          "day",
          "week",
          "month",
          "quarter",
          "year",
          "decade",
          "century",
          "millennium",
          "dow",
          "isodow",
          "doy",
          "isoyear",
          "julian",
          "timezone",
          "timezone_hour",
          "timezone_minute",
          "epoch");

  private DateTimeFields() {}

  private static String unit(String written) {
    String unit =
        switch (Text.lower(written)) {
          case "j", "jd" -> "julian";
          case "mm" -> "minute";
          case "timezone_h" -> "timezone_hour";
          case "timezone_m" -> "timezone_minute";
          default -> IntervalText.unit(Text.lower(written));
        };
    if (!CLOCK.contains(unit) && !CALENDAR.contains(unit)) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("unit \"" + written + "\" not recognized");
    }
    return unit;
  }

  /** Whether a field never goes back as time goes on, and so is infinite at infinity. */
  static boolean onlyGrows(String written) {
    return List.of("year", "decade", "century", "millennium", "isoyear", "julian", "epoch")
        .contains(unit(written));
  }

  private static SqlError unsuitable(String unit) {
    return SqlError.unsupported("unit \"" + unit + "\" for this type");
  }

  static @Nullable BigDecimal extract(String written, Object value, ZoneId zone) {
    String unit = unit(written);
    if (value instanceof long[]) {
      return ofInterval(unit, Interval.of(value));
    }
    if (value instanceof LocalTime time) {
      return unit.equals("epoch")
          ? BigDecimal.valueOf(DateTimes.micros(time), 6)
          : ofClock(unit, DateTimes.micros(time));
    }
    if (DateTimes.infinity(value) != 0) {
      if (value instanceof LocalDate && (CLOCK.contains(unit) || unit.startsWith("timezone"))) {
        throw unsuitable(unit);
      } else if (onlyGrows(unit)) {
        throw SqlError.unsupported("an infinite numeric");
      }
      return null;
    }
    LocalDateTime local = DateTimes.local(value, zone);
    if (unit.equals("epoch")) {
      return value instanceof LocalDate
          ? BigDecimal.valueOf(local.toEpochSecond(ZoneOffset.UTC))
          : DateTimes.epochSeconds(value);
    }
    if (CLOCK.contains(unit) && !(value instanceof LocalDate)) {
      return ofClock(unit, DateTimes.micros(local.toLocalTime()));
    }
    if (unit.startsWith("timezone") && value instanceof Instant instant) {
      int seconds = zone.getRules().getOffset(instant).getTotalSeconds();
      return BigDecimal.valueOf(
          unit.equals("timezone")
              ? seconds
              : unit.endsWith("hour") ? seconds / 3600 : seconds / 60 % 60);
    }
    BigDecimal whole = BigDecimal.valueOf(ofDate(unit, local.toLocalDate()));
    return unit.equals("julian") && !(value instanceof LocalDate)
        ? whole.add(
            Decimals.divide(
                BigDecimal.valueOf(DateTimes.micros(local.toLocalTime())),
                BigDecimal.valueOf(Interval.DAY)))
        : whole;
  }

  private static long ofDate(String unit, LocalDate date) {
    int year = date.getYear();
    return switch (unit) {
      case "day" -> date.getDayOfMonth();
      case "week" -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case "month" -> date.getMonthValue();
      case "quarter" -> date.get(IsoFields.QUARTER_OF_YEAR);
      case "year" -> skippingZero(year);
      case "isoyear" -> skippingZero(date.get(IsoFields.WEEK_BASED_YEAR));
      case "decade" -> Math.floorDiv(year, 10);
      case "century" -> skippingZero(Math.floorDiv(year + 99, 100));
      case "millennium" -> skippingZero(Math.floorDiv(year + 999, 1000));
      case "dow" -> date.getDayOfWeek().getValue() % 7;
      case "isodow" -> date.getDayOfWeek().getValue();
      case "doy" -> date.getDayOfYear();
      case "julian" -> date.getLong(JulianFields.JULIAN_DAY);
      default -> throw unsuitable(unit);
    };
  }

  private static int skippingZero(int number) {
    return number > 0 ? number : number - 1;
  }

  private static BigDecimal ofClock(String unit, long micros) {
    return switch (unit) {
      case "hour" -> BigDecimal.valueOf(micros / Interval.HOUR);
      case "minute" -> BigDecimal.valueOf(micros / Interval.MINUTE % 60);
      case "second", "millisecond", "microsecond" ->
          BigDecimal.valueOf(micros % Interval.MINUTE, 3 * CLOCK.indexOf(unit));
      default -> throw unsuitable(unit);
    };
  }

  private static BigDecimal ofInterval(String unit, Interval interval) {
    int months = interval.months();
    return switch (unit) {
      case "epoch" ->
          BigDecimal.valueOf(interval.micros(), 6)
              .add(
                  BigDecimal.valueOf(
                      months / 12 * 31_557_600L + (months % 12 * 30L + interval.days()) * 86_400));
      case "day" -> BigDecimal.valueOf(interval.days());
      case "month" -> BigDecimal.valueOf(months % 12);
      case "quarter" -> BigDecimal.valueOf(months % 12 / 3 + 1);
      case "year", "decade", "century", "millennium" -> BigDecimal.valueOf(months / monthsIn(unit));
      default -> ofClock(unit, interval.micros());
    };
  }

  private static int monthsIn(String unit) {
    return switch (unit) {
      case "month" -> 1;
      case "quarter" -> 3;
      case "year" -> 12;
      case "decade" -> 120;
      case "century" -> 1200;
      case "millennium" -> 12_000;
      default ->
          throw unit.equals("week") || unit.startsWith("timezone")
              ? unsuitable(unit)
              : SqlState.INVALID_PARAMETER_VALUE.error("unit \"" + unit + "\" not recognized");
    };
  }

  static Object truncate(String written, Object value, ZoneId zone) {
    if (DateTimes.infinity(value) != 0) {
      return value;
    }
    String unit = unit(written);
    long step = CLOCK.contains(unit) ? CLOCK_MICROS[CLOCK.indexOf(unit)] : 0;
    if (value instanceof long[]) {
      Interval interval = Interval.of(value);
      return (step > 0
              ? new Interval(interval.months(), interval.days(), interval.micros() / step * step)
              : unit.equals("day")
                  ? interval.keeping(unit)
                  : new Interval(interval.months() / monthsIn(unit) * monthsIn(unit), 0, 0))
          .value();
    }
    LocalDateTime local = DateTimes.local(value, zone);
    if (step > 0) {
      return DateTimes.plus(
          value, new Interval(0, 0, -(DateTimes.micros(local.toLocalTime()) % step)), zone);
    }
    LocalDate date = local.toLocalDate();
    if (unit.equals("week")) {
      date = date.with(DayOfWeek.MONDAY);
    } else if (!unit.equals("day")) {
      // Centuries and millennia start with their year one.
      long month = date.getLong(ChronoField.PROLEPTIC_MONTH) - (monthsIn(unit) > 120 ? 12 : 0);
      date = date.withDayOfMonth(1).minusMonths(Math.floorMod(month, monthsIn(unit)));
    }
    LocalDateTime start = DateTimes.checked(date.atStartOfDay());
    return value instanceof Instant ? DateTimes.instant(start, zone) : start;
  }
}

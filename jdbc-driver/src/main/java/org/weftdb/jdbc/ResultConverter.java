package org.weftdb.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** Turns stored values into the objects that an application asks for. */
final class ResultConverter {
  private ResultConverter() {}

  /** Refuses a map of user-defined types that is not empty. */
  static void checkNoMap(@Nullable Map<String, Class<?>> map) throws SQLException {
    if (map != null && !map.isEmpty()) {
      throw Errors.unsupported("a map of user-defined types");
    }
  }

  /** Returns the class whose objects stand for values of {@code type}, which may be primitive. */
  @SuppressWarnings("unchecked")
  static <T> Class<T> boxed(Class<T> type) {
    return type.isPrimitive() ? (Class<T>) MethodType.methodType(type).wrap().returnType() : type;
  }

  /** Returns an object of {@code target} that shares nothing changeable with the value. */
  static Object convert(
      Object value, Type type, Class<?> target, @Nullable Calendar calendar, ZoneId zone)
      throws SQLException {
    Class<?> wanted = target == Object.class ? JdbcTypes.javaClass(type) : target;
    if (value.getClass() == wanted && !wanted.isArray()) {
      return value;
    }
    Object converted;
    try {
      converted =
          Number.class.isAssignableFrom(wanted)
              ? number(value, wanted, zone)
              : other(value, type, wanted, calendar, zone);
    } catch (SqlError e) {
      throw Errors.translate(e);
    } catch (ArithmeticException | DateTimeException e) {
      throw Errors.of(
          SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
          Text.show(type, value) + " is out of range for " + wanted.getSimpleName());
    }
    if (converted == null) {
      throw Errors.of(
          SqlState.CANNOT_COERCE,
          "a value of type " + type.name() + " cannot be read as " + wanted.getTypeName());
    }
    return converted;
  }

  private static @Nullable Object number(Object value, Class<?> target, ZoneId zone) {
    boolean floating = target == Double.class || target == Float.class;
    Object source =
        value instanceof String text
            ? Text.parse(floating ? Type.DOUBLE : Type.NUMERIC, text, zone)
            : value;
    if (source instanceof Boolean truth) {
      source = truth ? 1 : 0;
    }
    if (!(source instanceof Number number)) {
      return null;
    }
    if (target.isInstance(number)) {
      return number;
    }
    if (target == Double.class) {
      // Through its digits, so that the real 0.1 is 0.1 and not 0.10000000149.
      return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
    }
    if (target == Float.class) {
      return number.floatValue();
    }
    if (target == BigDecimal.class) {
      return decimal(number);
    }
    if (target == BigInteger.class) {
      return decimal(number).toBigInteger();
    }
    boolean whole = number instanceof Integer || number instanceof Long || number instanceof Short;
    return narrow(
        whole ? number.longValue() : decimal(number).toBigInteger().longValueExact(), target);
  }

  private static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (!Double.isFinite(number.doubleValue())) {
      throw new ArithmeticException();
    }
    // From SQL's text, where the double 1 has no digits after the point.
    return number instanceof Double || number instanceof Float
        ? new BigDecimal(Text.show(Type.ofValue(number), number))
        : BigDecimal.valueOf(number.longValue());
  }

  private static @Nullable Object narrow(long value, Class<?> target) {
    if (target == Long.class) {
      return value;
    }
    if (target == Integer.class) {
      return Math.toIntExact(value);
    }
    if (target == Short.class) {
      return BigInteger.valueOf(value).shortValueExact();
    }
    return target == Byte.class ? (Object) BigInteger.valueOf(value).byteValueExact() : null;
  }

  private static @Nullable Object other(
      Object value, Type type, Class<?> target, @Nullable Calendar calendar, ZoneId zone)
      throws SQLException {
    if (target == String.class) {
      return Text.format(type, value, zone);
    }
    if (target == Boolean.class) {
      return value instanceof Number number
          ? (Object) (number.doubleValue() != 0)
          : parsed(value, Type.BOOLEAN, zone);
    }
    if (target == UUID.class) {
      return parsed(value, Type.UUID, zone);
    }
    if (type.kind() == Kind.ARRAY
        && (target == Array.class || (target.isArray() && target != byte[].class))) {
      WeftArray array = new WeftArray(type, (Object[]) value, zone);
      return target == Array.class ? array : array.toJava(target.getComponentType());
    }
    if (type.kind() == Kind.INTERVAL && (target == Duration.class || target == Period.class)) {
      return interval(Interval.of(value), target);
    }
    Object bulky = bulky(value, type, target, zone);
    return bulky != null ? bulky : temporal(value, target, calendar, zone);
  }

  private static @Nullable Object parsed(Object value, Type type, ZoneId zone) {
    return value instanceof String text ? Text.parse(type, text, zone) : null;
  }

  private static @Nullable Object interval(Interval interval, Class<?> target) {
    if (target == Period.class) {
      return interval.micros() == 0
          ? Period.of(0, interval.months(), interval.days()).normalized()
          : null;
    }
    return interval.months() == 0
        ? Duration.ofDays(interval.days()).plus(interval.micros(), ChronoUnit.MICROS)
        : null;
  }

  private static @Nullable Object bulky(Object value, Type type, Class<?> target, ZoneId zone)
      throws SQLException {
    if (target == byte[].class || target == Blob.class || target == InputStream.class) {
      byte[] bytes =
          value instanceof byte[] stored
              ? stored.clone()
              : Text.format(type, value, zone).getBytes(UTF_8);
      return target == Blob.class
          ? new WeftBlob(bytes)
          : target == InputStream.class ? new ByteArrayInputStream(bytes) : bytes;
    }
    if (target == Clob.class || target == NClob.class) {
      return new WeftClob(Text.format(type, value, zone));
    }
    if (target == Reader.class) {
      return new StringReader(Text.format(type, value, zone));
    }
    if (target == URL.class && value instanceof String text) {
      try {
        return URI.create(text).toURL();
      } catch (IllegalArgumentException | MalformedURLException e) {
        throw Errors.of(SqlState.INVALID_TEXT_REPRESENTATION, "\"" + text + "\" is not a URL");
      }
    }
    return null;
  }

  @SuppressWarnings("JavaUtilDate")
  private static @Nullable Object temporal(
      Object stored, Class<?> target, @Nullable Calendar calendar, ZoneId zone) {
    boolean timeOfDay = target == LocalTime.class || target == Time.class;
    boolean instant =
        target == Instant.class || target == OffsetDateTime.class || target == ZonedDateTime.class;
    boolean legacy = java.util.Date.class.isAssignableFrom(target);
    if (!timeOfDay
        && !instant
        && !legacy
        && target != LocalDate.class
        && target != LocalDateTime.class) {
      return null;
    }
    Object value = stored;
    if (stored instanceof String text) {
      boolean zoned = instant || (legacy && !timeOfDay && LegacyDates.namesZone(text));
      value =
          Text.parse(timeOfDay ? Type.TIME : zoned ? Type.TIMESTAMPTZ : Type.TIMESTAMP, text, zone);
    }
    boolean dated =
        value instanceof LocalDate || value instanceof LocalDateTime || value instanceof Instant;
    if (!dated && !(value instanceof LocalTime && (timeOfDay || target == Timestamp.class))) {
      return null;
    }
    if (legacy) {
      if (target == Date.class) {
        return LegacyDates.date(value, calendar);
      }
      return timeOfDay ? LegacyDates.time(value, calendar) : LegacyDates.timestamp(value, calendar);
    }
    if (instant) {
      // As in PostgreSQL's driver, a timestamp without a zone is taken to be in UTC.
      return atUtc((Instant) as(Kind.TIMESTAMPTZ, value, ZoneOffset.UTC), target);
    }
    return as(
        timeOfDay ? Kind.TIME : target == LocalDate.class ? Kind.DATE : Kind.TIMESTAMP,
        value,
        zone);
  }

  private static Object as(Kind kind, Object value, ZoneId zone) {
    return Type.ofValue(value).kind() == kind ? value : DateTimes.convert(value, kind, zone);
  }

  private static Object atUtc(Instant instant, Class<?> target) {
    if (target == Instant.class) {
      return instant;
    }
    int infinity = DateTimes.infinity(instant);
    OffsetDateTime stamp =
        infinity == 0
            ? instant.atOffset(ZoneOffset.UTC)
            : infinity > 0 ? OffsetDateTime.MAX : OffsetDateTime.MIN;
    return target == ZonedDateTime.class ? stamp.toZonedDateTime() : stamp;
  }
}

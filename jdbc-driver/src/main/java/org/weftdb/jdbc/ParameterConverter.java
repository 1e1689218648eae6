package org.weftdb.jdbc;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;
import org.weftdb.sql.type.Values;

/** Turns an application's objects into the values that the engine takes as parameters. */
final class ParameterConverter {
  private ParameterConverter() {}

  /** Converts an object by its class alone. */
  static @Nullable Object value(@Nullable Object given, ZoneId zone) throws SQLException {
    if (given == null
        || given instanceof String
        || given instanceof Integer
        || given instanceof Long) {
      return given;
    }
    return value(given, null, zone);
  }

  /** Converts an object, reading a {@code java.util.Date} by a calendar if there is one. */
  static @Nullable Object value(@Nullable Object given, @Nullable Calendar calendar, ZoneId zone)
      throws SQLException {
    try {
      return given == null ? null : converted(given, calendar, zone);
    } catch (SqlError e) {
      throw Errors.translate(e);
    } catch (ArithmeticException | DateTimeException e) {
      throw Errors.of(SqlState.DATETIME_FIELD_OVERFLOW, "the value is out of range: " + given);
    }
  }

  /**
   * Converts an object to the type that a constant of {@link Types} names.
   *
   * @param size the digits after the point of a numeric, or a stream's length; -1 if not given
   */
  static @Nullable Object value(@Nullable Object given, int sqlType, int size, ZoneId zone)
      throws SQLException {
    Type target = given == null ? null : JdbcTypes.ofCode(sqlType);
    long length = size < 0 ? StreamParameters.TO_THE_END : size;
    Object value;
    if (given instanceof InputStream in) {
      value =
          Type.TEXT.equals(target)
              ? StreamParameters.ascii(in, length)
              : StreamParameters.bytes(in, length);
    } else if (given instanceof Enum<?> && (sqlType == Types.OTHER || Type.TEXT.equals(target))) {
      // As in PostgreSQL's driver, so that a constant can stand for a label such as 'on hold'.
      value = given.toString();
    } else {
      value = given instanceof Reader in ? StreamParameters.text(in, length) : value(given, zone);
    }
    try {
      // JDBC's TIMESTAMP stands for both of SQL's, so a value that has a zone must keep it.
      if (value == null || target == null || (sqlType == Types.TIMESTAMP && hasZone(value))) {
        return value;
      }
      Object cast = cast(value, target, zone);
      return size >= 0 && cast instanceof BigDecimal decimal
          ? decimal.setScale(size, RoundingMode.HALF_UP)
          : cast;
    } catch (SqlError e) {
      throw Errors.translate(e);
    }
  }

  private static boolean hasZone(Object value) {
    return value instanceof Instant
        || (value instanceof String text && LegacyDates.namesZone(text));
  }

  /** Makes what {@code createArrayOf} returns. */
  static WeftArray array(String typeName, @Nullable Object[] elements, ZoneId zone)
      throws SQLException {
    // A name that is not built in is an enum's, which only the statement's context can resolve.
    Type known = Type.named(typeName.toLowerCase(Locale.ROOT));
    Type element = known == null ? Type.UNKNOWN : known;
    try {
      return new WeftArray(element.array(), elements(elements, element, zone), zone);
    } catch (SqlError e) {
      throw Errors.translate(e);
    }
  }

  private static @Nullable Object converted(Object given, @Nullable Calendar calendar, ZoneId zone)
      throws SQLException {
    if (given instanceof Number number) {
      return number(number);
    }
    if (given instanceof Boolean || given instanceof UUID) {
      return given;
    }
    if (given instanceof Enum<?> constant) {
      return constant.name();
    }
    if (given instanceof java.util.Date date) {
      return LegacyDates.toValue(date, calendar, zone);
    }
    if (given instanceof TemporalAccessor || given instanceof TemporalAmount) {
      return temporal(given);
    }
    if (given instanceof Calendar own) {
      return LegacyDates.toValue(own.getTime(), own, zone);
    }
    if (given instanceof CharSequence || given instanceof Character || given instanceof URL) {
      return given.toString();
    }
    return bulky(given, zone);
  }

  private static Object number(Number number) throws SQLException {
    if (number instanceof Byte) {
      return number.shortValue();
    }
    if (number instanceof BigInteger big) {
      return new BigDecimal(big);
    }
    if (number instanceof BigDecimal
        || number instanceof Double
        || number instanceof Float
        || number instanceof Short) {
      return number;
    }
    throw unknown(number);
  }

  @SuppressWarnings("JavaPeriodGetDays")
  private static Object temporal(Object given) throws SQLException {
    if (given instanceof LocalDate
        || given instanceof LocalDateTime
        || given instanceof LocalTime
        || given instanceof Instant) {
      return given;
    }
    if (given instanceof OffsetDateTime stamp) {
      return stamp.equals(OffsetDateTime.MAX)
          ? Instant.MAX
          : stamp.equals(OffsetDateTime.MIN) ? Instant.MIN : stamp.toInstant();
    }
    if (given instanceof ZonedDateTime stamp) {
      return stamp.toInstant();
    }
    if (given instanceof Duration length) {
      return new Interval(0, 0, length.dividedBy(ChronoUnit.MICROS.getDuration())).value();
    }
    if (given instanceof Period period) {
      return new Interval(Math.toIntExact(period.toTotalMonths()), period.getDays(), 0).value();
    }
    throw unknown(given);
  }

  private static @Nullable Object bulky(Object given, ZoneId zone) throws SQLException {
    if (given instanceof byte[] bytes) {
      return bytes.clone();
    }
    if (given instanceof Blob blob) {
      return StreamParameters.bytes(blob.getBinaryStream(), blob.length());
    }
    if (given instanceof Clob clob) {
      return StreamParameters.text(clob.getCharacterStream(), clob.length());
    }
    if (given instanceof InputStream in) {
      return StreamParameters.bytes(in, StreamParameters.TO_THE_END);
    }
    if (given instanceof Reader in) {
      return StreamParameters.text(in, StreamParameters.TO_THE_END);
    }
    if (given instanceof WeftArray array) {
      return array.asParameter();
    }
    if (given instanceof Array array) {
      return array(array.getBaseTypeName(), boxed(array.getArray()), zone).asParameter();
    }
    if (!given.getClass().isArray()) {
      throw unknown(given);
    }
    @Nullable Object[] elements = boxed(given);
    Type element = elementType(elements, zone);
    return new WeftArray(element.array(), elements(elements, element, zone), zone).asParameter();
  }

  private static @Nullable Object[] boxed(Object array) {
    @Nullable Object[] elements = new Object[java.lang.reflect.Array.getLength(array)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = java.lang.reflect.Array.get(array, i);
    }
    return elements;
  }

  private static Type elementType(@Nullable Object[] elements, ZoneId zone) throws SQLException {
    List<Type> types = new ArrayList<>();
    for (Object element : elements) {
      Type type = Type.ofValue(element(element, zone));
      if (type.kind() != Kind.UNKNOWN) {
        types.add(type);
      }
    }
    return types.isEmpty() ? Type.UNKNOWN : Casts.common(types, "ARRAY");
  }

  private static @Nullable Object[] elements(@Nullable Object[] given, Type type, ZoneId zone)
      throws SQLException {
    @Nullable Object[] values = new Object[given.length];
    for (int i = 0; i < values.length; i++) {
      Object value = element(given[i], zone);
      values[i] =
          value == null ? null : cast(value, type.kind() == Kind.UNKNOWN ? Type.TEXT : type, zone);
    }
    return values;
  }

  private static @Nullable Object element(@Nullable Object given, ZoneId zone) throws SQLException {
    if (given instanceof Array
        || (given != null && given.getClass().isArray() && !(given instanceof byte[]))) {
      throw Errors.unsupported("an array of more than one dimension");
    }
    return value(given, zone);
  }

  private static Object cast(Object parameter, Type target, ZoneId zone) {
    if (parameter instanceof String text) {
      return Text.parse(target, text, zone);
    }
    Object value =
        Values.normal(parameter instanceof Typed typed ? requireNonNull(typed.value()) : parameter);
    Type source = Type.ofValue(parameter);
    // JDBC lets a boolean stand for any number, where SQL has a cast only for integer.
    if (value instanceof Boolean truth && target.kind().isNumber()) {
      return Numbers.convert(truth ? 1 : 0, target.kind());
    }
    if (value instanceof Number number && target.kind() == Kind.BOOLEAN) {
      return number.doubleValue() != 0;
    }
    // As in PostgreSQL's driver, a fraction is dropped, where SQL's cast would round it.
    if (source.kind().isNumber() && !source.kind().isInteger() && target.kind().isInteger()) {
      BigDecimal exact = (BigDecimal) Text.parse(Type.NUMERIC, value.toString(), zone);
      return Numbers.convert(exact.setScale(0, RoundingMode.DOWN), target.kind());
    }
    if (!Casts.allowed(source, target, Casts.Context.EXPLICIT)) {
      throw Casts.impossible(source, target);
    }
    return Casts.change(value, source, target, zone);
  }

  private static SQLException unknown(Object given) {
    return Errors.unsupported("a parameter of " + given.getClass());
  }
}

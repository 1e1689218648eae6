package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/** The order and equality of a type's values. Neither takes null; SQL's nulls are the caller's. */
public final class Ordering implements Comparator<Object> {
  private final Type type;
  private final Kind kind;
  private final Ordering[] parts;

  private Ordering(Type type) {
    this.type = type;
    this.kind = type.kind();
    this.parts = new Ordering[type.fields().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(type.fields().get(i));
    }
  }

  /** Returns a type's order. One integer kind's order also takes the values of the others. */
  public static Ordering of(Type type) {
    if (type.kind() == Kind.JSON) {
      throw SqlState.UNDEFINED_FUNCTION
          .error("could not identify an equality or ordering operator for type json")
          .hint("Use jsonb.");
    }
    return new Ordering(type);
  }

  @Override
  public int compare(Object a, Object b) {
    if (kind.isInteger()) {
      return Long.compare(((Number) a).longValue(), ((Number) b).longValue());
    }
    return switch (kind) {
      case NUMERIC -> ((BigDecimal) a).compareTo((BigDecimal) b);
      case REAL, DOUBLE ->
          Double.compare(((Number) a).doubleValue() + 0.0, ((Number) b).doubleValue() + 0.0);
      case BOOLEAN -> Boolean.compare((Boolean) a, (Boolean) b);
      case CHAR -> compareText(Text.unpad((String) a), Text.unpad((String) b));
      case BYTEA -> Arrays.compareUnsigned((byte[]) a, (byte[]) b);
      case DATE -> ((LocalDate) a).compareTo((LocalDate) b);
      case TIMESTAMP -> ((LocalDateTime) a).compareTo((LocalDateTime) b);
      case TIMESTAMPTZ -> ((Instant) a).compareTo((Instant) b);
      case TIME -> ((LocalTime) a).compareTo((LocalTime) b);
      case INTERVAL -> Interval.of(a).compareTo(Interval.of(b));
      case UUID -> compareUuids((UUID) a, (UUID) b);
      case JSONB -> Json.parse((String) a).compareDocument(Json.parse((String) b));
      case ENUM -> Double.compare(type.labels().rank((String) a), type.labels().rank((String) b));
      case ARRAY, ROW -> compareParts((Object[]) a, (Object[]) b);
      default -> compareText((String) a, (String) b);
    };
  }

  /** Returns a number that is never less for a greater value, and is the same for equal ones. */
  public long abbreviate(Object value) {
    return switch (kind) {
      case SMALLINT, INTEGER, BIGINT -> ((Number) value).longValue();
      case NUMERIC, REAL, DOUBLE -> {
        long bits = Double.doubleToLongBits(((Number) value).doubleValue() + 0.0);
        yield bits < 0 ? bits ^ Long.MAX_VALUE : bits;
      }
      case TEXT, VARCHAR -> abbreviateText((String) value);
      case DATE -> ((LocalDate) value).toEpochDay();
      case TIMESTAMP -> ((LocalDateTime) value).toEpochSecond(ZoneOffset.UTC);
      case TIMESTAMPTZ -> ((Instant) value).getEpochSecond();
      case UUID -> ((UUID) value).getMostSignificantBits() ^ Long.MIN_VALUE;
      default -> 0;
    };
  }

  /** Packs the first nine characters in seven bits each, up to the first that is not ASCII. */
  private static long abbreviateText(String text) {
    long bits = 0;
    boolean ended = false;
    for (int i = 0; i < 9; i++) {
      int c = (ended || i >= text.length()) ? 0 : Math.min(text.charAt(i), 0x7F);
      ended |= c == 0x7F;
      bits = (bits << 7) | c;
    }
    return bits;
  }

  /** Whether two values are equal. */
  public boolean equal(Object a, Object b) {
    return (kind == Kind.TEXT || kind == Kind.VARCHAR || kind == Kind.ENUM)
        ? a.equals(b)
        : compare(a, b) == 0;
  }

  /** Whether two values are equal or both null. */
  public boolean same(@Nullable Object a, @Nullable Object b) {
    return a == null ? b == null : b != null && equal(a, b);
  }

  /** Whether two rows are equal in each field where neither has a null. */
  public boolean mayEqual(@Nullable Object[] a, @Nullable Object[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != null && b[i] != null && !parts[i].equal(a[i], b[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns an object whose {@code equals} and {@code hashCode} are this equality. */
  public Object hashKey(Object value) {
    return switch (kind) {
      case SMALLINT, INTEGER, BIGINT ->
          value instanceof Integer ? value : integerKey((Number) value);
      case NUMERIC -> Numbers.withoutZeros((BigDecimal) value);
      case REAL, DOUBLE -> ((Number) value).doubleValue() + 0.0;
      case CHAR -> Text.unpad((String) value);
      case BYTEA -> ByteBuffer.wrap((byte[]) value);
      case INTERVAL -> Interval.of(value).span();
      case JSONB -> Json.parse((String) value).equalityKey();
      case ARRAY, ROW -> partsKey((Object[]) value);
      default -> value;
    };
  }

  private static Object integerKey(Number value) {
    return value.longValue() == value.intValue() ? (Object) value.intValue() : value;
  }

  private Ordering part(int index) {
    return parts[kind == Kind.ARRAY ? 0 : index];
  }

  private Object partsKey(@Nullable Object[] values) {
    @Nullable Object[] keys = new Object[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = values[i] == null ? null : part(i).hashKey(values[i]);
    }
    return Arrays.asList(keys);
  }

  private int compareParts(@Nullable Object[] a, @Nullable Object[] b) {
    for (int i = 0; i < a.length && i < b.length; i++) {
      int order =
          a[i] == null || b[i] == null
              ? Boolean.compare(a[i] == null, b[i] == null)
              : part(i).compare(a[i], b[i]);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(a.length, b.length);
  }

  private static int compareUuids(UUID a, UUID b) {
    int high = Long.compareUnsigned(a.getMostSignificantBits(), b.getMostSignificantBits());
    return high != 0
        ? high
        : Long.compareUnsigned(a.getLeastSignificantBits(), b.getLeastSignificantBits());
  }

  /** Compares by code point, which {@code String.compareTo} does not do beyond the basic plane. */
  static int compareText(String a, String b) {
    int length = Math.min(a.length(), b.length());
    for (int i = 0; i < length; i++) {
      char x = a.charAt(i);
      char y = b.charAt(i);
      if (x != y) {
        return Character.isSurrogate(x) == Character.isSurrogate(y)
            ? x - y
            : Character.isSurrogate(x) ? 1 : -1;
      }
    }
    return a.length() - b.length();
  }
}

package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;

/**
 * Writes values into keys, so that the keys' order is the values' order. Part of the file format.
 */
public final class KeyCodec {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private KeyCodec() {}

  /**
   * Whether keys that hold this type sort as its values do. Equal values give equal keys anyway.
   */
  public static boolean keepsOrder(Type type) {
    return type.kind() == Kind.ARRAY ? keepsOrder(type.element()) : type.kind() != Kind.JSONB;
  }

  /** Writes a value. An integer kind also takes the values of the others. */
  public static void write(KeyWriter key, Type type, Object value) {
    switch (type.kind()) {
      case SMALLINT, INTEGER, BIGINT -> key.writeLong(((Number) value).longValue());
      case BOOLEAN -> key.writeLong((Boolean) value ? 1 : 0);
      case NUMERIC -> key.writeDecimal((BigDecimal) value);
      case REAL, DOUBLE -> key.writeDouble(((Number) value).doubleValue());
      case CHAR -> key.writeText(Text.unpad((String) value));
      case BYTEA -> key.writeBytes((byte[]) value);
      case DATE -> key.writeLong(((LocalDate) value).toEpochDay());
      case TIME -> key.writeLong(((LocalTime) value).toNanoOfDay());
      case TIMESTAMP -> writeInstant(key, ((LocalDateTime) value).toInstant(ZoneOffset.UTC));
      case TIMESTAMPTZ -> writeInstant(key, (Instant) value);
      case INTERVAL -> key.writeDecimal(new BigDecimal(Interval.of(value).span()));
      case UUID -> {
        writeUnsigned(key, ((UUID) value).getMostSignificantBits());
        writeUnsigned(key, ((UUID) value).getLeastSignificantBits());
      }
      case JSONB -> key.writeText(Json.parse((String) value).equalityKey());
      case ENUM -> key.writeDouble(type.labels().rank((String) value));
      case ARRAY -> writeArray(key, type.element(), (Object[]) value);
      default -> key.writeText((String) value);
    }
  }

  private static void writeInstant(KeyWriter key, Instant value) {
    key.writeLong(value.getEpochSecond()).writeLong(value.getNano());
  }

  private static void writeUnsigned(KeyWriter key, long value) {
    key.writeLong(value >>> Integer.SIZE).writeLong(value & LOW_HALF);
  }

  /** Each element follows a 1, and a 0 ends them, so a shorter array comes first. */
  private static void writeArray(KeyWriter key, Type element, @Nullable Object[] values) {
    for (Object value : values) {
      key.writeLong(1);
      if (value == null) {
        key.writeNull(false);
      } else {
        write(key, element, value);
      }
    }
    key.writeLong(0);
  }

  /** Reads a value that is equal to the one written. */
  public static @Nullable Object read(KeyReader key, Type type) {
    if (key.readNull()) {
      return null;
    }
    return switch (type.kind()) {
      case SMALLINT, INTEGER, BIGINT -> Numbers.narrow(key.readLong(), type.kind());
      case BOOLEAN -> key.readLong() != 0;
      case NUMERIC -> Numbers.normal(key.readDecimal());
      case REAL, DOUBLE -> Numbers.convert(key.readDouble(), type.kind());
      case BYTEA -> key.readBytes();
      case DATE -> LocalDate.ofEpochDay(key.readLong());
      case TIME -> LocalTime.ofNanoOfDay(key.readLong());
      case TIMESTAMP ->
          LocalDateTime.ofEpochSecond(key.readLong(), (int) key.readLong(), ZoneOffset.UTC);
      case TIMESTAMPTZ -> Instant.ofEpochSecond(key.readLong(), key.readLong());
      case INTERVAL -> Interval.ofSpan(key.readDecimal().toBigInteger()).value();
      case UUID -> new UUID(readUnsigned(key), readUnsigned(key));
      case ENUM -> type.labels().label(key.readDouble());
      case ARRAY -> readArray(key, type.element());
      default -> key.readText();
    };
  }

  private static long readUnsigned(KeyReader key) {
    return (key.readLong() << Integer.SIZE) | key.readLong();
  }

  private static Object readArray(KeyReader key, Type element) {
    List<@Nullable Object> values = new ArrayList<>();
    while (key.readLong() != 0) {
      values.add(read(key, element));
    }
    return values.toArray();
  }
}

package org.weftdb.storage.row;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns rows into bytes and back, exactly and without knowing their table. */
public final class RowCodec {
  private static final int NULL = 0;
  private static final int FALSE = 1;
  private static final int TRUE = 2;
  private static final int SHORT = 3;
  private static final int INT = 4;
  private static final int LONG = 5;
  private static final int FLOAT = 6;
  private static final int DOUBLE = 7;
  private static final int SMALL_DECIMAL = 8;
  private static final int DECIMAL = 9;
  private static final int LATIN1 = 10;
  private static final int CHARS = 11;
  private static final int BYTES = 12;
  private static final int LONGS = 13;
  private static final int DATE = 14;
  private static final int TIME = 15;
  private static final int DATE_TIME = 16;
  private static final int INSTANT = 17;
  private static final int UNIQUE_ID = 18;
  private static final int ARRAY = 19;

  private RowCodec() {}

  /** Writes a row. */
  public static void writeRow(ByteSink sink, @Nullable Object[] row) {
    sink.writeUnsigned(row.length);
    for (Object value : row) {
      writeValue(sink, value);
    }
  }

  /** Returns the bytes of a row. */
  public static ByteSource encode(@Nullable Object[] row) {
    ByteSink sink = new ByteSink(256);
    writeRow(sink, row);
    return sink.toSource();
  }

  /** Reads a row. */
  public static @Nullable Object[] readRow(ByteSource source) {
    @Nullable Object[] row = new Object[source.readCount()];
    for (int i = 0; i < row.length; i++) {
      row[i] = readValue(source);
    }
    return row;
  }

  /** Writes one value of a row. */
  public static void writeValue(ByteSink sink, @Nullable Object value) {
    if (value == null) {
      sink.writeByte(NULL);
    } else if (value instanceof Integer number) {
      writeNumber(sink, INT, number);
    } else if (value instanceof String text) {
      writeText(sink, text);
    } else if (value instanceof Long number) {
      writeNumber(sink, LONG, number);
    } else if (value instanceof BigDecimal number) {
      writeDecimal(sink, number);
    } else if (value instanceof Short number) {
      writeNumber(sink, SHORT, number);
    } else if (value instanceof Boolean truth) {
      sink.writeByte(truth ? TRUE : FALSE);
    } else if (value instanceof Double number) {
      sink.writeByte(DOUBLE);
      sink.writeFixed(Double.doubleToRawLongBits(number), Double.BYTES);
    } else if (value instanceof Float number) {
      sink.writeByte(FLOAT);
      sink.writeFixed(Float.floatToRawIntBits(number), Float.BYTES);
    } else {
      writeComposite(sink, value);
    }
  }

  /** Reads one value of a row. */
  public static @Nullable Object readValue(ByteSource source) {
    int tag = source.readByte();
    return switch (tag) {
      case NULL -> null;
      case FALSE -> false;
      case TRUE -> true;
      case SHORT -> (short) source.readSigned();
      case INT -> (int) source.readSigned();
      case LONG -> source.readSigned();
      case FLOAT -> Float.intBitsToFloat((int) source.readFixed(Float.BYTES));
      case DOUBLE -> Double.longBitsToDouble(source.readFixed(Double.BYTES));
      case SMALL_DECIMAL -> BigDecimal.valueOf(source.readSigned(), (int) source.readSigned());
      case DECIMAL -> new BigDecimal(new BigInteger(source.readSized()), (int) source.readSigned());
      case LATIN1 -> source.readSizedLatin1();
      case CHARS -> readChars(source);
      case BYTES -> source.readSized();
      case LONGS -> readLongs(source);
      case DATE -> LocalDate.ofEpochDay(source.readSigned());
      case TIME -> LocalTime.ofNanoOfDay(source.readSigned());
      case DATE_TIME ->
          LocalDateTime.of(
              LocalDate.ofEpochDay(source.readSigned()),
              LocalTime.ofNanoOfDay(source.readUnsigned()));
      case INSTANT -> Instant.ofEpochSecond(source.readSigned(), source.readUnsigned());
      case UNIQUE_ID -> new UUID(source.readFixed(Long.BYTES), source.readFixed(Long.BYTES));
      case ARRAY -> readRow(source);
      default -> throw new IllegalArgumentException("no value has the tag " + tag);
    };
  }

  private static void writeComposite(ByteSink sink, Object value) {
    if (value instanceof LocalDateTime time) {
      writeNumber(sink, DATE_TIME, time.toLocalDate().toEpochDay());
      sink.writeUnsigned(time.toLocalTime().toNanoOfDay());
    } else if (value instanceof LocalDate date) {
      writeNumber(sink, DATE, date.toEpochDay());
    } else if (value instanceof LocalTime time) {
      writeNumber(sink, TIME, time.toNanoOfDay());
    } else if (value instanceof Instant time) {
      writeNumber(sink, INSTANT, time.getEpochSecond());
      sink.writeUnsigned(time.getNano());
    } else if (value instanceof byte[] bytes) {
      sink.writeByte(BYTES);
      sink.writeSized(bytes);
    } else if (value instanceof UUID id) {
      sink.writeByte(UNIQUE_ID);
      sink.writeFixed(id.getMostSignificantBits(), Long.BYTES);
      sink.writeFixed(id.getLeastSignificantBits(), Long.BYTES);
    } else if (value instanceof long[] numbers) {
      sink.writeByte(LONGS);
      sink.writeUnsigned(numbers.length);
      for (long number : numbers) {
        sink.writeSigned(number);
      }
    } else if (value instanceof Object[] values) {
      sink.writeByte(ARRAY);
      writeRow(sink, values);
    } else {
      throw new IllegalArgumentException("a row cannot hold a " + value.getClass().getName());
    }
  }

  private static void writeNumber(ByteSink sink, int tag, long number) {
    sink.writeByte(tag);
    sink.writeSigned(number);
  }

  private static void writeDecimal(ByteSink sink, BigDecimal number) {
    BigInteger unscaled = number.unscaledValue();
    if (unscaled.bitLength() < Long.SIZE) {
      writeNumber(sink, SMALL_DECIMAL, unscaled.longValue());
    } else {
      sink.writeByte(DECIMAL);
      sink.writeSized(unscaled.toByteArray());
    }
    sink.writeSigned(number.scale());
  }

  /** Text goes by its UTF-16 units, since UTF-8 would turn half a surrogate pair into "?". */
  private static void writeText(ByteSink sink, String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    if (bits <= 0xFF) {
      sink.writeByte(LATIN1);
      sink.writeSized(text.getBytes(StandardCharsets.ISO_8859_1));
      return;
    }
    sink.writeByte(CHARS);
    sink.writeUnsigned(text.length());
    for (int i = 0; i < text.length(); i++) {
      sink.writeUnsigned(text.charAt(i));
    }
  }

  private static String readChars(ByteSource source) {
    char[] chars = new char[source.readCount()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) source.readUnsigned();
    }
    return new String(chars);
  }

  private static long[] readLongs(ByteSource source) {
    long[] numbers = new long[source.readCount()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = source.readSigned();
    }
    return numbers;
  }
}

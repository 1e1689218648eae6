package org.weftdb.sql.type;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** The text forms of values, as PostgreSQL writes and reads them. */
public final class Text {
  private static final int UUID_DIGITS = 32;

  private Text() {}

  /** Writes a value. A boolean is {@code t} or {@code f}. */
  public static String format(Type type, Object value, ZoneId zone) {
    return format(type, value, zone, Values.UNWATCHED);
  }

  /** Writes a value, and calls {@code tick} for each of its elements. */
  public static String format(Type type, Object value, ZoneId zone, Runnable tick) {
    return switch (type.kind()) {
      case BOOLEAN -> (Boolean) value ? "t" : "f";
      case NUMERIC -> ((BigDecimal) value).toPlainString();
      case REAL, DOUBLE -> Numbers.formatFloat((Number) value);
      case BYTEA -> "\\x" + HexFormat.of().formatHex((byte[]) value);
      case DATE, TIME, TIMESTAMP, TIMESTAMPTZ -> DateTimeWriter.format(value, zone, false);
      case INTERVAL -> IntervalText.format(Interval.of(value));
      case ARRAY -> ArrayText.formatArray(type.element(), (Object[]) value, zone, tick);
      case ROW -> ArrayText.formatRow(type.fields(), (Object[]) value, zone, tick);
      default -> value.toString();
    };
  }

  /** Writes a value for a message, where it may be null or too long to show. */
  public static String show(Type type, @Nullable Object value) {
    String text = value == null ? "null" : format(type, value, ZoneOffset.UTC);
    return text.length() <= 200 ? text : text.substring(0, 200) + "...";
  }

  /** Reads a value. The type's modifiers are not applied. */
  public static Object parse(Type type, String text, ZoneId zone) {
    return parse(type, text, zone, Values.UNWATCHED);
  }

  static Object parse(Type type, String text, ZoneId zone, Runnable tick) {
    return switch (type.kind()) {
      case UNKNOWN, CHAR, VARCHAR, TEXT -> text;
      case BOOLEAN -> parseBoolean(text);
      case SMALLINT, INTEGER, BIGINT, NUMERIC, REAL, DOUBLE -> Numbers.parse(text, type);
      case BYTEA -> parseBytes(text);
      case DATE, TIME, TIMESTAMP, TIMESTAMPTZ -> DateTimeReader.parse(text, type, zone);
      case INTERVAL -> IntervalText.parse(text, "second").value();
      case UUID -> parseUuid(text);
      case JSON -> Json.outline(text, tick).document();
      case JSONB -> Json.parse(text, tick).normal(tick);
      case ENUM -> type.labels().label(type.labels().rank(text));
      case ARRAY -> ArrayText.parseArray(type, text, zone, tick);
      case ROW -> throw SqlError.unsupported("input of anonymous composite types");
    };
  }

  /** Drops the spaces that pad a {@code character(n)}. */
  public static String unpad(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  /** Changes each character to lower case, one for one. */
  public static String lower(String text) {
    return changeCase(text, false);
  }

  /** Changes each character to upper case, one for one. */
  public static String upper(String text) {
    return changeCase(text, true);
  }

  private static String changeCase(String text, boolean upper) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      out.appendCodePoint(upper ? Character.toUpperCase(point) : Character.toLowerCase(point));
      i += Character.charCount(point);
    }
    return out.toString();
  }

  static SqlError invalid(Type type, String text) {
    return SqlState.INVALID_TEXT_REPRESENTATION.error(
        "invalid input syntax for type " + type.name() + ": \"" + show(Type.TEXT, text) + "\"");
  }

  private static boolean parseBoolean(String text) {
    Boolean truth = truth(text.strip());
    if (truth == null) {
      throw invalid(Type.BOOLEAN, text);
    }
    return truth;
  }

  /** Returns the boolean that a word spells, or null. */
  public static @Nullable Boolean truth(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "t", "tr", "tru", "true", "y", "ye", "yes", "on", "1" -> true;
      case "f", "fa", "fal", "fals", "false", "n", "no", "of", "off", "0" -> false;
      default -> null;
    };
  }

  private static UUID parseUuid(String text) {
    boolean braces = text.startsWith("{") && text.endsWith("}");
    String body = braces ? text.substring(1, text.length() - 1) : text;
    StringBuilder digits = new StringBuilder(UUID_DIGITS);
    for (int i = 0; i < body.length(); i++) {
      char c = body.charAt(i);
      if (HexFormat.isHexDigit(c)) {
        digits.append(c);
      } else if (c != '-'
          || i == 0
          || i == body.length() - 1
          || body.charAt(i - 1) == '-'
          || digits.length() % 4 != 0) {
        throw invalid(Type.UUID, text);
      }
    }
    if (digits.length() != UUID_DIGITS) {
      throw invalid(Type.UUID, text);
    }
    return new UUID(
        HexFormat.fromHexDigitsToLong(digits, 0, 16),
        HexFormat.fromHexDigitsToLong(digits, 16, UUID_DIGITS));
  }

  /** Reads pairs of hexadecimal digits, which white space may part. */
  public static byte[] parseHex(String text) {
    StringBuilder digits = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        digits.append(text.charAt(i));
      }
    }
    try {
      return HexFormat.of().parseHex(digits);
    } catch (IllegalArgumentException e) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "invalid hexadecimal data: \"" + show(Type.TEXT, text) + "\"");
    }
  }

  private static byte[] parseBytes(String text) {
    return text.startsWith("\\x") ? parseHex(text.substring(2)) : parseEscaped(text);
  }

  /** Reads bytes in which a backslash comes before another, or before three octal digits. */
  public static byte[] parseEscaped(String text) {
    byte[] in = text.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream(in.length);
    int at = 0;
    while (at < in.length) {
      if (in[at] != '\\') {
        out.write(in[at++]);
      } else if (at + 1 < in.length && in[at + 1] == '\\') {
        out.write('\\');
        at += 2;
      } else if (at + 3 < in.length
          && isDigit(in[at + 1], '3')
          && isDigit(in[at + 2], '7')
          && isDigit(in[at + 3], '7')) {
        out.write(((in[at + 1] - '0') << 6) | ((in[at + 2] - '0') << 3) | (in[at + 3] - '0'));
        at += 4;
      } else {
        throw invalid(Type.BYTEA, text);
      }
    }
    return out.toByteArray();
  }

  private static boolean isDigit(byte b, char highest) {
    return b >= '0' && b <= highest;
  }
}

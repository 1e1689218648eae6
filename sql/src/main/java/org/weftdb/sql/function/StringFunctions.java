package org.weftdb.sql.function;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/** Functions of text and bytes. Positions and lengths count code points. */
final class StringFunctions {
  private StringFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "||" -> {
        o.add("text text -> text", a -> join(a.text(0), a.text(1)));
        o.add("text scalar -> text", a -> join(a.text(0), asText(a, 1)))
            .add("scalar text -> text", a -> join(asText(a, 0), a.text(1)));
        o.add(
            "bytea bytea -> bytea",
            a ->
                ByteBuffer.allocate(
                        Limits.checkValueSize((long) a.bytes(0).length + a.bytes(1).length))
                    .put(a.bytes(0))
                    .put(a.bytes(1))
                    .array());
      }
      case "lower" -> o.add("text -> text", a -> Text.lower(a.text(0)));
      case "upper" -> o.add("text -> text", a -> Text.upper(a.text(0)));
      case "initcap" -> o.add("text -> text", a -> initcap(a.text(0)));
      case "length", "char_length", "character_length" ->
          o.add("text -> int4", a -> length(a.text(0)))
              .add("bytea -> int4", a -> a.bytes(0).length);
      case "octet_length" ->
          o.add("text -> int4", a -> utf8(a).length)
              .add("bpchar -> int4", a -> utf8(a).length)
              .add("bytea -> int4", a -> a.bytes(0).length);
      case "bit_length" ->
          o.add("text -> int4", a -> 8 * utf8(a).length)
              .add("bytea -> int4", a -> 8 * a.bytes(0).length);
      case "substring", "substr" -> {
        o.add("text int4 int4? -> text", a -> cut(a.text(0), a.integer(1) - 1L, end(a)));
        o.add(
            "bytea int4 int4? -> bytea",
            a ->
                Arrays.copyOfRange(
                    a.bytes(0),
                    clamp(a.integer(1) - 1L, a.bytes(0).length),
                    clamp(end(a), a.bytes(0).length)));
      }
      case "left" ->
          o.add(
              "text int4 -> text",
              a -> cut(a.text(0), 0, a.whole(1) < 0 ? length(a.text(0)) + a.whole(1) : a.whole(1)));
      case "right" ->
          o.add(
              "text int4 -> text",
              a ->
                  cut(
                      a.text(0),
                      a.whole(1) < 0 ? -a.whole(1) : length(a.text(0)) - a.whole(1),
                      Long.MAX_VALUE));
      case "overlay" -> o.add("text text int4 int4? -> text", StringFunctions::overlay);
      case "position", "strpos" ->
          o.add("text text -> int4", a -> position(a.text(0), a.text(1), 1));
      // The escapes of JDBC that differ from PostgreSQL's functions.
      case "fn concat" -> o.add("any... -> text", a -> concat(a, 0, ""));
      case "fn length" -> o.add("text -> int4", a -> length(trim(a.text(0), " ", false, true)));
      case "fn locate" ->
          o.add(
              "text text int4? -> int4",
              a -> position(a.text(1), a.text(0), a.count() > 2 ? a.integer(2) : 1));
      case "btrim", "ltrim", "rtrim" ->
          o.add(
              "text text? -> text",
              a -> trim(a.text(0), a.text(1, " "), !name.equals("rtrim"), !name.equals("ltrim")));
      case "lpad", "rpad" ->
          o.add(
              "text int4 text? -> text",
              a -> pad(a.text(0), a.integer(1), a.text(2, " "), name.equals("lpad")));
      case "repeat" ->
          o.add(
              "text int4 -> text",
              a ->
                  Limits.checkValueSize(a.text(0).length() * Math.max(0, a.whole(1))) == 0
                      ? ""
                      : a.text(0).repeat(a.integer(1)));
      case "replace" ->
          o.add(
              "text text text -> text",
              a -> a.text(1).isEmpty() ? a.text(0) : join(split(a.text(0), a.text(1)), a.text(2)));
      case "translate" -> o.add("text text text -> text", StringFunctions::translate);
      case "reverse" ->
          o.add("text -> text", a -> new StringBuilder(a.text(0)).reverse().toString());
      case "starts_with", "^@" -> o.add("text text -> bool", a -> a.text(0).startsWith(a.text(1)));
      case "split_part" -> o.add("text text int4 -> text", StringFunctions::splitPart);
      case "concat" -> o.takingNulls().add("any... -> text", a -> concat(a, 0, ""));
      case "concat_ws" ->
          o.takingNulls()
              .add(
                  "text any... -> text",
                  a -> a.nullable(0) == null ? null : concat(a, 1, a.text(0)));
      case "format" ->
          o.takingNulls()
              .add("text any...? -> text", a -> a.nullable(0) == null ? null : format(a));
      case "quote_ident" -> o.add("text -> text", a -> Identifiers.quote(a.text(0)));
      case "quote_literal" -> o.add("any -> text", a -> quote(asText(a, 0)));
      case "quote_nullable" ->
          o.takingNulls()
              .add("any -> text", a -> a.nullable(0) == null ? "NULL" : quote(asText(a, 0)));
      case "ascii" ->
          o.add("text -> int4", a -> a.text(0).isEmpty() ? 0 : a.text(0).codePointAt(0));
      case "chr" -> o.add("int4 -> text", a -> character(a.integer(0)));
      case "to_hex" ->
          o.add("int4 -> text", a -> Integer.toHexString(a.integer(0)))
              .add("int8 -> text", a -> Long.toHexString(a.whole(0)));
      case "md5" ->
          o.add("text -> text", a -> HexFormat.of().formatHex(digest("MD5", utf8(a))))
              .add("bytea -> text", a -> HexFormat.of().formatHex(digest("MD5", a.bytes(0))));
      case "sha224", "sha256", "sha384", "sha512" ->
          o.add("bytea -> bytea", a -> digest("SHA-" + name.substring(3), a.bytes(0)));
      case "encode" -> o.add("bytea text -> text", a -> encode(a.bytes(0), a.text(1)));
      case "decode" -> o.add("text text -> bytea", a -> decode(a.text(0), a.text(1)));
      case "convert_to" -> o.add("text text -> bytea", a -> a.text(0).getBytes(charset(a.text(1))));
      case "convert_from" ->
          o.add("bytea text -> text", a -> decode(a.bytes(0), charset(a.text(1))));
      case "get_byte" -> o.add("bytea int4 -> int4", a -> byteAt(a.bytes(0), a.integer(1)));
      default -> {}
    }
  }

  private static String asText(Arguments a, int index) {
    return (String) Casts.change(a.value(index), a.type(index), Type.TEXT, a.zone());
  }

  private static byte[] utf8(Arguments a) {
    return a.text(0).getBytes(StandardCharsets.UTF_8);
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String join(String first, String second) {
    Limits.checkValueSize((long) first.length() + second.length());
    return first.concat(second);
  }

  static String join(List<String> parts, String separator) {
    StringJoiner out = new StringJoiner(separator);
    for (String part : parts) {
      Limits.checkValueSize(out.add(part).length());
    }
    return out.toString();
  }

  static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = separator.isEmpty() ? -1 : text.indexOf(separator);
        at >= 0;
        at = text.indexOf(separator, from)) {
      parts.add(text.substring(from, at));
      from = at + separator.length();
    }
    parts.add(text.substring(from));
    return parts;
  }

  private static int clamp(long place, int length) {
    return (int) Math.max(0, Math.min(place, length));
  }

  private static long end(Arguments a) {
    if (a.count() > 2 && a.integer(2) < 0) {
      throw negativeLength();
    }
    return a.count() > 2 ? a.whole(1) - 1 + a.whole(2) : Long.MAX_VALUE;
  }

  private static SqlError negativeLength() {
    return SqlState.SUBSTRING_ERROR.error("negative substring length not allowed");
  }

  private static String cut(String text, long from, long to) {
    int length = length(text);
    int start = clamp(from, length);
    int end = Math.max(start, clamp(to, length));
    return length == text.length()
        ? text.substring(start, end)
        : text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
  }

  private static String overlay(Arguments a) {
    if (a.integer(2) <= 0) {
      throw negativeLength();
    }
    return join(
        cut(a.text(0), 0, a.whole(2) - 1) + a.text(1),
        cut(a.text(0), a.whole(2) - 1 + a.integer(3, length(a.text(1))), Long.MAX_VALUE));
  }

  private static String trim(String text, String unwanted, boolean left, boolean right) {
    int from = 0;
    int to = text.length();
    while (left && from < to && unwanted.indexOf(text.codePointAt(from)) >= 0) {
      from += Character.charCount(text.codePointAt(from));
    }
    while (right && from < to && unwanted.indexOf(text.codePointBefore(to)) >= 0) {
      to -= Character.charCount(text.codePointBefore(to));
    }
    return text.substring(from, to);
  }

  private static String pad(String text, int width, String fill, boolean left) {
    long missing = (long) width - length(text);
    if (missing <= 0 || fill.isEmpty()) {
      return cut(text, 0, width);
    }
    String padding =
        cut(fill.repeat(Limits.checkValueSize(missing) / length(fill) + 1), 0, missing);
    return left ? padding + text : text + padding;
  }

  private static int position(String text, String part, int from) {
    int skipped = Math.max(from, 1) - 1;
    int found =
        skipped > length(text) ? -1 : text.indexOf(part, text.offsetByCodePoints(0, skipped));
    return found < 0 ? 0 : text.codePointCount(0, found) + 1;
  }

  private static String initcap(String text) {
    StringBuilder out = new StringBuilder();
    boolean inWord = false;
    for (int point : text.codePoints().toArray()) {
      out.appendCodePoint(inWord ? Character.toLowerCase(point) : Character.toUpperCase(point));
      inWord = Character.isLetterOrDigit(point);
    }
    return out.toString();
  }

  private static String translate(Arguments a) {
    int[] from = a.text(1).codePoints().toArray();
    int[] to = a.text(2).codePoints().toArray();
    Map<Integer, Integer> changes = new HashMap<>();
    for (int i = 0; i < from.length; i++) {
      changes.putIfAbsent(from[i], i < to.length ? to[i] : -1);
    }
    int[] points =
        a.text(0)
            .codePoints()
            .map(point -> changes.getOrDefault(point, point))
            .filter(point -> point >= 0)
            .toArray();
    return new String(points, 0, points.length);
  }

  private static String splitPart(Arguments a) {
    if (a.integer(2) == 0) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("field position must not be zero");
    }
    List<String> parts = split(a.text(0), a.text(1));
    int place = a.integer(2) > 0 ? a.integer(2) - 1 : parts.size() + a.integer(2);
    return place >= 0 && place < parts.size() ? parts.get(place) : "";
  }

  private static String concat(Arguments a, int first, String separator) {
    List<String> parts = new ArrayList<>(a.count());
    for (int i = first; i < a.count(); i++) {
      if (a.nullable(i) != null) {
        parts.add(a.shown(i));
      }
    }
    return join(parts, separator);
  }

  private static String quote(String text) {
    return (text.contains("\\") ? "E'" : "'") + text.replace("'", "''").replace("\\", "\\\\") + "'";
  }

  private static String format(Arguments a) {
    Matcher mark = Pattern.compile("%(?:(\\d{1,6})\\$)?(-?)(\\d{0,6})(.?)").matcher(a.text(0));
    StringBuilder out = new StringBuilder();
    int used = 0;
    while (mark.find()) {
      String text = "%";
      if (mark.group(4).equals("*")) {
        throw SqlError.unsupported("a width from the arguments of format()");
      }
      if (!mark.group(4).equals("%")) {
        used = mark.group(1) == null ? used + 1 : Integer.parseInt(mark.group(1));
        if (used < 1 || used >= a.count() || !List.of("s", "I", "L").contains(mark.group(4))) {
          throw SqlState.INVALID_PARAMETER_VALUE.error(
              "too few arguments for format(), or an unrecognized type specifier");
        }
        boolean absent = a.nullable(used) == null;
        if (absent && mark.group(4).equals("I")) {
          throw SqlState.NULL_VALUE_NOT_ALLOWED.error(
              "null values cannot be formatted as an SQL identifier");
        }
        text =
            mark.group(4).equals("s")
                ? (absent ? "" : a.shown(used))
                : absent
                    ? "NULL"
                    : mark.group(4).equals("I")
                        ? Identifiers.quote(a.shown(used))
                        : quote(a.shown(used));
        text =
            mark.group(3).isEmpty()
                ? text
                : pad(
                    text,
                    Math.max(length(text), Integer.parseInt(mark.group(3))),
                    " ",
                    mark.group(2).isEmpty());
      }
      Limits.checkValueSize(out.length());
      mark.appendReplacement(out, Matcher.quoteReplacement(text));
    }
    return mark.appendTail(out).toString();
  }

  private static String character(int point) {
    if (point <= 0
        || !Character.isValidCodePoint(point)
        || Character.getType(point) == Character.SURROGATE) {
      throw (point < 0 ? SqlState.INVALID_PARAMETER_VALUE : SqlState.PROGRAM_LIMIT_EXCEEDED)
          .error("requested character not valid for encoding: " + point);
    }
    return Character.toString(point);
  }

  private static int byteAt(byte[] bytes, int index) {
    if (index < 0 || index >= bytes.length) {
      throw SqlState.ARRAY_SUBSCRIPT_ERROR.error(
          "index " + index + " out of valid range, 0.." + (bytes.length - 1));
    }
    return bytes[index] & 0xFF;
  }

  private static byte[] digest(String algorithm, byte[] bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw SqlError.unsupported(algorithm + " on this JVM");
    }
  }

  private static String encode(byte[] bytes, String format) {
    Limits.checkValueSize(2L * bytes.length);
    return switch (Text.lower(format)) {
      case "hex" -> HexFormat.of().formatHex(bytes);
      case "base64" -> Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(bytes);
      case "escape" ->
          IntStream.range(0, bytes.length)
              .mapToObj(
                  i ->
                      bytes[i] == '\\'
                          ? "\\\\"
                          : bytes[i] > 0
                              ? Character.toString(bytes[i])
                              : String.format(Locale.ROOT, "\\%03o", bytes[i] & 0xFF))
              .collect(Collectors.joining());
      default -> throw unknownEncoding(format);
    };
  }

  private static byte[] decode(String text, String format) {
    try {
      return switch (Text.lower(format)) {
        case "hex" -> Text.parseHex(text);
        case "base64" -> Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        case "escape" -> Text.parseEscaped(text);
        default -> throw unknownEncoding(format);
      };
    } catch (IllegalArgumentException e) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("invalid base64 sequence");
    }
  }

  private static Object decode(byte[] bytes, Charset charset) {
    try {
      return Values.normal(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      throw SqlState.CHARACTER_NOT_IN_REPERTOIRE.error(
          "invalid byte sequence for encoding \"UTF8\"");
    }
  }

  private static Charset charset(String name) {
    if (!name.equalsIgnoreCase("utf8") && !name.equalsIgnoreCase("utf-8")) {
      throw SqlError.unsupported("the encoding " + name);
    }
    return StandardCharsets.UTF_8;
  }

  private static SqlError unknownEncoding(String format) {
    return SqlState.INVALID_PARAMETER_VALUE.error("unrecognized encoding: \"" + format + "\"");
  }
}

package org.weftdb.sql.function;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.TextSearch;
import org.weftdb.sql.type.Type;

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
              .add(
                  "text any...? -> text",
                  a -> a.nullable(0) == null ? null : new FormatCall(a).result());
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
      default -> {}
    }
  }

  private static String asText(Arguments a, int index) {
    return (String) Casts.change(a.value(index), a.type(index), Type.TEXT, a.zone(), a.frame());
  }

  static byte[] utf8(Arguments a) {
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
    for (int at = separator.isEmpty() ? -1 : TextSearch.indexOf(text, separator, 0);
        at >= 0;
        at = TextSearch.indexOf(text, separator, from)) {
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
    int after =
        (Integer) Numbers.narrow(a.whole(2) + a.integer(3, length(a.text(1))), Kind.INTEGER);
    return join(
        cut(a.text(0), 0, a.whole(2) - 1) + a.text(1), cut(a.text(0), after - 1L, Long.MAX_VALUE));
  }

  private static String trim(String text, String unwanted, boolean left, boolean right) {
    // Looking each character up in a long list would take quadratic time.
    IntPredicate drops =
        unwanted.length() <= 64
            ? c -> unwanted.indexOf(c) >= 0
            : unwanted.codePoints().collect(BitSet::new, BitSet::set, BitSet::or)::get;
    int from = 0;
    int to = text.length();
    while (left && from < to && drops.test(text.codePointAt(from))) {
      from += Character.charCount(text.codePointAt(from));
    }
    while (right && from < to && drops.test(text.codePointBefore(to))) {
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
        skipped > length(text)
            ? -1
            : TextSearch.indexOf(text, part, text.offsetByCodePoints(0, skipped));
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
        a.frame().tick();
      }
    }
    return join(parts, separator);
  }

  static String quote(String text) {
    return (text.contains("\\") ? "E'" : "'") + text.replace("'", "''").replace("\\", "\\\\") + "'";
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
}

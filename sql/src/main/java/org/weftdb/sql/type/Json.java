package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;

/**
 * A parsed JSON value that remembers its place in the text. A part of a {@code json} is cut from
 * that text as it was written, and a part of a {@code jsonb} is already in normal form.
 */
public final class Json implements Comparable<Json> {
  /** The kinds of JSON value, in {@code jsonb}'s order. */
  public enum Shape {
    NULL,
    STRING,
    NUMBER,
    BOOLEAN,
    ARRAY,
    OBJECT
  }

  private final Shape shape;
  private final String document;
  private final int start;
  private final int end;
  private final String string;
  private final List<String> keys;
  private final List<Json> items;

  Json(
      Shape shape,
      String document,
      int start,
      int end,
      String string,
      List<String> keys,
      List<Json> items) {
    this.shape = shape;
    this.document = document;
    this.start = start;
    this.end = end;
    this.string = string;
    this.keys = keys;
    this.items = items;
  }

  /** Parses a document. */
  public static Json parse(String text) {
    return parse(text, Values.UNWATCHED);
  }

  /** Parses a document, and calls {@code tick} for each part. */
  public static Json parse(String text, Runnable tick) {
    return new JsonReader(text, true, tick).document();
  }

  /**
   * Parses a document whose strings will not be read. As a {@code json} may, it can have escapes
   * that stand for no character of a text.
   */
  public static Json outline(String text, Runnable tick) {
    return new JsonReader(text, false, tick).document();
  }

  /** Writes a SQL value as JSON, and calls {@code tick} for each part. */
  public static String of(Type type, @Nullable Object value, ZoneId zone, Runnable tick) {
    tick.run();
    if (value == null) {
      return "null";
    }
    switch (type.kind()) {
      case JSON, JSONB, BOOLEAN -> {
        return value.toString();
      }
      case DATE, TIMESTAMP, TIMESTAMPTZ -> {
        return quote(DateTimeWriter.format(value, zone, true));
      }
      case ARRAY, ROW -> {
        boolean array = type.kind() == Kind.ARRAY;
        StringJoiner out = new StringJoiner(",", array ? "[" : "{", array ? "]" : "}");
        @Nullable Object[] parts = (Object[]) value;
        for (int i = 0; i < parts.length; i++) {
          out.add(
              array
                  ? of(type.element(), parts[i], zone, tick)
                  : quote(type.fieldNames().get(i))
                      + ":"
                      + of(type.fields().get(i), parts[i], zone, tick));
          Limits.checkValueSize(out.length());
        }
        return out.toString();
      }
      default -> {
        String text = Text.format(type, value, zone);
        Values.tick(tick, text);
        return type.kind().isExact()
                || (type.kind().isNumber() && Double.isFinite(((Number) value).doubleValue()))
            ? text
            : quote(text);
      }
    }
  }

  /** Writes a string as JSON. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = JsonReader.ESCAPED.indexOf(c);
      if (escape >= 0 && c != '/') {
        out.append('\\').append(JsonReader.ESCAPES.charAt(escape));
      } else if (c < ' ') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    Limits.checkValueSize(out.length());
    return out.append('"').toString();
  }

  /** Returns what kind of value this is. */
  public Shape shape() {
    return shape;
  }

  /** Whether this is neither an array nor an object. */
  public boolean isScalar() {
    return shape != Shape.ARRAY && shape != Shape.OBJECT;
  }

  /** Returns the whole text that this is part of. */
  public String document() {
    return document;
  }

  /** Returns this value's own text. */
  public String raw() {
    return document.substring(start, end);
  }

  /** Returns this as SQL text: a string without its quotes, and JSON's null as SQL's. */
  public @Nullable String text() {
    return shape == Shape.NULL ? null : shape == Shape.STRING ? string : raw();
  }

  /** Returns an object's keys as written. */
  public List<String> keys() {
    return keys;
  }

  /** Returns an array's elements, or the values of an object's keys. */
  public List<Json> items() {
    return items;
  }

  /** Returns the value of an object's key, or null. */
  public @Nullable Json get(String key) {
    int index = keys.lastIndexOf(key);
    return index < 0 ? null : items.get(index);
  }

  /** Returns an array's element, counted from the end if negative, or null. */
  public @Nullable Json get(int index) {
    int place = index < 0 ? index + items.size() : index;
    return shape == Shape.ARRAY && place >= 0 && place < items.size() ? items.get(place) : null;
  }

  /** Returns the text of this as {@code jsonb}: short keys first, and each only once. */
  public String normal(Runnable tick) {
    return write(new StringBuilder(), false, tick).toString();
  }

  /** Returns a text that is equal for equal values, as 1.0 and 1.00 are. */
  String equalityKey() {
    return write(new StringBuilder(), true, Values.UNWATCHED).toString();
  }

  private StringBuilder write(StringBuilder out, boolean stripZeros, Runnable tick) {
    tick.run();
    Limits.checkValueSize(out.length());
    switch (shape) {
      case STRING -> out.append(quote(string));
      case NUMBER -> {
        String digits = (stripZeros ? Numbers.withoutZeros(number()) : number()).toPlainString();
        Values.tick(tick, digits);
        out.append(digits);
      }
      case ARRAY -> {
        out.append('[');
        for (int i = 0; i < items.size(); i++) {
          items.get(i).write(out.append(i == 0 ? "" : ", "), stripZeros, tick);
        }
        out.append(']');
      }
      case OBJECT -> {
        Map<String, Json> members = new TreeMap<>(Json::compareKeys);
        for (int i = 0; i < items.size(); i++) {
          members.put(keys.get(i), items.get(i));
        }
        String separator = "";
        out.append('{');
        for (Map.Entry<String, Json> member : members.entrySet()) {
          member
              .getValue()
              .write(
                  out.append(separator).append(quote(member.getKey())).append(": "),
                  stripZeros,
                  tick);
          separator = ", ";
        }
        out.append('}');
      }
      default -> out.append(document, start, end);
    }
    return out;
  }

  private static int compareKeys(String a, String b) {
    int lengths =
        a.getBytes(StandardCharsets.UTF_8).length - b.getBytes(StandardCharsets.UTF_8).length;
    return lengths != 0 ? lengths : Ordering.compareText(a, b);
  }

  /** Returns the value of a number. */
  public BigDecimal number() {
    return (BigDecimal) Numbers.parse(raw(), Type.NUMERIC);
  }

  /** Whether this has all that another has, as {@code @>} asks of values below the top. */
  public boolean contains(Json other, Runnable tick) {
    tick.run();
    if (shape != other.shape || isScalar()) {
      return compareTo(other) == 0;
    }
    for (int i = 0; i < other.items.size(); i++) {
      Json wanted = other.items.get(i);
      tick.run();
      Json member = shape == Shape.OBJECT ? get(other.keys.get(i)) : null;
      if (shape == Shape.OBJECT
          ? member == null || !member.contains(wanted, tick)
          : !hasElement(wanted, tick)) {
        return false;
      }
    }
    return true;
  }

  /** Whether one of an array's elements contains a value. */
  public boolean hasElement(Json wanted, Runnable tick) {
    for (Json item : items) {
      if (item.contains(wanted, tick)) {
        return true;
      }
    }
    return false;
  }

  /** Compares two whole documents. In PostgreSQL an empty array at the top is the least of all. */
  int compareDocument(Json other) {
    int order = Boolean.compare(other.isEmptyArray(), isEmptyArray());
    return order != 0 ? order : compareTo(other);
  }

  private boolean isEmptyArray() {
    return shape == Shape.ARRAY && items.isEmpty();
  }

  /** Compares two values in normal form. */
  @Override
  public int compareTo(Json other) {
    int order =
        shape != other.shape ? shape.compareTo(other.shape) : items.size() - other.items.size();
    for (int i = 0; order == 0 && i < items.size(); i++) {
      order = keys.isEmpty() ? 0 : Ordering.compareText(keys.get(i), other.keys.get(i));
      order = order != 0 ? order : items.get(i).compareTo(other.items.get(i));
    }
    if (order != 0 || !isScalar()) {
      return order;
    }
    return shape == Shape.NUMBER
        ? number().compareTo(other.number())
        : Ordering.compareText(string, other.string);
  }
}

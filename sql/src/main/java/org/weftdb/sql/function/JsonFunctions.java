package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Json;
import org.weftdb.sql.type.Kind;

/** Functions and operators of {@code json} and {@code jsonb}. Each result is built as text. */
final class JsonFunctions {
  private JsonFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "->", "->>", "#>", "#>>" -> {
        for (String type : List.of("json", "jsonb")) {
          String result = name.endsWith(">>") ? " -> text" : " -> " + type;
          if (name.startsWith("#")) {
            o.add(type + " text[]" + result, a -> part(a, follow(a.json(0), a.array(1))));
          } else {
            o.add(type + " text" + result, a -> part(a, a.json(0).get(a.text(1))))
                .add(type + " int4" + result, a -> part(a, element(a)));
          }
        }
      }
      case "@>" -> o.add("jsonb jsonb -> bool", a -> contains(a.json(0), a.json(1), a.frame()));
      case "<@" -> o.add("jsonb jsonb -> bool", a -> contains(a.json(1), a.json(0), a.frame()));
      case "?", "jsonb_exists" ->
          o.add("jsonb text -> bool", a -> keysOf(a.json(0)).contains(a.text(1)));
      case "?|", "jsonb_exists_any" ->
          o.add(
              "jsonb text[] -> bool",
              a -> Arrays.stream(a.array(1)).anyMatch(keysOf(a.json(0))::contains));
      case "?&", "jsonb_exists_all" ->
          o.add(
              "jsonb text[] -> bool",
              a ->
                  Arrays.stream(a.array(1))
                      .filter(Objects::nonNull)
                      .allMatch(keysOf(a.json(0))::contains));
      case "||" -> o.add("jsonb jsonb -> jsonb", a -> result(a, concat(a.json(0), a.json(1))));
      case "-" ->
          o.add("jsonb text -> jsonb", a -> result(a, without(a.json(0), List.of(a.value(1)))))
              .add(
                  "jsonb text[] -> jsonb",
                  a -> result(a, without(a.json(0), Arrays.asList(a.array(1)))))
              .add(
                  "jsonb int4 -> jsonb",
                  a ->
                      result(
                          a,
                          edit(
                              shaped(a.json(0), Json.Shape.ARRAY),
                              List.of(a.value(1).toString()),
                              null,
                              false)));
      case "#-" ->
          o.add(
              "jsonb text[] -> jsonb",
              a -> result(a, edit(container(a.json(0)), Arrays.asList(a.array(1)), null, false)));
      case "jsonb_set" ->
          o.add(
              "jsonb text[] jsonb bool? -> jsonb",
              a ->
                  result(
                      a,
                      edit(
                          container(a.json(0)),
                          Arrays.asList(a.array(1)),
                          a.text(2),
                          a.flag(3, true))));
      case "jsonb_pretty" -> o.add("jsonb -> text", a -> pretty(a.json(0), "\n", a.frame()));
      case "to_json", "to_jsonb", "row_to_json", "array_to_json" ->
          o.stable()
              .add(
                  name.equals("to_jsonb") ? "any -> jsonb" : "any -> json",
                  a -> result(a, Json.of(a.type(0), a.value(0), a.zone(), a.frame())));
      default -> {
        if (name.startsWith("json_") || name.startsWith("jsonb_")) {
          defineFor(name.substring(0, name.indexOf('_')), name.substring(name.indexOf('_') + 1), o);
        }
      }
    }
  }

  private static void defineFor(String type, String name, Overloads o) {
    String element = name.endsWith("_text") ? "text" : type;
    switch (name) {
      case "typeof" ->
          o.add(
              type + " -> text",
              a -> Json.outline(a.text(0), a.frame()).shape().name().toLowerCase(Locale.ROOT));
      case "array_length" ->
          o.add(
              type + " -> int4",
              a -> shaped(Json.outline(a.text(0), a.frame()), Json.Shape.ARRAY).items().size());
      case "extract_path", "extract_path_text" ->
          o.add(
              type + " text... -> " + element,
              a ->
                  part(
                      a,
                      follow(
                          a.json(0), IntStream.range(1, a.count()).mapToObj(a::value).toArray())));
      case "strip_nulls" -> o.add(type + " -> " + type, a -> result(a, stripNulls(a.json(0))));
      case "object_keys" ->
          o.set(type + " -> text", a -> shaped(a.json(0), Json.Shape.OBJECT).keys().iterator());
      case "array_elements", "array_elements_text" ->
          o.set(
              type + " -> " + element,
              a ->
                  shaped(
                          element.equals("text") ? a.json(0) : Json.outline(a.text(0), a.frame()),
                          Json.Shape.ARRAY)
                      .items()
                      .stream()
                      .map(item -> part(a, item))
                      .iterator());
      case "each", "each_text" ->
          o.set(
              type + " -> key:text,value:" + element,
              a -> {
                Json object = shaped(a.json(0), Json.Shape.OBJECT);
                return IntStream.range(0, object.keys().size())
                    .mapToObj(
                        i ->
                            new Object[] {
                              object.keys().get(i),
                              element.equals("text")
                                  ? object.items().get(i).text()
                                  : object.items().get(i).raw()
                            })
                    .iterator();
              });
      case "build_array" ->
          o.stable()
              .takingNulls()
              .add(
                  "any...? -> " + type,
                  a ->
                      result(
                          a,
                          IntStream.range(0, a.count())
                              .mapToObj(i -> Json.of(a.type(i), a.nullable(i), a.zone(), a.frame()))
                              .collect(Collectors.joining(", ", "[", "]"))));
      case "build_object" ->
          o.stable()
              .takingNulls()
              .add(
                  "any...? -> " + type,
                  a -> {
                    if (a.count() % 2 != 0) {
                      throw SqlState.INVALID_PARAMETER_VALUE.error(
                          "argument list must have even number of elements");
                    }
                    return result(
                        a,
                        IntStream.range(0, a.count() / 2)
                            .mapToObj(
                                i -> member(a, 2 * i, a.nullable(2 * i), a.nullable(2 * i + 1)))
                            .collect(Collectors.joining(", ", "{", "}")));
                  });
      case "agg" ->
          o.takingNulls()
              .aggregate(
                  "any -> " + type,
                  a ->
                      AggregateFunctions.collect(
                          a,
                          values ->
                              result(
                                  a,
                                  "["
                                      + StringFunctions.join(
                                          values.stream()
                                              .map(
                                                  value ->
                                                      Json.of(
                                                          a.type(0), value, a.zone(), a.frame()))
                                              .toList(),
                                          a.type(0).fields().isEmpty() ? ", " : ", \n ")
                                      + "]")));
      case "object_agg" ->
          o.aggregate(
              "any any -> " + type,
              a ->
                  AggregateFunctions.collect(
                      a,
                      pairs ->
                          result(
                              a,
                              "{ "
                                  + StringFunctions.join(
                                      pairs.stream()
                                          .map(
                                              pair ->
                                                  member(
                                                      a,
                                                      0,
                                                      ((Object[]) pair)[0],
                                                      ((Object[]) pair)[1]))
                                          .toList(),
                                      ", ")
                                  + " }")));
      default -> {}
    }
  }

  private static String result(Arguments a, String json) {
    Limits.checkValueSize(json.length());
    return a.resultType().kind() == Kind.JSONB
        ? Json.parse(json, a.frame()).normal(a.frame())
        : json;
  }

  private static @Nullable String part(Arguments a, @Nullable Json part) {
    return part == null ? null : a.resultType().kind() == Kind.TEXT ? part.text() : part.raw();
  }

  private static String member(
      Arguments a, int index, @Nullable Object key, @Nullable Object value) {
    if (key == null) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("null value not allowed for object key");
    }
    if (List.of(Kind.ARRAY, Kind.ROW, Kind.JSON, Kind.JSONB).contains(a.type(index).kind())) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "key value must be scalar, not array, composite, or json");
    }
    String name = Json.of(a.type(index), key, a.zone(), a.frame());
    return (name.startsWith("\"") ? name : Json.quote(name))
        + " : "
        + Json.of(a.type(index + 1), value, a.zone(), a.frame());
  }

  /** A {@code jsonb} scalar counts as an array of itself. */
  private static @Nullable Json element(Arguments a) {
    Json json = a.json(0);
    boolean itself = json.isScalar() && a.type(0).kind() == Kind.JSONB;
    return itself && (a.integer(1) == 0 || a.integer(1) == -1) ? json : json.get(a.integer(1));
  }

  private static Json shaped(Json json, Json.Shape shape) {
    if (json.shape() != shape) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "the JSON value is not an " + shape.name().toLowerCase(Locale.ROOT));
    }
    return json;
  }

  private static Json container(Json json) {
    if (json.isScalar()) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("cannot change a part of a JSON scalar");
    }
    return json;
  }

  /** Returns a step of a path as the index of an element, or null if it is no integer. */
  private static @Nullable Integer index(String step) {
    try {
      return step.matches("\\s*+[-+]?\\d++") ? Integer.valueOf(step.strip()) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static @Nullable Json follow(Json start, @Nullable Object[] path) {
    Json json = start;
    for (Object step : path) {
      if (json == null || !(step instanceof String key)) {
        return null;
      }
      Integer index = json.shape() == Json.Shape.ARRAY ? index(key) : null;
      json = index != null ? json.get(index) : json.get(key);
    }
    return json;
  }

  private static boolean contains(Json whole, Json part, Runnable tick) {
    return (whole.shape() == Json.Shape.ARRAY && part.isScalar())
        ? whole.hasElement(part, tick)
        : whole.contains(part, tick);
  }

  /** Returns an object's keys, or the strings that a value or its elements are. */
  private static Set<@Nullable Object> keysOf(Json json) {
    Set<@Nullable Object> keys = new HashSet<>(json.keys());
    for (Json item : json.shape() == Json.Shape.ARRAY ? json.items() : List.of(json)) {
      if (item.shape() == Json.Shape.STRING) {
        keys.add(item.text());
      }
    }
    return keys;
  }

  /** Returns the text of each member or element, with the new value that a function gives it. */
  private static List<String> parts(Json json, IntFunction<@Nullable String> value, String colon) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < json.items().size(); i++) {
      String text = value.apply(i);
      if (text != null) {
        parts.add(
            json.shape() == Json.Shape.OBJECT
                ? Json.quote(json.keys().get(i)) + colon + text
                : text);
      }
    }
    return parts;
  }

  private static String enclose(Json like, List<String> parts) {
    return like.shape() == Json.Shape.OBJECT
        ? "{" + String.join(",", parts) + "}"
        : "[" + String.join(",", parts) + "]";
  }

  private static String concat(Json a, Json b) {
    boolean objects = a.shape() == Json.Shape.OBJECT && b.shape() == Json.Shape.OBJECT;
    List<String> parts = new ArrayList<>();
    for (Json json : List.of(a, b)) {
      parts.addAll(
          objects || json.shape() == Json.Shape.ARRAY
              ? parts(json, i -> json.items().get(i).raw(), ":")
              : List.of(json.raw()));
    }
    return objects ? enclose(a, parts) : "[" + String.join(",", parts) + "]";
  }

  private static String without(Json json, List<@Nullable Object> unwanted) {
    Set<@Nullable Object> keys = new HashSet<>(unwanted);
    return enclose(
        container(json),
        parts(
            json,
            i ->
                (json.shape() == Json.Shape.OBJECT
                        ? keys.contains(json.keys().get(i))
                        : json.items().get(i).shape() == Json.Shape.STRING
                            && keys.contains(json.items().get(i).text()))
                    ? null
                    : json.items().get(i).raw(),
            ":"));
  }

  private static String stripNulls(Json json) {
    return json.isScalar()
        ? json.raw()
        : enclose(
            json,
            parts(
                json,
                i ->
                    json.shape() == Json.Shape.OBJECT
                            && json.items().get(i).shape() == Json.Shape.NULL
                        ? null
                        : stripNulls(json.items().get(i)),
                ":"));
  }

  /** Replaces what a path leads to or, without a value, removes it. */
  private static String edit(
      Json json, List<@Nullable Object> path, @Nullable String value, boolean create) {
    if (json.isScalar() || path.isEmpty() || (!create && json.items().isEmpty())) {
      return json.raw();
    }
    if (!(path.get(0) instanceof String step)) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error("a path element is null");
    }
    boolean array = json.shape() == Json.Shape.ARRAY;
    Integer index = array ? index(step) : null;
    if (array && index == null) {
      throw SqlState.INVALID_TEXT_REPRESENTATION.error(
          "path element is not an integer: \"" + step + "\"");
    }
    int place =
        index == null ? json.keys().indexOf(step) : index + (index < 0 ? json.items().size() : 0);
    List<String> parts =
        parts(
            json,
            i ->
                i != place
                    ? json.items().get(i).raw()
                    : path.size() == 1
                        ? value
                        : edit(json.items().get(i), path.subList(1, path.size()), value, create),
            ":");
    if (create && path.size() == 1 && (place < 0 || place >= json.items().size())) {
      parts.add(place < 0 ? 0 : parts.size(), array ? value : Json.quote(step) + ":" + value);
    }
    return enclose(json, parts);
  }

  private static String pretty(Json json, String line, Runnable tick) {
    tick.run();
    if (json.isScalar()) {
      return json.raw();
    }
    String inner = line + "    ";
    String brackets = enclose(json, List.of());
    return brackets.charAt(0)
        + (json.items().isEmpty() ? "" : inner)
        + StringFunctions.join(
            parts(json, i -> pretty(json.items().get(i), inner, tick), ": "), "," + inner)
        + line
        + brackets.charAt(1);
  }
}

package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.expr.ValueSet;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Values;

/** Functions and operators of arrays, which have one dimension and start at 1. */
final class ArrayFunctions {
  private ArrayFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "[]" ->
          o.add(
              "T[] int4 -> T",
              a ->
                  a.integer(1) >= 1 && a.integer(1) <= a.array(0).length
                      ? a.array(0)[a.integer(1) - 1]
                      : null);
      case "[:]" ->
          o.add(
              "T[] int4 int4 -> T[]",
              a ->
                  elements(a, 0)
                      .limit(Math.max(0, a.integer(2)))
                      .skip(Math.max(0, a.whole(1) - 1))
                      .toArray());
      case "||" ->
          o.takingNulls()
              .add("T[] T[] -> T[]", ArrayFunctions::concat)
              .add("T[] T -> T[]", ArrayFunctions::concat)
              .add("T T[] -> T[]", ArrayFunctions::concat)
              .usual();
      case "array_cat" -> o.takingNulls().add("T[] T[] -> T[]", ArrayFunctions::concat);
      case "array_append" -> o.takingNulls().add("T[] T -> T[]", ArrayFunctions::concat);
      case "array_prepend" -> o.takingNulls().add("T T[] -> T[]", ArrayFunctions::concat);
      case "@>" -> o.add("T[] T[] -> bool", a -> elements(a, 1).allMatch(among(a, 0)));
      case "<@" -> o.add("T[] T[] -> bool", a -> elements(a, 0).allMatch(among(a, 1)));
      case "&&" -> o.add("T[] T[] -> bool", a -> elements(a, 0).anyMatch(among(a, 1)));
      case "cardinality" -> o.add("T[] -> int4", a -> a.array(0).length);
      case "array_length", "array_upper", "array_lower" ->
          o.add(
              "T[] int4 -> int4",
              a ->
                  a.integer(1) != 1 || a.array(0).length == 0
                      ? null
                      : (Object) (name.equals("array_lower") ? 1 : a.array(0).length));
      case "array_ndims" -> o.add("T[] -> int4", a -> a.array(0).length == 0 ? null : (Object) 1);
      case "array_position" ->
          o.takingNulls()
              .add(
                  "T[] T -> int4",
                  a -> a.nullable(0) == null ? null : positions(a).findFirst().orElse(null));
      case "array_positions" ->
          o.takingNulls()
              .add("T[] T -> int4[]", a -> a.nullable(0) == null ? null : positions(a).toArray());
      case "array_remove" ->
          o.takingNulls()
              .add(
                  "T[] T -> T[]",
                  a ->
                      a.nullable(0) == null
                          ? null
                          : elements(a, 0).filter(element -> !isSought(a, element)).toArray());
      case "array_replace" ->
          o.takingNulls()
              .add(
                  "T[] T T -> T[]",
                  a ->
                      a.nullable(0) == null
                          ? null
                          : elements(a, 0)
                              .map(element -> isSought(a, element) ? a.nullable(2) : element)
                              .toArray());
      case "array_to_string" ->
          o.takingNulls().add("T[] text text? -> text", ArrayFunctions::toText);
      case "string_to_array" ->
          o.takingNulls()
              .add(
                  "text text text? -> text[]",
                  a -> a.nullable(0) == null ? null : split(a).toArray());
      case "string_to_table" ->
          o.takingNulls()
              .set(
                  "text text text? -> text",
                  a -> a.nullable(0) == null ? null : split(a).iterator());
      case "array_fill" -> o.takingNulls().add("T int4[] -> T[]", ArrayFunctions::fill);
      case "enum_range" ->
          o.stable()
              .takingNulls()
              .add(
                  "T -> T[]",
                  a -> {
                    if (a.type(0).kind() != Kind.ENUM) {
                      throw Functions.undefined(name, List.of(a.type(0)));
                    }
                    return a.type(0).labels().ranks().keySet().toArray();
                  });
      case "unnest" -> o.set("T[] -> T", a -> Arrays.asList(a.array(0)).iterator());
      case "generate_subscripts" ->
          o.set(
              "T[] int4 -> int4",
              a -> IntStream.rangeClosed(1, a.integer(1) == 1 ? a.array(0).length : 0).iterator());
      default -> {}
    }
  }

  private static Stream<@Nullable Object> elements(Arguments a, int index) {
    return a.type(index).kind() != Kind.ARRAY
        ? Collections.singleton(a.nullable(index)).stream()
        : a.nullable(index) == null
            ? Stream.empty()
            : Arrays.stream(a.array(index))
                .peek(element -> a.frame().spend(8 + Values.weight(element)));
  }

  private static @Nullable Object concat(Arguments a) {
    if (a.nullable(0) == null && a.nullable(1) == null && a.type(0).isLike(a.type(1))) {
      return null;
    }
    Object[] joined = Stream.concat(elements(a, 0), elements(a, 1)).toArray();
    Limits.checkValueSize(8L * joined.length);
    return joined;
  }

  private static Object fill(Arguments a) {
    if (!(a.nullable(1) instanceof Object[] sizes
        && sizes.length == 1
        && sizes[0] instanceof Integer size
        && size >= 0)) {
      throw SqlError.unsupported("array_fill with other than one length");
    }
    return Collections.nCopies(Limits.checkValueSize(8L * size) / 8, a.nullable(0)).toArray();
  }

  private static Predicate<@Nullable Object> among(Arguments a, int index) {
    ValueSet set = new ValueSet(a.type(index).element(), Arrays.asList(a.array(index)));
    return value -> Boolean.TRUE.equals(set.contains(value));
  }

  private static boolean isSought(Arguments a, @Nullable Object element) {
    a.frame().spend(8 + Values.weight(a.nullable(1)));
    return Ordering.of(a.type(1)).same(element, a.nullable(1));
  }

  private static Stream<Integer> positions(Arguments a) {
    return IntStream.rangeClosed(1, a.array(0).length)
        .filter(i -> isSought(a, a.array(0)[i - 1]))
        .boxed();
  }

  private static @Nullable Object toText(Arguments a) {
    if (a.nullable(0) == null || a.nullable(1) == null) {
      return null;
    }
    return StringFunctions.join(
        elements(a, 0)
            .filter(element -> element != null || a.nullable(2) != null)
            .map(
                element ->
                    element == null
                        ? a.text(2)
                        : Text.format(a.type(0).element(), element, a.zone()))
            .toList(),
        a.text(1));
  }

  private static List<@Nullable String> split(Arguments a) {
    List<@Nullable String> parts =
        new ArrayList<>(
            a.nullable(1) == null || a.text(0).isEmpty()
                ? a.text(0)
                    .codePoints()
                    .peek(c -> a.frame().spend(8))
                    .mapToObj(Character::toString)
                    .toList()
                : StringFunctions.split(a.text(0), a.text(1)));
    for (int i = 0; i < parts.size(); i++) {
      if (Objects.equals(parts.get(i), a.nullable(2))) {
        parts.set(i, null);
      }
    }
    return parts;
  }
}

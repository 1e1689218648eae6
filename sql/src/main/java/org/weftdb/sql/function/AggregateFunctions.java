package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Type;

/** Aggregates and window functions. */
final class AggregateFunctions {
  private AggregateFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "count" -> o.aggregate("any? -> int8", a -> new Count());
      case "sum" -> {
        FunctionBody sum = a -> new Sum(a.type(0).kind(), false);
        o.aggregate("int2 -> int8", sum)
            .aggregate("int4 -> int8", sum)
            .aggregate("int8 -> numeric", sum)
            .aggregate("numeric -> numeric", sum);
        o.aggregate("float4 -> float4", sum)
            .aggregate("float8 -> float8", sum)
            .aggregate("interval -> interval", sum);
      }
      case "avg" ->
          overNumbers(o, a -> new Sum(a.type(0).kind(), true))
              .aggregate("interval -> interval", a -> new Sum(Kind.INTERVAL, true));
      case "min", "max" -> {
        int sign = name.equals("min") ? 1 : -1;
        FunctionBody extreme = a -> new Extreme(Ordering.of(a.type(0)), sign);
        o.aggregate("text -> text", extreme)
            .aggregate("bpchar -> bpchar", extreme)
            .aggregate("T -> T", extreme);
      }
      case "bool_and", "every" ->
          o.aggregate("bool -> bool", a -> new Extreme(Ordering.of(Type.BOOLEAN), 1));
      case "bool_or" ->
          o.aggregate("bool -> bool", a -> new Extreme(Ordering.of(Type.BOOLEAN), -1));
      case "bit_and", "bit_or", "bit_xor" -> {
        for (String type : List.of("int2", "int4", "int8")) {
          o.aggregate(
              type + " -> " + type,
              a -> collect(a, values -> bits(name, values, a.type(0).kind())));
        }
      }
      case "stddev", "stddev_samp", "stddev_pop", "variance", "var_samp", "var_pop" ->
          overNumbers(
              o,
              a ->
                  new Variance(
                      a.type(0).kind().isExact(), name.endsWith("pop"), name.startsWith("stddev")));
      case "string_agg" ->
          o.aggregate("text text -> text", a -> collect(a, AggregateFunctions::join));
      case "array_agg" -> o.takingNulls().aggregate("T -> T[]", a -> collect(a, List::toArray));

      case "percentile_cont" ->
          o.aggregate(
              "float8 float8 -> float8", a -> collect(a, values -> percentile(values, true)));
      case "percentile_disc" ->
          o.aggregate("float8 T -> T", a -> collect(a, values -> percentile(values, false)));
      case "mode" ->
          o.aggregate("T -> T", a -> collect(a, values -> mode(values, Ordering.of(a.type(0)))));
      case "row_number", "rank", "dense_rank" -> o.window("-> int8");
      case "percent_rank", "cume_dist" -> o.window("-> float8");
      case "ntile" -> o.window("int4 -> int4");
      case "lag", "lead" -> o.window("T int4? T? -> T");
      case "first_value", "last_value" -> o.window("T -> T");
      case "nth_value" -> o.window("T int4 -> T");
      default -> {}
    }
  }

  private static Overloads overNumbers(Overloads o, FunctionBody body) {
    for (String signature :
        List.of(
            "int2 -> numeric",
            "int4 -> numeric",
            "int8 -> numeric",
            "numeric -> numeric",
            "float4 -> float8",
            "float8 -> float8")) {
      o.aggregate(signature, body);
    }
    return o;
  }

  /** Makes a result of all of a group's values, of which there is at least one. */
  interface Finisher {
    @Nullable Object finish(List<@Nullable Object> values);
  }

  static Accumulator collect(Arguments arguments, Finisher finisher) {
    List<@Nullable Object> values = new ArrayList<>();
    return new Accumulator() {
      @Override
      public void add(@Nullable Object value) {
        arguments.memory().hold(value);
        values.add(value);
      }

      @Override
      public @Nullable Object result() {
        return values.isEmpty() ? null : finisher.finish(values);
      }
    };
  }

  private static Object bits(String name, List<@Nullable Object> values, Kind kind) {
    long bits = name.equals("bit_and") ? -1 : 0;
    for (Object value : values) {
      long next = ((Number) value).longValue();
      bits =
          name.equals("bit_and") ? bits & next : name.equals("bit_or") ? bits | next : bits ^ next;
    }
    return Numbers.narrow(bits, kind);
  }

  private static @Nullable Object join(List<@Nullable Object> pairs) {
    StringBuilder text = null;
    for (Object pair : pairs) {
      @Nullable Object[] parts = (Object[]) pair;
      if (parts[0] != null) {
        text = text == null ? new StringBuilder() : text.append(parts[1] == null ? "" : parts[1]);
        Limits.checkValueSize(text.append(parts[0]).length());
      }
    }
    return text == null ? null : text.toString();
  }

  /** Takes pairs of the fraction and a value, in the values' order. */
  private static @Nullable Object percentile(List<@Nullable Object> pairs, boolean continuous) {
    if (!(((Object[]) pairs.get(0))[0] instanceof Double fraction)) {
      return null;
    }
    if (!(fraction >= 0 && fraction <= 1)) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error(
          "percentile value " + fraction + " is not between 0 and 1");
    }
    List<Object> values =
        pairs.stream().map(pair -> ((Object[]) pair)[1]).filter(Objects::nonNull).toList();
    if (values.isEmpty()) {
      return null;
    }
    if (!continuous) {
      return values.get(Math.max(0, (int) Math.ceil(fraction * values.size()) - 1));
    }
    double place = fraction * (values.size() - 1);
    double low = (Double) values.get((int) place);
    return place == Math.floor(place)
        ? low
        : low + ((Double) values.get((int) place + 1) - low) * (place - Math.floor(place));
  }

  private static @Nullable Object mode(List<@Nullable Object> sorted, Ordering ordering) {
    int best = 0;
    int longest = 0;
    for (int from = 0, to = 0; from < sorted.size(); from = to) {
      while (to < sorted.size() && ordering.same(sorted.get(from), sorted.get(to))) {
        to++;
      }
      if (to - from > longest) {
        longest = to - from;
        best = from;
      }
    }
    return sorted.get(best);
  }

  private static final class Count implements Accumulator {
    private long count;

    @Override
    public void add(@Nullable Object value) {
      count++;
    }

    @Override
    public Object result() {
      return count;
    }
  }

  private static final class Extreme implements Accumulator {
    private final Ordering ordering;
    private final int sign;
    private @Nullable Object best;

    Extreme(Ordering ordering, int sign) {
      this.ordering = ordering;
      this.sign = sign;
    }

    @Override
    public void add(@Nullable Object value) {
      if (best == null || sign * ordering.compare(requireNonNull(value), best) <= 0) {
        best = value;
      }
    }

    @Override
    public @Nullable Object result() {
      return best;
    }
  }
}

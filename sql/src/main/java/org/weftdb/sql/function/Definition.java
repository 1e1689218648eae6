package org.weftdb.sql.function;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One overload of a function.
 *
 * @param parameters type names; {@code T} and {@code T[]} share one type, {@code any} takes all,
 *     and {@code scalar} all but arrays
 * @param required how many arguments a call must have
 * @param variadic whether the last parameter may repeat
 * @param traits those of {@link Scalar}
 * @param strict whether a null argument gives null, or for an aggregate, is left out
 */
public record Definition(
    List<String> parameters,
    int required,
    boolean variadic,
    String result,
    Form form,
    int traits,
    boolean strict,
    Body body) {
  /** What a function's body returns. */
  public enum Form {
    /** The value. */
    SCALAR,
    /** An {@code Iterator} over the values. */
    SET,
    /** A new {@link Accumulator}. */
    AGGREGATE,
    /** Nothing: the window operator knows these by name. */
    WINDOW
  }

  /** The code of a function. */
  @FunctionalInterface
  interface Body {
    @Nullable Object apply(Arguments arguments);
  }

  String parameter(int index) {
    return parameters.get(Math.min(index, parameters.size() - 1));
  }

  boolean takes(int count) {
    return count >= required && (variadic || count <= parameters.size());
  }
}

package org.weftdb.sql.expr;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;
import org.weftdb.sql.type.Values;

/**
 * The values that a plan is run with, and what the plan has assumed about them.
 *
 * @param types those of the parameters, and then of the lifted literals
 * @param conversions strings that are read as other types, once, into the values after those
 * @param pins by index, the literals that the plan is only good for
 * @param described the type that its context gives each value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read by every statement.
public record ParameterLayout(
    Type[] types, Conversion[] conversions, Map<Integer, Object> pins, List<Type> described) {
  /** The value at an index, read as a type. */
  public record Conversion(int source, Type type) {}

  /** Returns these for a plan that is only good for some literals, given by index. */
  public ParameterLayout pinned(Map<Integer, Object> literals) {
    return new ParameterLayout(types, conversions, literals, described);
  }

  /** Whether a plan for these can run with some values. A null suits any type. */
  public boolean accept(@Nullable Object[] parameters, Object[] literals) {
    for (int i = 0; i < parameters.length; i++) {
      Object value = parameters[i];
      Kind kind = types[i].kind();
      boolean fits =
          value instanceof Integer
              ? kind == Kind.INTEGER
              : value instanceof String
                  ? kind == Kind.UNKNOWN
                  : value == null || Type.ofValue(value).equals(types[i]);
      if (!fits) {
        return false;
      }
    }
    if (!pins.isEmpty()) {
      for (Map.Entry<Integer, Object> pin : pins.entrySet()) {
        if (!pin.getValue().equals(literals[pin.getKey() - parameters.length])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the values for a frame. */
  public @Nullable Object[] values(
      @Nullable Object[] parameters, Object[] literals, Environment environment) {
    @Nullable Object[] values = new Object[types.length + conversions.length];
    for (int i = 0; i < parameters.length; i++) {
      Object value = parameters[i] instanceof Typed typed ? typed.value() : parameters[i];
      values[i] = value == null || value instanceof Integer ? value : Values.normal(value);
    }
    for (int i = 0; i < literals.length; i++) {
      values[parameters.length + i] =
          literals[i] instanceof BigDecimal decimal ? Numbers.normal(decimal) : literals[i];
    }
    for (int i = 0; i < conversions.length; i++) {
      if (values[conversions[i].source] instanceof String text) {
        values[types.length + i] = Text.parse(conversions[i].type, text, environment.zone());
      }
    }
    return values;
  }
}

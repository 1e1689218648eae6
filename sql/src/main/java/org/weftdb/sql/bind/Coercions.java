package org.weftdb.sql.bind;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** Converts expressions to the types that their places need. */
final class Coercions {
  private final Binding binding;

  Coercions(Binding binding) {
    this.binding = binding;
  }

  /** Converts an expression whose type is known to have a cast to {@code type}. */
  Scalar to(Scalar value, Type type) {
    return convert(value, type, false);
  }

  Scalar explicit(Scalar value, Type type) {
    if (!Casts.allowed(value.type(), type, Casts.Context.EXPLICIT)) {
      throw Casts.impossible(value.type(), type);
    }
    return convert(value, type, true);
  }

  Scalar assign(Scalar value, Column column) {
    if (!Casts.allowed(value.type(), column.type(), Casts.Context.ASSIGNMENT)) {
      throw SqlState.DATATYPE_MISMATCH
          .error(
              "column \""
                  + column.name()
                  + "\" is of type "
                  + column.type().name()
                  + " but expression is of type "
                  + value.type().name())
          .hint("You will need to rewrite or cast the expression.");
    }
    return to(value, column.type());
  }

  /** Converts the argument of a construct such as {@code WHERE} or {@code LIMIT}. */
  Scalar argument(Scalar value, Type type, String construct) {
    if (!Casts.allowed(value.type(), type, Casts.Context.ASSIGNMENT)) {
      throw SqlState.DATATYPE_MISMATCH.error(
          "argument of "
              + construct
              + " must be type "
              + type.name()
              + ", not type "
              + value.type().name());
    }
    return to(value, type);
  }

  /** Makes a value of unknown type a {@code text}. */
  Scalar known(Scalar value) {
    return value.type().kind() == Kind.UNKNOWN ? to(value, Type.TEXT) : value;
  }

  List<Field> known(List<Field> fields) {
    List<Field> known = new ArrayList<>(fields.size());
    for (Field field : fields) {
      known.add(field.withValue(known(field.value())));
    }
    return known;
  }

  /** Converts expressions to the one type that they can all take. */
  List<Scalar> common(List<Scalar> values, String construct) {
    Type type = Casts.common(Scalar.types(values), construct);
    List<Scalar> converted = new ArrayList<>(values.size());
    for (Scalar value : values) {
      converted.add(to(value, type));
    }
    return converted;
  }

  private Scalar convert(Scalar value, Type type, boolean explicit) {
    Scalar typed = value.type().kind() == Kind.UNKNOWN ? read(value, type.plain()) : value;
    return typed.type().equals(type) || (type.kind() == Kind.ROW && typed.type().isLike(type))
        ? typed
        : binding.fold(new Cast(typed, type, explicit));
  }

  private Scalar read(Scalar unknown, Type type) {
    if (unknown instanceof Parameter parameter) {
      return binding.parameters.typed(parameter, type);
    }
    if (!(unknown instanceof Constant constant)) {
      // A field of a row value, which was built before anything could give it a type.
      return new Cast(unknown, type, false);
    }
    if (!(constant.value() instanceof String text)) {
      return new Constant(type, null);
    }
    Object value;
    try {
      value = Text.parse(type, text, binding.environment.zone());
    } catch (SqlError e) {
      if (binding.isStored()) {
        return new Cast(unknown, type, false);
      }
      throw e;
    }
    // A plan outlives the moment and the time zone in which 'now' or a local time was read.
    boolean varies =
        Casts.dependsOnSession(Type.UNKNOWN, type)
            && (text.isBlank()
                || !Character.isDigit(text.strip().charAt(0))
                || !Objects.deepEquals(
                    value, Text.parse(type, text, ZoneOffset.ofTotalSeconds(1))));
    return varies ? new Cast(unknown, type, false) : new Constant(type, value);
  }
}

package org.weftdb.sql.type;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Which types convert to which, when, and how. */
public final class Casts {
  /** Where a conversion is allowed. Each place also allows those before it. */
  public enum Context {
    IMPLICIT,
    ASSIGNMENT,
    EXPLICIT
  }

  private Casts() {}

  /** Whether one type converts to another in a context. */
  public static boolean allowed(Type from, Type to, Context context) {
    Context needed = needed(from, to);
    return needed != null && needed.compareTo(context) <= 0;
  }

  private static @Nullable Context needed(Type from, Type to) {
    Kind source = from.kind();
    Kind target = to.kind();
    if (source == Kind.UNKNOWN || from.isLike(to) || (source.isString() && target.isString())) {
      return Context.IMPLICIT;
    }
    if (target.isString()) {
      return Context.ASSIGNMENT;
    }
    if (source.isString()) {
      return Context.EXPLICIT;
    }
    if (source == Kind.ARRAY && target == Kind.ARRAY) {
      return needed(from.element(), to.element());
    }
    if ((source.isNumber() && target.isNumber()) || (isDated(source) && isDated(target))) {
      return source.compareTo(target) < 0 ? Context.IMPLICIT : Context.ASSIGNMENT;
    }
    return switch (source) {
      case TIMESTAMP, TIMESTAMPTZ, INTERVAL -> target == Kind.TIME ? Context.ASSIGNMENT : null;
      case TIME -> target == Kind.INTERVAL ? Context.IMPLICIT : null;
      case BOOLEAN -> target == Kind.INTEGER ? Context.EXPLICIT : null;
      case INTEGER -> target == Kind.BOOLEAN ? Context.EXPLICIT : null;
      case JSON -> target == Kind.JSONB ? Context.ASSIGNMENT : null;
      case JSONB ->
          target == Kind.JSON
              ? Context.ASSIGNMENT
              : target.isNumber() || target == Kind.BOOLEAN ? Context.EXPLICIT : null;
      default -> null;
    };
  }

  /** Whether a kind is {@code date} or one of the timestamps. */
  public static boolean isDated(Kind kind) {
    return kind == Kind.DATE || kind == Kind.TIMESTAMP || kind == Kind.TIMESTAMPTZ;
  }

  /** Whether the result of a conversion can depend on the time zone or the time of day. */
  public static boolean dependsOnSession(Type from, Type to) {
    if (from.kind() == Kind.ROW) {
      return from.fields().stream().anyMatch(field -> dependsOnSession(field, to));
    }
    if (from.kind() == Kind.ARRAY || to.kind() == Kind.ARRAY) {
      return dependsOnSession(
          from.kind() == Kind.ARRAY ? from.element() : from,
          to.kind() == Kind.ARRAY ? to.element() : to);
    }
    return from.kind() != to.kind()
        && (from.kind() == Kind.TIMESTAMPTZ
            || to.kind() == Kind.TIMESTAMPTZ
            || (to.kind().category() == Kind.Category.DATETIME && !isDated(from.kind())));
  }

  /**
   * Returns the type that the branches of a {@code CASE} or the like all take.
   *
   * @param construct what errors call it
   */
  public static Type common(List<Type> types, String construct) {
    Type common = Type.UNKNOWN;
    boolean uniform = true;
    for (Type type : types) {
      uniform &= type.equals(types.get(0));
      if (common.kind() == Kind.UNKNOWN) {
        common = type;
      } else if (type.kind() != Kind.UNKNOWN && !type.isLike(common)) {
        if (type.kind().category() != common.kind().category()) {
          throw SqlState.DATATYPE_MISMATCH.error(
              construct + " types " + common.name() + " and " + type.name() + " cannot be matched");
        }
        if (!allowed(type, common, Context.IMPLICIT)) {
          if (!allowed(common, type, Context.IMPLICIT)) {
            throw SqlState.CANNOT_COERCE.error(
                construct + " could not convert type " + type.name() + " to " + common.name());
          }
          common = type;
        }
      }
    }
    return common.kind() == Kind.UNKNOWN ? Type.TEXT : uniform ? common : common.plain();
  }

  /** Converts a value as {@code CAST} does. */
  public static Object convert(Object value, Type from, Type to, ZoneId zone) {
    if (!allowed(from, to, Context.EXPLICIT)) {
      throw impossible(from, to);
    }
    return fit(change(value, from, to, zone), to, true);
  }

  /** Makes the error for a cast that does not exist. */
  public static SqlError impossible(Type from, Type to) {
    return SqlState.CANNOT_COERCE.error("cannot cast type " + from.name() + " to " + to.name());
  }

  /** Converts a value between types that have a cast. The modifiers are not applied. */
  public static Object change(Object value, Type from, Type to, ZoneId zone) {
    return change(value, from, to, zone, Values.UNWATCHED);
  }

  /** Converts a value, and calls {@code tick} for each of its elements. */
  public static Object change(Object value, Type from, Type to, ZoneId zone, Runnable tick) {
    Kind source = from.kind();
    Kind target = to.kind();
    if (source == target && source != Kind.ARRAY) {
      return value;
    }
    if (source.isNumber() && target.isNumber()) {
      return Numbers.convert((Number) value, target);
    }
    if (target.isString()) {
      return source == Kind.CHAR
          ? Text.unpad((String) value)
          : source == Kind.BOOLEAN ? value.toString() : Text.format(from, value, zone, tick);
    }
    return switch (source) {
      case ARRAY -> {
        @Nullable Object[] elements = ((Object[]) value).clone();
        for (int i = 0; i < elements.length; i++) {
          tick.run();
          elements[i] =
              elements[i] == null
                  ? null
                  : change(elements[i], from.element(), to.element(), zone, tick);
          Values.tick(tick, elements[i]);
        }
        yield elements;
      }
      case DATE, TIMESTAMP, TIMESTAMPTZ -> DateTimes.convert(value, target, zone);
      case TIME -> new Interval(0, 0, DateTimes.micros((LocalTime) value)).value();
      case INTERVAL -> DateTimes.plus(LocalTime.MIDNIGHT, Interval.of(value));
      case BOOLEAN -> (Boolean) value ? 1 : 0;
      case INTEGER -> (Integer) value != 0;
      case JSONB -> target == Kind.JSON ? value : fromJsonb(Json.parse((String) value, tick), to);
      default -> Text.parse(to, (String) value, zone, tick);
    };
  }

  private static Object fromJsonb(Json json, Type to) {
    boolean number = to.kind().isNumber();
    if (json.shape() != (number ? Json.Shape.NUMBER : Json.Shape.BOOLEAN)) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "cannot cast jsonb "
              + json.shape().name().toLowerCase(Locale.ROOT)
              + " to type "
              + to.name());
    }
    return number ? Numbers.convert(json.number(), to.kind()) : json.raw().equals("true");
  }

  /**
   * Applies a type's length or precision to a value of its kind.
   *
   * @param explicit whether a string that is too long is cut, and not refused
   */
  public static Object fit(Object value, Type type, boolean explicit) {
    if (!type.hasModifiers()) {
      return value;
    }
    return switch (type.kind()) {
      case CHAR, VARCHAR -> fitString((String) value, type, explicit);
      case NUMERIC -> Numbers.fit((BigDecimal) value, type);
      case ARRAY -> {
        @Nullable Object[] elements = ((Object[]) value).clone();
        for (int i = 0; i < elements.length; i++) {
          elements[i] = elements[i] == null ? null : fit(elements[i], type.element(), explicit);
        }
        yield elements;
      }
      default -> DateTimes.round(value, type.precision());
    };
  }

  private static String fitString(String text, Type type, boolean explicit) {
    int limit = type.precision();
    if (type.kind() == Kind.VARCHAR && text.length() <= limit) {
      return text;
    }
    int length = text.codePointCount(0, text.length());
    if (length <= limit) {
      return type.kind() == Kind.CHAR && length < limit ? text + " ".repeat(limit - length) : text;
    }
    int end = text.offsetByCodePoints(0, limit);
    if (!explicit && Text.unpad(text).length() > end) {
      throw SqlState.STRING_DATA_RIGHT_TRUNCATION
          .error("value too long for type " + type)
          .detail("The value is \"" + Text.show(Type.TEXT, text) + "\".");
    }
    return text.substring(0, end);
  }
}

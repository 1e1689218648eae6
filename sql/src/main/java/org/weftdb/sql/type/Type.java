package org.weftdb.sql.type;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** A type with its modifiers, such as {@code numeric(10,2)}. Immutable. */
public final class Type {
  /** Stands for a modifier that was not given. */
  public static final int UNLIMITED = -1;

  public static final Type UNKNOWN = new Type(Kind.UNKNOWN);
  public static final Type BOOLEAN = new Type(Kind.BOOLEAN);
  public static final Type SMALLINT = new Type(Kind.SMALLINT);
  public static final Type INTEGER = new Type(Kind.INTEGER);
  public static final Type BIGINT = new Type(Kind.BIGINT);
  public static final Type NUMERIC = new Type(Kind.NUMERIC);
  public static final Type REAL = new Type(Kind.REAL);
  public static final Type DOUBLE = new Type(Kind.DOUBLE);
  public static final Type CHAR = new Type(Kind.CHAR);
  public static final Type VARCHAR = new Type(Kind.VARCHAR);
  public static final Type TEXT = new Type(Kind.TEXT);
  public static final Type BYTEA = new Type(Kind.BYTEA);
  public static final Type DATE = new Type(Kind.DATE);
  public static final Type TIMESTAMP = new Type(Kind.TIMESTAMP);
  public static final Type TIMESTAMPTZ = new Type(Kind.TIMESTAMPTZ);
  public static final Type TIME = new Type(Kind.TIME);
  public static final Type INTERVAL = new Type(Kind.INTERVAL);
  public static final Type UUID = new Type(Kind.UUID);
  public static final Type JSON = new Type(Kind.JSON);
  public static final Type JSONB = new Type(Kind.JSONB);

  private static final int LONGEST_STRING = 10_485_760;
  private static final int MOST_DIGITS = 1000;
  private static final int MOST_FRACTION_DIGITS = 6;

  private final Kind kind;
  private final int precision;
  private final int scale;
  private final List<Type> parts;
  private final List<String> fieldNames;
  private final @Nullable Labels labels;

  private Type(Kind kind) {
    this(kind, UNLIMITED, 0, List.of(), List.of(), null);
  }

  private Type(
      Kind kind,
      int precision,
      int scale,
      List<Type> parts,
      List<String> fieldNames,
      @Nullable Labels labels) {
    this.kind = kind;
    this.precision = precision;
    this.scale = scale;
    this.parts = parts;
    this.fieldNames = fieldNames;
    this.labels = labels;
  }

  /** Returns the built-in type of a name in lower case, or null. It has no modifiers. */
  public static @Nullable Type named(String name) {
    return switch (name) {
      case "boolean", "bool" -> BOOLEAN;
      case "smallint", "int2" -> SMALLINT;
      case "integer", "int", "int4" -> INTEGER;
      case "bigint", "int8", "oid" -> BIGINT;
      case "numeric", "decimal", "dec" -> NUMERIC;
      case "real", "float4" -> REAL;
      case "double precision", "float8", "float" -> DOUBLE;
      case "character", "char", "bpchar", "nchar" -> CHAR;
      case "character varying", "char varying", "varchar" -> VARCHAR;
      case "text", "name", "regclass" -> TEXT;
      case "bytea" -> BYTEA;
      case "date" -> DATE;
      case "timestamp", "timestamp without time zone" -> TIMESTAMP;
      case "timestamptz", "timestamp with time zone" -> TIMESTAMPTZ;
      case "time", "time without time zone" -> TIME;
      case "interval" -> INTERVAL;
      case "uuid" -> UUID;
      case "json" -> JSON;
      case "jsonb" -> JSONB;
      default -> null;
    };
  }

  /** Returns the type of a parameter or literal. That of a string or null is not yet known. */
  public static Type ofValue(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return UNKNOWN;
    }
    if (value instanceof Typed typed) {
      return typed.type();
    }
    return switch (value.getClass().getName()) {
      case "java.lang.Boolean" -> BOOLEAN;
      case "java.lang.Short" -> SMALLINT;
      case "java.lang.Integer" -> INTEGER;
      case "java.lang.Long" -> BIGINT;
      case "java.lang.Float" -> REAL;
      case "java.lang.Double" -> DOUBLE;
      case "java.math.BigDecimal" -> NUMERIC;
      case "java.time.LocalDate" -> DATE;
      case "java.time.LocalTime" -> TIME;
      case "java.time.LocalDateTime" -> TIMESTAMP;
      case "java.time.Instant" -> TIMESTAMPTZ;
      case "java.util.UUID" -> UUID;
      case "[B" -> BYTEA;
      case "[J" -> INTERVAL;
      default -> throw SqlError.unsupported("a value of " + value.getClass());
    };
  }

  /** Returns any type but an enum from its parts, of which the first is its kind's short name. */
  public static Type of(
      String kind, int precision, int scale, List<Type> parts, List<String> fieldNames) {
    Type type = kind.equals(Kind.UNKNOWN.shortName()) ? UNKNOWN : named(kind);
    if (type == null) {
      return kind.equals(Kind.ARRAY.shortName()) ? parts.get(0).array() : ofRow(fieldNames, parts);
    }
    return precision == UNLIMITED ? type : type.with(precision, scale);
  }

  /** Returns an enum type. */
  public static Type ofEnum(Labels labels) {
    return new Type(Kind.ENUM, UNLIMITED, 0, List.of(), List.of(), labels);
  }

  /** Returns the type of a row value. */
  public static Type ofRow(List<String> names, List<Type> fields) {
    return new Type(Kind.ROW, UNLIMITED, 0, List.copyOf(fields), List.copyOf(names), null);
  }

  /** Returns the type of arrays of this. */
  public Type array() {
    if (kind == Kind.ARRAY) {
      throw SqlError.unsupported("an array of more than one dimension");
    }
    return new Type(Kind.ARRAY, UNLIMITED, 0, List.of(this), List.of(), null);
  }

  /** Returns this type with a length, or a precision and scale. */
  public Type with(int precision, int scale) {
    int digits = precision;
    switch (kind) {
      case CHAR, VARCHAR -> checkModifier("length", precision, 1, LONGEST_STRING);
      case NUMERIC -> {
        checkModifier("precision", precision, 1, MOST_DIGITS);
        checkModifier("scale", scale, -MOST_DIGITS, MOST_DIGITS);
      }
      case TIME, TIMESTAMP, TIMESTAMPTZ, INTERVAL -> {
        checkModifier("precision", precision, 0, Integer.MAX_VALUE);
        digits = Math.min(precision, MOST_FRACTION_DIGITS);
      }
      default ->
          throw SqlState.SYNTAX_ERROR.error(
              "type modifier is not allowed for type \"" + name() + "\"");
    }
    return new Type(kind, digits, scale, parts, fieldNames, null);
  }

  private void checkModifier(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          what + " for type " + name() + " must be between " + least + " and " + most);
    }
  }

  /** Returns this type without its modifiers. */
  public Type plain() {
    if (!hasModifiers()) {
      return this;
    }
    return kind == Kind.ARRAY ? element().plain().array() : requireNonNull(named(kind.shortName()));
  }

  /** Whether a length or precision was given. */
  public boolean hasModifiers() {
    return kind == Kind.ARRAY ? element().hasModifiers() : precision != UNLIMITED;
  }

  /** Returns the family. */
  public Kind kind() {
    return kind;
  }

  /** Returns a string's length, a number's digits, a time's fraction digits, or UNLIMITED. */
  public int precision() {
    return precision;
  }

  /** Returns the scale of a {@code numeric} that has a precision. */
  public int scale() {
    return scale;
  }

  /** Returns the type of an array's elements. */
  public Type element() {
    return parts.get(0);
  }

  /** Returns the types of a row's fields. */
  public List<Type> fields() {
    return parts;
  }

  /** Returns the names of a row's fields. */
  public List<String> fieldNames() {
    return fieldNames;
  }

  /** Returns the values of an enum. */
  public Labels labels() {
    return requireNonNull(labels);
  }

  /** Returns the standard's name without modifiers, as errors give it. */
  public String name() {
    return switch (kind) {
      case ARRAY -> element().name() + "[]";
      case ENUM -> labels().name();
      default -> kind.sqlName();
    };
  }

  /** Returns PostgreSQL's own name, such as {@code int4} or {@code _text}. */
  public String shortName() {
    return switch (kind) {
      case ARRAY -> "_" + element().shortName();
      case ENUM -> labels().name();
      default -> kind.shortName();
    };
  }

  /** Whether the two are one type, modifiers aside. */
  public boolean isLike(Type other) {
    if (kind != other.kind || parts.size() != other.parts.size()) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).isLike(other.parts.get(i))) {
        return false;
      }
    }
    return labels == null || labels.id() == other.labels().id();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Type type
            && precision == type.precision
            && scale == type.scale
            && isLike(type)
            && (parts.isEmpty() || parts.equals(type.parts)));
  }

  @Override
  public int hashCode() {
    return 31 * kind.oid() + precision;
  }

  /** Returns the type as a declaration would give it. */
  @Override
  public String toString() {
    if (kind == Kind.ARRAY) {
      return element() + "[]";
    }
    String name = name();
    if (precision == UNLIMITED) {
      return name;
    }
    String modifiers = "(" + precision + (kind == Kind.NUMERIC ? "," + scale : "") + ")";
    int zone = name.indexOf(" with");
    return zone < 0 ? name + modifiers : name.substring(0, zone) + modifiers + name.substring(zone);
  }
}

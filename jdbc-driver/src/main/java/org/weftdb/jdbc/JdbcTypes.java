package org.weftdb.jdbc;

import java.math.BigDecimal;
import java.sql.Array;
import java.sql.Date;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** How JDBC describes each of SQL's types. */
final class JdbcTypes {
  private static final int FRACTION_DIGITS = 6;

  private JdbcTypes() {}

  /** Returns the constant of {@link Types}. */
  static int code(Type type) {
    return switch (type.kind()) {
      case BOOLEAN -> Types.BOOLEAN;
      case SMALLINT -> Types.SMALLINT;
      case INTEGER -> Types.INTEGER;
      case BIGINT -> Types.BIGINT;
      case NUMERIC -> Types.NUMERIC;
      case REAL -> Types.REAL;
      case DOUBLE -> Types.DOUBLE;
      case CHAR -> Types.CHAR;
      case VARCHAR, TEXT, UNKNOWN, ENUM -> Types.VARCHAR;
      case BYTEA -> Types.BINARY;
      case DATE -> Types.DATE;
      case TIME -> Types.TIME;
      // As in PostgreSQL's driver, whose getObject gives a Timestamp for both.
      case TIMESTAMP, TIMESTAMPTZ -> Types.TIMESTAMP;
      case ARRAY -> Types.ARRAY;
      case INTERVAL, UUID, JSON, JSONB, ROW -> Types.OTHER;
    };
  }

  /** Returns the type that a constant of {@link Types} asks for, or null if it leaves that open. */
  static @Nullable Type ofCode(int code) throws SQLException {
    Type type = find(code);
    return switch (code) {
      case Types.OTHER, Types.JAVA_OBJECT, Types.ARRAY, Types.DISTINCT, Types.NULL -> null;
      default -> {
        if (type == null) {
          throw Errors.unsupported("the JDBC type " + code);
        }
        yield type;
      }
    };
  }

  /** Returns the one type that a constant of {@link Types} stands for, or null. */
  static @Nullable Type find(int code) {
    return switch (code) {
      case Types.BIT, Types.BOOLEAN -> Type.BOOLEAN;
      case Types.TINYINT, Types.SMALLINT -> Type.SMALLINT;
      case Types.INTEGER -> Type.INTEGER;
      case Types.BIGINT -> Type.BIGINT;
      case Types.NUMERIC, Types.DECIMAL -> Type.NUMERIC;
      case Types.REAL -> Type.REAL;
      case Types.FLOAT, Types.DOUBLE -> Type.DOUBLE;
      case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB -> Type.TEXT;
      case Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR, Types.NCLOB -> Type.TEXT;
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Type.BYTEA;
      case Types.DATE -> Type.DATE;
      case Types.TIME -> Type.TIME;
      case Types.TIMESTAMP -> Type.TIMESTAMP;
      case Types.TIMESTAMP_WITH_TIMEZONE -> Type.TIMESTAMPTZ;
      default -> null;
    };
  }

  /** Returns the class of what {@code getObject} gives. */
  static Class<?> javaClass(Type type) {
    return switch (type.kind()) {
      case BOOLEAN -> Boolean.class;
      case SMALLINT, INTEGER -> Integer.class;
      case BIGINT -> Long.class;
      case NUMERIC -> BigDecimal.class;
      case REAL -> Float.class;
      case DOUBLE -> Double.class;
      case BYTEA -> byte[].class;
      case DATE -> Date.class;
      case TIME -> Time.class;
      case TIMESTAMP, TIMESTAMPTZ -> Timestamp.class;
      case UUID -> UUID.class;
      case ARRAY -> Array.class;
      case CHAR, VARCHAR, TEXT, UNKNOWN, ENUM, INTERVAL, JSON, JSONB, ROW -> String.class;
    };
  }

  /** Returns the most digits, characters or bytes in a value; 0 for a numeric of any size. */
  static int precision(Type type) {
    boolean given = type.precision() != Type.UNLIMITED;
    return switch (type.kind()) {
      case BOOLEAN -> 1;
      case SMALLINT -> 5;
      case INTEGER -> 10;
      case BIGINT -> 19;
      case NUMERIC -> given ? type.precision() : 0;
      case REAL -> 8;
      case DOUBLE -> 17;
      case CHAR, VARCHAR -> given ? type.precision() : Integer.MAX_VALUE;
      case DATE -> 13;
      case TIME -> 8 + fractionWidth(type);
      case TIMESTAMP -> 22 + fractionWidth(type);
      case TIMESTAMPTZ -> 28 + fractionWidth(type);
      case INTERVAL -> 49;
      case UUID -> 36;
      case TEXT, UNKNOWN, BYTEA, ENUM, JSON, JSONB, ARRAY, ROW -> Integer.MAX_VALUE;
    };
  }

  private static int fractionWidth(Type type) {
    return scale(type) == 0 ? 0 : scale(type) + 1;
  }

  /** Returns the most digits after the point. */
  static int scale(Type type) {
    return switch (type.kind()) {
      case NUMERIC -> type.scale();
      case REAL, DOUBLE -> precision(type);
      case TIME, TIMESTAMP, TIMESTAMPTZ, INTERVAL ->
          type.precision() == Type.UNLIMITED ? FRACTION_DIGITS : type.precision();
      default -> 0;
    };
  }

  /** Returns the most characters in a value's text. */
  static int displaySize(Type type) {
    return switch (type.kind()) {
      case SMALLINT, INTEGER, BIGINT -> precision(type) + 1;
      case NUMERIC -> type.hasModifiers() ? type.precision() + (type.scale() > 0 ? 2 : 1) : 131_089;
      case REAL -> 15;
      case DOUBLE -> 25;
      default -> precision(type);
    };
  }
}

package org.weftdb.sql.type;

/** The families of types, each with the Java class of its values. */
public enum Kind {
  /** A quoted literal, null or parameter whose context has not yet typed it: {@code String}. */
  UNKNOWN("unknown", "unknown", 705, Category.UNKNOWN),
  /** {@code Boolean}. */
  BOOLEAN("boolean", "bool", 16, Category.BOOLEAN),
  /** {@code Short}. The numbers are declared in the order in which they widen. */
  SMALLINT("smallint", "int2", 21, Category.NUMBER),
  /** {@code Integer}. */
  INTEGER("integer", "int4", 23, Category.NUMBER),
  /** {@code Long}. */
  BIGINT("bigint", "int8", 20, Category.NUMBER),
  /** {@code BigDecimal}, whose scale is never negative. */
  NUMERIC("numeric", "numeric", 1700, Category.NUMBER),
  /** {@code Float}. */
  REAL("real", "float4", 700, Category.NUMBER),
  /** {@code Double}. */
  DOUBLE("double precision", "float8", 701, Category.NUMBER),
  /** {@code String}, padded with spaces that comparisons ignore. */
  CHAR("character", "bpchar", 1042, Category.STRING),
  /** {@code String}. */
  VARCHAR("character varying", "varchar", 1043, Category.STRING),
  /** {@code String}. */
  TEXT("text", "text", 25, Category.STRING),
  /** {@code byte[]}. */
  BYTEA("bytea", "bytea", 17, Category.OTHER),
  /** {@code LocalDate}; {@code MIN} and {@code MAX} are the infinities. */
  DATE("date", "date", 1082, Category.DATETIME),
  /** {@code LocalDateTime} in whole microseconds; {@code MIN} and {@code MAX} as for dates. */
  TIMESTAMP("timestamp without time zone", "timestamp", 1114, Category.DATETIME),
  /** {@code Instant} in whole microseconds; {@code MIN} and {@code MAX} as for dates. */
  TIMESTAMPTZ("timestamp with time zone", "timestamptz", 1184, Category.DATETIME),
  /** {@code LocalTime} in whole microseconds; {@code MAX} is 24:00:00. */
  TIME("time without time zone", "time", 1083, Category.DATETIME),
  /** {@code long[]} of months, days and microseconds. */
  INTERVAL("interval", "interval", 1186, Category.TIMESPAN),
  /** {@code UUID}. */
  UUID("uuid", "uuid", 2950, Category.OTHER),
  /** {@code String}, as it was written. */
  JSON("json", "json", 114, Category.OTHER),
  /** {@code String}, in normal form. */
  JSONB("jsonb", "jsonb", 3802, Category.OTHER),
  /** {@code String}: the label. */
  ENUM("enum", "anyenum", 3500, Category.ENUM),
  /** {@code Object[]} of the elements. */
  ARRAY("array", "anyarray", 2277, Category.ARRAY),
  /** {@code Object[]} of the fields. */
  ROW("record", "record", 2249, Category.ROW);

  /** Types that can be mixed in one column of a {@code UNION} or {@code CASE}. */
  public enum Category {
    UNKNOWN,
    BOOLEAN,
    NUMBER,
    STRING,
    DATETIME,
    TIMESPAN,
    ENUM,
    ARRAY,
    ROW,
    OTHER
  }

  private final String sqlName;
  private final String shortName;
  private final int oid;
  private final Category category;

  Kind(String sqlName, String shortName, int oid, Category category) {
    this.sqlName = sqlName;
    this.shortName = shortName;
    this.oid = oid;
    this.category = category;
  }

  /** Returns the standard's name, such as {@code character varying}. */
  public String sqlName() {
    return sqlName;
  }

  /** Returns PostgreSQL's own name, such as {@code varchar} or {@code int4}. */
  public String shortName() {
    return shortName;
  }

  /** Returns PostgreSQL's number for the type. */
  public int oid() {
    return oid;
  }

  /** Returns the category. */
  public Category category() {
    return category;
  }

  /** Whether this is {@code smallint}, {@code integer} or {@code bigint}. */
  public boolean isInteger() {
    return this == INTEGER || this == BIGINT || this == SMALLINT;
  }

  /** Whether this is an integer or {@code numeric}. */
  public boolean isExact() {
    return isInteger() || this == NUMERIC;
  }

  /** Whether this is a number. */
  public boolean isNumber() {
    return category == Category.NUMBER;
  }

  /** Whether this is {@code character}, {@code character varying} or {@code text}. */
  public boolean isString() {
    return category == Category.STRING;
  }
}

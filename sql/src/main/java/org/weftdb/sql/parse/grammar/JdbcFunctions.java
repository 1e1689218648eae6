package org.weftdb.sql.parse.grammar;

import static java.util.Map.entry;
import static org.weftdb.sql.parse.grammar.Forms.call;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.TypeName;

/**
 * Turns a call in JDBC's <code>{fn ...}</code> into the SQL that it stands for. Each argument is
 * used once, so that nesting cannot multiply the work. A name that JDBC does not define is SQL's
 * own.
 */
final class JdbcFunctions {
  /** Those that differ from a function of SQL's only in name. */
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          entry("char", "chr"),
          entry("concat", "fn concat"),
          entry("curdate", "current_date"),
          entry("curtime", "localtime"),
          entry("database", "current_database"),
          entry("ifnull", "coalesce"),
          entry("lcase", "lower"),
          entry("locate", "fn locate"),
          entry("log", "ln"),
          entry("truncate", "trunc"),
          entry("ucase", "upper"));

  /** JDBC's types under SQL's names, where the two differ. */
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          entry("bit", "bool"),
          entry("boolean", "bool"),
          entry("tinyint", "int2"),
          entry("smallint", "int2"),
          entry("integer", "int4"),
          entry("bigint", "int8"),
          entry("decimal", "numeric"),
          entry("real", "float4"),
          entry("float", "float8"),
          entry("double", "float8"),
          entry("char", "text"),
          entry("nchar", "text"),
          entry("nvarchar", "text"),
          entry("longvarchar", "text"),
          entry("longnvarchar", "text"),
          entry("clob", "text"),
          entry("nclob", "text"),
          entry("binary", "bytea"),
          entry("varbinary", "bytea"),
          entry("longvarbinary", "bytea"),
          entry("blob", "bytea"),
          entry("timestamp_with_timezone", "timestamptz"));

  /** A twelfth of the year that {@code extract(epoch ...)} gives an interval. */
  private static final int MEAN_MONTH_SECONDS = 2_629_800;

  private static final int NANOS_A_SECOND = 1_000_000_000;

  private final Expr.Call call;
  private final String name;

  private JdbcFunctions(Expr.Call call) {
    this.call = call;
    this.name = call.function().name();
  }

  static Expr translate(Expr.Call call) {
    boolean plain = call.equals(Expr.Call.of(call.function().name(), call.arguments()));
    return plain ? new JdbcFunctions(call).translate() : call;
  }

  private Expr translate() {
    return switch (name) {
      case "hour", "minute", "second", "month", "quarter", "week", "year" -> field(name, only());
      case "dayofmonth" -> field("day", only());
      case "dayofyear" -> field("doy", only());
      case "dayofweek" -> new Expr.Binary("+", field("dow", only()), new Expr.Literal(1));
      case "dayname" -> call("to_char", only(), new Expr.Literal("Day"));
      case "monthname" -> call("to_char", only(), new Expr.Literal("Month"));
      case "timestampadd" -> add(arguments(3));
      case "timestampdiff" -> difference(arguments(3));
      case "space" -> call("repeat", new Expr.Literal(" "), only());
      case "insert" -> overlay(arguments(4));
      case "length" -> measure(call("rtrim", first()));
      case "char_length", "character_length" -> measure(first());
      case "substring" -> substring();
      case "convert" -> convert(arguments(2));
      case "rand" -> random();
      case "soundex", "difference" -> throw SqlError.unsupported(this.toString());
      default -> Expr.Call.of(RENAMED.getOrDefault(name, name), call.arguments());
    };
  }

  private Expr add(List<Expr> arguments) {
    String unit = unit(arguments.get(0));
    String step =
        switch (unit) {
          case "frac_second" -> "1 microsecond";
          case "quarter" -> "3 months";
          default -> "1 " + unit;
        };
    Expr length = new Expr.Binary("*", arguments.get(1), interval(step));
    return new Expr.Binary(
        "+", arguments.get(2), unit.equals("frac_second") ? divide(length, 1000) : length);
  }

  /** Counts the whole units from the first moment to the second. */
  private Expr difference(List<Expr> arguments) {
    Expr from = arguments.get(1);
    Expr to = arguments.get(2);
    Expr seconds = field("epoch", between(from, to));
    return call(
        "trunc",
        switch (unit(arguments.get(0))) {
          case "frac_second" -> new Expr.Binary("*", seconds, new Expr.Literal(NANOS_A_SECOND));
          case "second" -> seconds;
          case "minute" -> divide(seconds, 60);
          case "hour" -> divide(seconds, 60 * 60);
          case "day" -> divide(seconds, 24 * 60 * 60);
          case "week" -> divide(seconds, 7 * 24 * 60 * 60);
          case "month" -> months(from, to);
          case "quarter" -> divide(months(from, to), 3);
          default -> divide(months(from, to), 12);
        });
  }

  /** Two dates differ by a number, so one side is made a timestamp: one whose type is known. */
  private static Expr between(Expr from, Expr to) {
    boolean mayBeUntyped =
        to instanceof Expr.Parameter || to instanceof Expr.Lifted || to instanceof Expr.Literal;
    return mayBeUntyped
        ? new Expr.Binary("-", to, new Expr.Binary("+", from, interval("0")))
        : new Expr.Binary("-", new Expr.Binary("+", to, interval("0")), from);
  }

  /** Months beyond whole years count as 30 days, which is near enough the mean to round away. */
  private static Expr months(Expr from, Expr to) {
    Expr whole = call("date_trunc", new Expr.Literal("month"), call("age", to, from));
    return call("round", divide(field("epoch", whole), MEAN_MONTH_SECONDS));
  }

  private String unit(Expr argument) {
    String word = word(argument);
    if (!word.matches("sql_tsi_(frac_second|second|minute|hour|day|week|month|quarter|year)")) {
      throw SqlState.SYNTAX_ERROR.error(this + " must start with a unit such as SQL_TSI_DAY");
    }
    return word.substring("sql_tsi_".length());
  }

  private static Expr overlay(List<Expr> given) {
    return call("overlay", given.get(0), given.get(3), given.get(1), given.get(2));
  }

  private Expr measure(Expr text) {
    String unit = call.arguments().size() == 1 ? "characters" : word(arguments(2).get(1));
    return switch (unit) {
      case "characters" -> call(name, text);
      case "octets" -> call("octet_length", text);
      default -> throw SqlState.SYNTAX_ERROR.error(this + " counts CHARACTERS or OCTETS");
    };
  }

  private Expr substring() {
    List<Expr> given = call.arguments();
    String unit = given.size() == 4 ? word(given.get(3)) : "";
    if (unit.equals("octets")) {
      throw SqlError.unsupported(this + " by OCTETS");
    }
    return unit.equals("characters") ? Expr.Call.of(name, given.subList(0, 3)) : call;
  }

  private Expr convert(List<Expr> given) {
    String type = word(given.get(1)).replaceFirst("^sql_", "");
    if (type.isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error(this + " must end with a type such as SQL_INTEGER");
    }
    return new Expr.Cast(given.get(0), TypeName.of(TYPES.getOrDefault(type, type)));
  }

  private Expr random() {
    if (!call.arguments().isEmpty()) {
      throw SqlError.unsupported(this + " with a seed");
    }
    return call("random");
  }

  private Expr only() {
    return arguments(1).get(0);
  }

  private Expr first() {
    return call.arguments().isEmpty() ? only() : call.arguments().get(0);
  }

  private List<Expr> arguments(int count) {
    if (call.arguments().size() != count) {
      throw SqlState.SYNTAX_ERROR.error(
          this + " takes " + (count == 1 ? "one argument" : count + " arguments"));
    }
    return call.arguments();
  }

  /** Returns the keyword that was parsed as a column, or nothing. */
  private static String word(Expr argument) {
    return argument instanceof Expr.Column column && column.parts().size() == 1
        ? column.parts().get(0).toLowerCase(Locale.ROOT)
        : "";
  }

  private static Expr field(String field, Expr of) {
    return call("extract", new Expr.Literal(field), of);
  }

  private static Expr interval(String text) {
    return new Expr.Cast(new Expr.Literal(text), TypeName.of("interval"));
  }

  private static Expr divide(Expr dividend, int divisor) {
    return new Expr.Binary("/", dividend, new Expr.Literal(divisor));
  }

  @Override
  public String toString() {
    return "{fn " + name + "}";
  }
}

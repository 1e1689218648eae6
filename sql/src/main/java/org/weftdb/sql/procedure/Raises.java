package org.weftdb.sql.procedure;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.ErrorField;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** Compiles {@code RAISE} and {@code ASSERT}. */
final class Raises {
  private static final List<String> LOWER_LEVELS =
      List.of("debug", "log", "info", "notice", "warning");

  /** The options beside {@code message} and {@code errcode}. */
  private static final Map<String, ErrorField> FIELDS =
      Map.of(
          "detail",
          ErrorField.DETAIL,
          "hint",
          ErrorField.HINT,
          "schema",
          ErrorField.SCHEMA,
          "table",
          ErrorField.TABLE,
          "column",
          ErrorField.COLUMN,
          "datatype",
          ErrorField.DATA_TYPE,
          "constraint",
          ErrorField.CONSTRAINT);

  private final RoutineBuilder builder;
  private final BodyTokens tokens;

  Raises(RoutineBuilder builder) {
    this.builder = builder;
    this.tokens = builder.tokens;
  }

  /** Reads a condition's name or {@code SQLSTATE '…'}, and returns the state. */
  static String condition(BodyTokens tokens) {
    if (!tokens.take("sqlstate")) {
      return Conditions.codeOf(tokens.name());
    }
    if (tokens.peek().kind() != Lexeme.STRING || !isCode(tokens.peek().value())) {
      throw tokens.expected("an SQLSTATE of five digits or capitals");
    }
    return tokens.next().value();
  }

  void compile() {
    if (tokens.next().is("assert")) {
      assertion();
    } else if (tokens.sees(";")) {
      again();
    } else {
      raise();
    }
  }

  private void raise() {
    String level = LOWER_LEVELS.stream().filter(tokens::sees).findAny().orElse("exception");
    tokens.take(level);
    String written = tokens.peek().value();
    boolean formats = tokens.peek().kind() == Lexeme.STRING;
    boolean named = !formats && !tokens.sees("using");
    String code = named ? condition(tokens) : defaultCode(level);
    List<String> pieces =
        formats
            ? split(tokens.next().value())
            : List.of(named && !written.equals("sqlstate") ? written : code);
    List<Fragment> arguments = new ArrayList<>();
    while (formats && tokens.take(",")) {
      arguments.add(builder.expression(",", "using"));
    }
    if (arguments.size() != pieces.size() - 1) {
      throw SqlState.SYNTAX_ERROR.error(
          "too "
              + (arguments.size() < pieces.size() ? "few" : "many")
              + " parameters specified for RAISE");
    }
    Map<String, Fragment> options = options(formats ? "message" : named ? "errcode" : "");
    Step step =
        builder.emit(
            (host, values) -> {
              StringBuilder message = new StringBuilder(pieces.get(0));
              for (int i = 0; i < arguments.size(); i++) {
                message.append(show(arguments.get(i), host, values)).append(pieces.get(i + 1));
              }
              Map<String, String> given = new HashMap<>();
              options.forEach((name, value) -> given.put(name, option(value, host, values)));
              String text =
                  formats ? message.toString() : given.getOrDefault("errcode", message.toString());
              return report(
                  host,
                  level,
                  given.getOrDefault("errcode", code),
                  given.getOrDefault("message", text),
                  given);
            });
    arguments.forEach(step::using);
    options.values().forEach(step::using);
  }

  /** Reads what follows {@code USING}, given the option that the part before it has supplied. */
  private Map<String, Fragment> options(String supplied) {
    Map<String, Fragment> options = new HashMap<>();
    for (boolean more = tokens.take("using"); more; more = tokens.take(",")) {
      String name = tokens.name();
      if (!FIELDS.containsKey(name) && !name.equals("message") && !name.equals("errcode")) {
        throw SqlState.SYNTAX_ERROR.error("unrecognized RAISE option: " + name);
      } else if (name.equals(supplied) || options.containsKey(name)) {
        throw SqlState.SYNTAX_ERROR.error("RAISE option already specified: " + name);
      }
      if (!tokens.take(":=")) {
        tokens.expect("=");
      }
      options.put(name, builder.expression(","));
    }
    return options;
  }

  private static String defaultCode(String level) {
    return switch (level) {
      case "exception" -> SqlState.RAISE_EXCEPTION.code();
      case "warning" -> "01000";
      default -> "00000";
    };
  }

  private static boolean report(
      Host host, String level, String condition, String message, Map<String, String> options) {
    String code = isCode(condition) ? condition : Conditions.codeOf(condition);
    if (LOWER_LEVELS.contains(level)) {
      Notice.Severity severity = Notice.Severity.valueOf(level.toUpperCase(Locale.ROOT));
      System.getLogger("org.weftdb.raise").log(Level.DEBUG, () -> severity + ": " + message);
      host.notice(new Notice(severity, code, message, options.get("detail"), options.get("hint")));
      return false;
    }
    SqlError error = SqlError.raised(code, message);
    for (Map.Entry<String, String> option : options.entrySet()) {
      ErrorField field = FIELDS.get(option.getKey());
      error = field == null ? error : error.with(field, option.getValue());
    }
    throw error;
  }

  private void again() {
    Handler handler = builder.handling;
    builder.emit(
        (host, values) -> {
          if (handler == null) {
            throw SqlState.STACKED_DIAGNOSTICS_ACCESSED_WITHOUT_ACTIVE_HANDLER.error(
                "RAISE without parameters cannot be used outside an exception handler");
          }
          throw (SqlError) Objects.requireNonNull(values[handler.errorSlot()]);
        });
  }

  private void assertion() {
    Step.Label holds = new Step.Label();
    builder.jumpIf(builder.expression(","), true, holds);
    Fragment message = tokens.take(",") ? builder.expression() : null;
    builder
        .emit(
            (host, values) -> {
              throw SqlState.ASSERT_FAILURE.error(
                  message == null ? "assertion failed" : show(message, host, values));
            })
        .using(message);
    builder.place(holds);
  }

  /** Returns the parts of a format between its {@code %} marks. */
  private static List<String> split(String format) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < format.length(); i++) {
      if (format.charAt(i) != '%') {
        piece.append(format.charAt(i));
      } else if (format.startsWith("%%", i)) {
        piece.append(format.charAt(i++));
      } else {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
    }
    pieces.add(piece.toString());
    return pieces;
  }

  private static String option(Fragment expression, Host host, @Nullable Object[] values) {
    if (!(expression.value(Type.TEXT, host, values) instanceof String text)) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error("RAISE statement option cannot be null");
    }
    return text;
  }

  private static String show(Fragment expression, Host host, @Nullable Object[] values) {
    Typed typed = expression.typed(host, values);
    return typed.value() == null ? "<NULL>" : Text.format(typed.type(), typed.value(), host.zone());
  }

  private static boolean isCode(String text) {
    return text.matches("[0-9A-Z]{5}");
  }
}

package org.weftdb.sql.deparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.function.BuiltIns;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.type.Type;

/** Prints calls, those of the functions that the standard gives a syntax of their own included. */
final class CallPrinter {
  private static final Set<String> KEYWORDS =
      Set.of(
          "current_date",
          "current_time",
          "current_timestamp",
          "localtime",
          "localtimestamp",
          "current_catalog",
          "current_role",
          "current_schema",
          "current_user",
          "session_user",
          "user");

  /** Stands for what is printed as an operator, a subscript or a cast. */
  private static final Set<String> DISGUISED =
      Set.of("[]", "[:]", "interval of", "timezone", "overlaps");

  private final QueryPrinter queries;
  private final ExprPrinter exprs;
  private final SqlWriter out;

  CallPrinter(QueryPrinter queries, ExprPrinter exprs) {
    this.queries = queries;
    this.exprs = exprs;
    this.out = queries.out;
  }

  /** Whether an expression is a call of a function with a name. */
  static boolean isFunction(BoundExpr expression) {
    return expression instanceof BoundExpr.Operation call
        && (call.op() == Op.FUNCTION || call.op() == Op.SET_FUNCTION)
        && Character.isLetter(call.name().charAt(0))
        && !call.name().equals("greatest")
        && !call.name().equals("least");
  }

  /** Whether an expression is printed as a name and its arguments in parentheses. */
  static boolean looksLikeCall(BoundExpr expression) {
    return expression instanceof BoundExpr.Operation call
        && (call.op() == Op.COALESCE
            || call.op() == Op.NULLIF
            || ((call.op() == Op.FUNCTION || call.op() == Op.SET_FUNCTION)
                && !Functions.isOperator(call.name())
                && !KEYWORDS.contains(call.name())
                && !DISGUISED.contains(call.name())));
  }

  void function(BoundExpr.Operation call) {
    String name = call.name();
    List<BoundExpr> arguments = call.operands();
    String form = form(name, arguments);
    if (Functions.isOperator(name)) {
      exprs.operator(name, arguments);
    } else if (name.startsWith("[")) {
      subscript(arguments);
    } else if (name.equals("interval of")
        && arguments.get(0) instanceof BoundExpr.Literal literal
        && literal.type().equals(Type.TEXT)) {
      // In PostgreSQL the fields say how a literal is read, but not how a text is.
      out.add(Literals.bare(literal, queries.deparser) + "::interval " + word(arguments.get(1)));
    } else if (form != null) {
      fill(form, arguments);
    } else {
      boolean keyword = KEYWORDS.contains(name) || name.equals("greatest") || name.equals("least");
      out.add(keyword ? name.toUpperCase(Locale.ROOT) : Identifiers.quote(name));
      if (!keyword || !arguments.isEmpty()) {
        out.add("(").list(asGiven(name, arguments), ", ", exprs::print).add(")");
      }
    }
  }

  /** A string among any number of arguments of any type is not given one. */
  private static List<BoundExpr> asGiven(String name, List<BoundExpr> arguments) {
    List<BoundExpr> given = new ArrayList<>(arguments);
    for (SqlFunction function : BuiltIns.ALL.named(name)) {
      for (int i = 0; function.variadic() && i < given.size(); i++) {
        if (function.parameter(i).equals("any")
            && given.get(i) instanceof BoundExpr.Literal text
            && text.type().equals(Type.TEXT)) {
          given.set(i, new BoundExpr.Literal(Type.UNKNOWN, text.value()));
        }
      }
    }
    return given;
  }

  /** Returns the standard's syntax for a call, in which a digit stands for an argument, or null. */
  private static @Nullable String form(String name, List<BoundExpr> arguments) {
    return switch (name + "/" + arguments.size()) {
      case "extract/2" ->
          word(arguments.get(0)) == null ? null : "EXTRACT(" + word(arguments.get(0)) + " FROM 1)";
      case "interval of/2" -> "(0)::interval " + word(arguments.get(1));
      case "timezone/2" -> "(1 AT TIME ZONE 0)";
      case "position/2" -> "POSITION((1) IN (0))";
      case "btrim/1" -> "TRIM(BOTH FROM 0)";
      case "btrim/2" -> "TRIM(BOTH 1 FROM 0)";
      case "overlay/3" -> "OVERLAY(0 PLACING 1 FROM 2)";
      case "overlay/4" -> "OVERLAY(0 PLACING 1 FROM 2 FOR 3)";
      case "overlaps/4" -> "((0, 1) OVERLAPS (2, 3))";
      default -> null;
    };
  }

  private static @Nullable String word(BoundExpr argument) {
    return argument instanceof BoundExpr.Literal literal
            && literal.value() instanceof String text
            && text.matches("[a-z_]+( to [a-z]+)?")
        ? text
        : null;
  }

  private void fill(String form, List<BoundExpr> arguments) {
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (Character.isDigit(c)) {
        exprs.print(arguments.get(c - '0'));
      } else {
        out.add(String.valueOf(c));
      }
    }
  }

  private void subscript(List<BoundExpr> arguments) {
    BoundExpr array = ExprPrinter.written(arguments.get(0));
    if (array instanceof BoundExpr.Variable) {
      exprs.print(array);
    } else {
      exprs.printEnclosed(array);
    }
    out.add("[")
        .list(
            arguments.subList(1, arguments.size()),
            ":",
            index -> {
              if (arguments.size() == 2
                  || !index.equals(new BoundExpr.Literal(Type.INTEGER, Integer.MAX_VALUE))) {
                exprs.printAssigned(index);
              }
            })
        .add("]");
  }

  void aggregate(BoundExpr.Aggregate call) {
    List<BoundExpr> arguments = call.arguments();
    int direct = arguments.size() - (call.withinGroup() ? call.order().size() : 0);
    out.name(call.name()).add(call.distinct() ? "(DISTINCT " : "(");
    out.add(arguments.isEmpty() && call.name().equals("count") ? "*" : "")
        .list(arguments.subList(0, direct), ", ", exprs::print);
    if (!call.order().isEmpty()) {
      List<BoundKey> order = new ArrayList<>(call.order());
      for (int i = direct; i < arguments.size(); i++) {
        BoundKey key = order.get(i - direct);
        order.set(i - direct, new BoundKey(arguments.get(i), key.descending(), key.nullsFirst()));
      }
      out.add(call.withinGroup() ? ") WITHIN GROUP (ORDER BY " : " ORDER BY ");
      queries.keys(order);
    }
    out.add(")");
    if (call.filter() != null) {
      out.add(" FILTER (WHERE ");
      exprs.print(call.filter());
      out.add(")");
    }
    if (call.window() != null) {
      over(call.window(), queries.windows.get(call.query()));
    }
  }

  /**
   * Prints a window by its name, if the {@code WINDOW} clause that would list it is still to come.
   */
  private void over(BoundWindow window, @Nullable Map<String, BoundWindow> named) {
    out.add(" OVER ");
    if (window.name() == null || named == null) {
      window(window);
    } else {
      named.putIfAbsent(window.name(), window);
      out.name(window.name());
    }
  }

  void window(BoundWindow window) {
    String space = window.partition().isEmpty() ? "" : " ";
    out.add(window.partition().isEmpty() ? "(" : "(PARTITION BY ")
        .list(window.partition(), ", ", queries::key);
    if (!window.order().isEmpty()) {
      out.add(space + "ORDER BY ");
      queries.keys(window.order());
      space = " ";
    }
    BoundWindow.Extent frame = window.frame();
    if (frame != null) {
      out.add(space + frame.unit() + " BETWEEN ")
          .list(List.of(frame.start(), frame.end()), " AND ", this::edge);
      out.add(
          frame.exclusion() == Window.Exclusion.NO_OTHERS
              ? ""
              : " EXCLUDE " + frame.exclusion().name().replace('_', ' '));
    }
    out.add(")");
  }

  private void edge(BoundWindow.Edge edge) {
    if (edge.offset() != null) {
      exprs.printAssigned(edge.offset());
      out.add(" ");
    }
    out.add(edge.kind().name().replace('_', ' '));
  }
}

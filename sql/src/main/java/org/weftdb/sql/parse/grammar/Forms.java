package org.weftdb.sql.parse.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SelectItem;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.type.Text;

/** Brings SQL's several spellings of one thing into the one form that {@code ast} has. */
final class Forms {
  private Forms() {}

  static Name name(List<String> parts) {
    if (parts.size() > 3) {
      throw SqlState.SYNTAX_ERROR.error(
          "improper qualified name (too many dotted names): " + String.join(".", parts));
    }
    if (parts.size() == 3) {
      throw SqlError.unsupported("the name of a database in " + String.join(".", parts));
    }
    return parts.size() == 1 ? Name.of(parts.get(0)) : new Name(parts.get(0), parts.get(1));
  }

  /** Returns the name of a function or type, for which {@code pg_catalog} goes without saying. */
  static Name builtIn(Name name) {
    return "pg_catalog".equals(name.schema()) ? Name.of(name.name()) : name;
  }

  static Expr call(String function, Expr... arguments) {
    return Expr.Call.of(function, List.of(arguments));
  }

  static Expr not(boolean negated, Expr operand) {
    return negated ? new Expr.Not(operand) : operand;
  }

  static Expr negate(Expr operand) {
    Object value = operand instanceof Expr.Literal literal ? literal.value() : null;
    if (value instanceof BigDecimal decimal) {
      return Lexer.isLeastLongNegated(decimal)
          ? new Expr.Literal(Long.MIN_VALUE)
          : new Expr.Literal(decimal.negate());
    }
    if (value instanceof Number whole) {
      return whole.longValue() == Long.MIN_VALUE
          ? new Expr.Literal(Lexer.LEAST_LONG_NEGATED)
          : new Expr.Literal(Lexer.narrow(-whole.longValue()));
    }
    return new Expr.Unary("-", operand);
  }

  /** Joins operands by {@code AND} or {@code OR}, taking in those of the same kind. */
  static Expr junction(boolean and, List<Expr> operands) {
    List<Expr> flat = new ArrayList<>();
    for (Expr operand : operands) {
      if (and && operand instanceof Expr.And inner) {
        flat.addAll(inner.operands());
      } else if (!and && operand instanceof Expr.Or inner) {
        flat.addAll(inner.operands());
      } else {
        flat.add(operand);
      }
    }
    return and ? new Expr.And(List.copyOf(flat)) : new Expr.Or(List.copyOf(flat));
  }

  static Expr like(String operator, Expr value, Expr pattern, @Nullable Expr escape) {
    return new Expr.Binary(
        operator, value, escape == null ? pattern : call("like_escape", pattern, escape));
  }

  static Expr similar(boolean negated, Expr value, Expr pattern, @Nullable Expr escape) {
    List<Expr> arguments = escape == null ? List.of(pattern) : List.of(pattern, escape);
    return new Expr.Binary(
        negated ? "!~" : "~", value, Expr.Call.of("similar_to_escape", arguments));
  }

  static Expr overlaps(Expr left, Expr right) {
    List<Expr> bounds = new ArrayList<>();
    for (Expr period : List.of(left, right)) {
      if (!(period instanceof Expr.Row row) || row.fields().size() != 2) {
        throw SqlState.SYNTAX_ERROR.error("each side of OVERLAPS must be a row of two values");
      }
      bounds.addAll(row.fields());
    }
    return Expr.Call.of("overlaps", List.copyOf(bounds));
  }

  /** Returns the assignments of {@code (columns) = value}. */
  static List<Dml.Assignment> assignments(List<String> columns, Expr value) {
    if (value instanceof Expr.Subquery) {
      return List.of(new Dml.Assignment(columns, value));
    }
    if (!(value instanceof Expr.Row row)) {
      throw SqlState.FEATURE_NOT_SUPPORTED.error(
          "source for a multiple-column UPDATE item must be a sub-SELECT or ROW() expression");
    }
    if (row.fields().stream().anyMatch(Expr.Star.class::isInstance)) {
      throw SqlError.unsupported("* among the values of a multiple-column UPDATE item");
    }
    if (row.fields().size() != columns.size()) {
      throw SqlState.SYNTAX_ERROR.error("number of columns does not match number of values");
    }
    List<Dml.Assignment> assignments = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      assignments.add(new Dml.Assignment(List.of(columns.get(i)), row.fields().get(i)));
    }
    return assignments;
  }

  /** Refuses {@code SET t.c = …}, a common slip, in the state that PostgreSQL gives it. */
  @SuppressWarnings("DoNotCallSuggester")
  static void refuseQualifiedTarget(String qualifier) {
    throw SqlState.UNDEFINED_COLUMN
        .error("column \"" + qualifier + "\" does not exist")
        .hint("A column after SET cannot be qualified by its table.");
  }

  /** Returns whether {@code EXPLAIN} is to analyze, after one more of its options. */
  static boolean explainOption(String option, String value, boolean analyze) {
    return switch (option) {
      case "analyze", "analyse" -> !List.of("false", "off", "0").contains(value);
      case "verbose", "costs", "settings", "buffers", "wal", "timing", "summary" -> analyze;
      case "format" -> {
        if (!value.equals("text")) {
          throw SqlError.unsupported("EXPLAIN in the format " + value);
        }
        yield analyze;
      }
      default ->
          throw SqlState.SYNTAX_ERROR.error("unrecognized EXPLAIN option \"" + option + "\"");
    };
  }

  /** Returns whether the words of a constraint's deferral say {@code INITIALLY DEFERRED}. */
  static boolean isDeferred(List<String> words) {
    boolean deferred = words.contains("deferred");
    if (Set.copyOf(words).size() < words.size()
        || (deferred && (words.contains("not") || words.contains("immediate")))) {
      throw SqlState.SYNTAX_ERROR.error("conflicting constraint properties");
    }
    return deferred;
  }

  /** Refuses {@code NOT VALID} after a key, which is always checked. */
  static void checkMayBeInvalid(Constraint constraint) {
    if (constraint instanceof Constraint.PrimaryKey || constraint instanceof Constraint.Unique) {
      throw SqlError.unsupported("NOT VALID for a primary or unique key");
    }
  }

  /** Returns a {@code SET}; one of a transaction's mode as the statement that means the same. */
  static Control set(String name, List<String> values, boolean local) {
    if (values.size() > 1 && !name.equals("search_path") && !name.equals("datestyle")) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("SET " + name + " takes only one argument");
    }
    boolean session = name.equals("default_transaction_read_only") && !local;
    if (!session && !name.equals("transaction_read_only")) {
      return new Control.Set(name, values, local);
    }
    Boolean readOnly = values.isEmpty() ? Boolean.FALSE : Text.truth(String.join(",", values));
    if (readOnly == null) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "parameter \"" + name + "\" requires a Boolean value");
    }
    return new Control.SetTransaction(readOnly, session);
  }

  static String lockMode(String mode) {
    if (!mode.matches("((access|row) )?(share|exclusive)|share (row|update) exclusive")) {
      throw SqlState.SYNTAX_ERROR.error("there is no lock mode \"" + mode + "\"");
    }
    return mode;
  }

  static Query selectAll(Name table) {
    List<SelectItem> items = List.of(new SelectItem(new Expr.Star(null), null));
    List<From> from = List.of(new From.Table(table, null));
    return Query.of(
        new Query.Select(false, List.of(), items, from, null, List.of(), null, List.of()));
  }

  /** Returns a join that stood in parentheses. */
  static From enclosed(From inner, From.@Nullable Alias alias) {
    if (!(inner instanceof From.Join join)) {
      throw SqlState.SYNTAX_ERROR.error("parentheses in FROM must hold a query or a join");
    }
    return alias == null
        ? join
        : new From.Join(
            join.kind(), join.left(), join.right(), join.natural(), join.using(), join.on(), alias);
  }
}

package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.error.PostgresNames;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Finds the overload that a call means, by PostgreSQL's rules. */
public final class Functions {
  private Functions() {}

  /** Returns the overload of a function or operator for some argument types. */
  public static Signature resolve(Catalog catalog, String name, List<Type> arguments) {
    List<Signature> best = new ArrayList<>();
    long bestScore = -1;
    List<SqlFunction> overloads = catalog.functions(name);
    for (SqlFunction function : overloads) {
      Signature candidate = fit(name, function, arguments);
      long score = candidate == null ? -1 : score(candidate, arguments);
      if (candidate != null && score >= bestScore) {
        if (score > bestScore) {
          best.clear();
        }
        best.add(candidate);
        bestScore = score;
      }
    }
    if (best.isEmpty()) {
      throw isLacking(name, arguments, !overloads.isEmpty())
          ? SqlError.unsupported(
              (isOperator(name) ? "the operator " : "the function ") + call(name, arguments))
          : undefined(name, arguments);
    }
    if (best.size() > 1) {
      throw SqlState.AMBIGUOUS_FUNCTION
          .error(
              isOperator(name)
                  ? "operator is not unique: " + call(name, arguments)
                  : "function " + call(name, arguments) + " is not unique")
          .hint("You might need to add explicit type casts.");
    }
    return best.get(0);
  }

  /** Whether PostgreSQL has a function that Weft has not, or not for these types. */
  private static boolean isLacking(String name, List<Type> arguments, boolean hasSome) {
    List<String> theirs = PostgresNames.details("function", name);
    if (theirs == null || (!hasSome && !isOperator(name))) {
      return theirs != null;
    }
    Overloads overloads = new Overloads(name);
    for (String parameters : theirs) {
      overloads.add(parameters + " -> text", given -> null);
    }
    return overloads.all.stream().anyMatch(each -> fit(name, each, arguments) != null);
  }

  /** Makes the error for a function or operator that does not take these types. */
  public static SqlError undefined(String name, List<Type> arguments) {
    return SqlState.UNDEFINED_FUNCTION
        .error(
            isOperator(name)
                ? "operator does not exist: " + call(name, arguments)
                : "function " + call(name, arguments) + " does not exist")
        .hint(
            "Nothing matches the name and argument types. You might need to add explicit type casts.");
  }

  /** Whether a name is that of an operator. */
  public static boolean isOperator(String name) {
    return !name.isEmpty() && "+-*/<>=~!@#%^&|`?".indexOf(name.charAt(0)) >= 0;
  }

  private static String call(String name, List<Type> arguments) {
    List<String> types = new ArrayList<>();
    for (Type argument : arguments) {
      types.add(argument.name());
    }
    if (!isOperator(name) || types.isEmpty()) {
      return name + "(" + String.join(", ", types) + ")";
    }
    types.add(types.size() - 1, name);
    return String.join(" ", types);
  }

  private static @Nullable Signature fit(String name, SqlFunction function, List<Type> arguments) {
    if (!function.takes(arguments.size())) {
      return null;
    }
    Type shared = Type.UNKNOWN;
    for (int i = 0; i < arguments.size(); i++) {
      String wanted = function.parameter(i);
      Type given = arguments.get(i).plain();
      if (wanted.startsWith("T") && given.kind() != Kind.UNKNOWN) {
        boolean array = given.kind() == Kind.ARRAY;
        if (wanted.equals("T[]") ? !array : array && function.parameters().contains("T[]")) {
          return null;
        }
        Type element = wanted.equals("T") ? given : given.element();
        if (shared.kind() == Kind.UNKNOWN
            || !Casts.allowed(element, shared, Casts.Context.IMPLICIT)) {
          shared = element;
        }
      }
    }
    shared = shared.kind() == Kind.UNKNOWN ? Type.TEXT : shared;
    List<Type> parameters = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Type given = arguments.get(i);
      String word = function.parameter(i);
      Type wanted =
          !isOpen(word) ? type(word, shared) : given.kind() == Kind.UNKNOWN ? Type.TEXT : given;
      if (!Casts.allowed(given, wanted, Casts.Context.IMPLICIT)
          || (word.equals("scalar") && given.kind() == Kind.ARRAY)) {
        return null;
      }
      parameters.add(wanted);
    }
    return new Signature(name, function, parameters, type(function.result(), shared));
  }

  private static boolean isOpen(String word) {
    return word.equals("any") || word.equals("scalar");
  }

  private static Type type(String word, Type shared) {
    if (word.contains(":")) {
      List<String> names = new ArrayList<>();
      List<Type> types = new ArrayList<>();
      for (String field : word.split(",", -1)) {
        names.add(field.substring(0, field.indexOf(':')));
        types.add(type(field.substring(field.indexOf(':') + 1), shared));
      }
      return Type.ofRow(names, types);
    }
    if (word.endsWith("[]")) {
      return type(word.substring(0, word.length() - 2), shared).array();
    }
    return word.equals("T") ? shared : requireNonNull(Type.named(word));
  }

  /**
   * Ranks by, in turn: an operator's unknown operand taken as the other's type; exact types;
   * preferred types; strings, then preferred types, for unknown arguments; and named types before
   * {@code T} and {@code any}.
   */
  private static long score(Signature candidate, List<Type> arguments) {
    long score = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Type given = arguments.get(i);
      Type wanted = candidate.parameters().get(i);
      String word = candidate.function().parameter(i);
      boolean named = !word.startsWith("T") && !isOpen(word);
      Kind kind = wanted.kind();
      boolean preferred = kind == Kind.TEXT || kind == Kind.DOUBLE || kind == Kind.TIMESTAMPTZ;
      if (given.kind() != Kind.UNKNOWN) {
        score += given.isLike(wanted) ? (named ? 1L << 40 : 1L << 30) : preferred ? 1L << 31 : 0;
      } else if (isOperator(candidate.name())
          && arguments.size() == 2
          && wanted.isLike(arguments.get(1 - i))
          && wanted.isLike(candidate.parameters().get(1 - i))
          && !isOpen(word)
          && !isOpen(candidate.function().parameter(1 - i))) {
        score += 1L << 50;
      } else if (named) {
        score += kind.isString() ? (preferred ? 3L << 20 : 2L << 20) : preferred ? 1L << 10 : 0;
      }
      score += named ? 1 : 0;
    }
    return score;
  }
}

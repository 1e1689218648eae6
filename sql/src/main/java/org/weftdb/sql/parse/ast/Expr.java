package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value expression. */
public sealed interface Expr {
  /**
   * A constant: null, a {@code Boolean}, a {@code String} of unknown type, or the first of {@code
   * Integer}, {@code Long} and {@code BigDecimal} that holds a number. A number with a point or an
   * exponent is always a {@code BigDecimal}, and a minus sign before it is part of it.
   */
  record Literal(@Nullable Object value) implements Expr {}

  /**
   * A number or string that was lifted out of the text, to be typed as a {@link Literal} would be.
   *
   * @param index its place, from zero, in {@code Source.literals()}
   * @param type {@code Integer}, {@code Long}, {@code BigDecimal} or {@code String}
   */
  record Lifted(int index, Class<?> type) implements Expr {}

  /** {@code ?} or {@code $n}, counted from zero. */
  record Parameter(int index) implements Expr {}

  /** {@code c}, {@code t.c} or {@code s.t.c}. */
  record Column(List<String> parts) implements Expr {}

  /** {@code *} or {@code t.*}. The binder refuses it where it means nothing. */
  record Star(@Nullable Name table) implements Expr {}

  /** {@code DEFAULT}. The binder refuses it where it means nothing. */
  record Default() implements Expr {}

  /** Two or more operands. */
  record And(List<Expr> operands) implements Expr {}

  /** Two or more operands. */
  record Or(List<Expr> operands) implements Expr {}

  /** {@code NOT x}, and the negation in {@code NOT IN} and {@code NOT BETWEEN}. */
  record Not(Expr operand) implements Expr {}

  /** A prefix operator such as {@code -} or {@code ~}. */
  record Unary(String operator, Expr operand) implements Expr {}

  /**
   * An operator by its symbol. {@code !=} is {@code <>}. {@code LIKE} is {@code ~~} and {@code
   * ILIKE} is {@code ~~*}, negated by a leading {@code !}; with {@code ESCAPE} the right side is
   * {@code like_escape(pattern, escape)}. {@code SIMILAR TO} is {@code ~} or {@code !~} with {@code
   * similar_to_escape(pattern [, escape])}. JDBC's {@code ??} is {@code ?}.
   */
  record Binary(String operator, Expr left, Expr right) implements Expr {}

  /** {@code x IS [NOT] NULL} and its kin, {@code ISNULL} and {@code NOTNULL}. */
  record Is(Expr operand, Test test, boolean negated) implements Expr {}

  /** What {@link Is} tests for. */
  enum Test {
    NULL,
    TRUE,
    FALSE,
    UNKNOWN
  }

  /** {@code left IS [NOT] DISTINCT FROM right}. */
  record Distinct(Expr left, Expr right, boolean negated) implements Expr {}

  /** {@code value BETWEEN [SYMMETRIC] low AND high}. */
  record Between(Expr value, Expr low, Expr high, boolean symmetric) implements Expr {}

  /** {@code value IN (a, b)}. */
  record InList(Expr value, List<Expr> items) implements Expr {}

  /** {@code value op ANY|SOME|ALL (query)}; {@code IN (query)} is {@code = ANY}. */
  record QuantifiedQuery(String operator, boolean all, Expr value, Query query) implements Expr {}

  /** {@code value op ANY|SOME|ALL (array)}. */
  record QuantifiedArray(String operator, boolean all, Expr value, Expr array) implements Expr {}

  /** {@code EXISTS (query)}. */
  record Exists(Query query) implements Expr {}

  /** {@code (query)} as a value. */
  record Subquery(Query query) implements Expr {}

  /** {@code ARRAY(query)}. */
  record ArrayQuery(Query query) implements Expr {}

  /** {@code ARRAY[a, b]}. */
  record Array(List<Expr> elements) implements Expr {}

  /** {@code array[index]}. */
  record Subscript(Expr array, Expr index) implements Expr {}

  /** {@code array[from:to]}. */
  record Slice(Expr array, @Nullable Expr from, @Nullable Expr to) implements Expr {}

  /** {@code ROW(a)} or {@code (a, b)}. */
  record Row(List<Expr> fields) implements Expr {}

  /** {@code CASE [operand] WHEN … END}. */
  record Case(@Nullable Expr operand, List<When> whens, @Nullable Expr otherwise) implements Expr {}

  /** One branch of a {@link Case}. */
  record When(Expr test, Expr result) {}

  /**
   * {@code CAST(x AS t)}, {@code x::t} or {@code t 'x'}; {@code N'x'} is a cast to {@code bpchar}.
   */
  record Cast(Expr operand, TypeName type) implements Expr {}

  /** {@code x COLLATE name}. */
  record Collate(Expr operand, String collation) implements Expr {}

  /**
   * A call of a function, aggregate or window function. A schema of {@code pg_catalog} is dropped.
   * {@code coalesce}, {@code nullif}, {@code greatest} and {@code least} are calls, and so are:
   *
   * <pre>
   * EXTRACT(year FROM x)                 extract('year', x)
   * POSITION(a IN b)                     position(b, a)
   * SUBSTRING(s FROM a FOR b)            substring(s, a, b), where a is 1 if only FOR is given
   * TRIM(BOTH|LEADING|TRAILING c FROM s) btrim|ltrim|rtrim(s [, c])
   * OVERLAY(s PLACING t FROM a FOR b)    overlay(s, t, a [, b])
   * x AT TIME ZONE z                     timezone(z, x)
   * (a, b) OVERLAPS (c, d)               overlaps(a, b, c, d)
   * CURRENT_DATE, LOCALTIMESTAMP(3), …   current_date(), localtimestamp(3), …
   * CURRENT_USER, CURRENT_SCHEMA, …      current_user(), current_schema(), …
   * </pre>
   *
   * @param star whether it is {@code f(*)}, which has no arguments
   * @param orderBy the {@code ORDER BY} among the arguments, or that of {@code WITHIN GROUP}
   */
  record Call(
      Name function,
      List<Expr> arguments,
      boolean star,
      boolean distinct,
      List<SortKey> orderBy,
      boolean withinGroup,
      @Nullable Expr filter,
      @Nullable Window over)
      implements Expr {
    /** Returns a plain call. */
    public static Call of(String function, List<Expr> arguments) {
      return new Call(Name.of(function), arguments, false, false, List.of(), false, null, null);
    }
  }

  /** {@code name => value} among the arguments of a call. */
  record NamedArgument(String name, Expr value) implements Expr {}
}

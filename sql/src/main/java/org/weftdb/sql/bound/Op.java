package org.weftdb.sql.bound;

/** The kinds of {@link BoundExpr.Operation}. Their names are part of the file format. */
public enum Op {
  /** A conversion that was written. */
  CAST,
  /** A conversion that its place implies. */
  COERCION,
  /** The function or operator of the operation's name, on operands of its parameters' types. */
  FUNCTION,
  /** A function that gives a set. */
  SET_FUNCTION,
  /** The name's {@code + - * / %} on one or two numbers. */
  ARITHMETIC,
  /** The name's comparison. Rows are compared field by field. */
  COMPARISON,
  /** The name's comparison of two rows as wholes, in which nulls are equal. */
  RECORD_COMPARISON,
  /** {@code LIKE} or one of its kin, named as an operator. */
  LIKE,
  AND,
  OR,
  NOT,
  /** The name's test, such as {@code IS NOT NULL} or {@code IS TRUE}. */
  TEST,
  /** {@code IS DISTINCT FROM}. */
  DISTINCT,
  /** Whether the first operand equals one of the others. */
  IN,
  /**
   * The name's operator between a value and any of an array's elements. Unless it is {@code =}, a
   * third operand is that test, of {@link #HELD} and {@link #ELEMENT}.
   */
  ANY,
  /** As {@link #ANY}, for all elements; it is {@code <>} that needs no test. */
  ALL,
  /** Pairs of a condition and a result, and then the {@code ELSE}. */
  CASE,
  /** A value, and then as {@link #CASE}, with conditions that compare {@link #HELD}. */
  SIMPLE_CASE,
  COALESCE,
  NULLIF,
  /** A value, and an expression that reads it several times as {@link #HELD}. */
  LET,
  /** The first operand of the nearest operation around it that holds one. */
  HELD,
  /** The element that the nearest {@link #ANY} or {@link #ALL} is testing. */
  ELEMENT,
  ARRAY,
  ROW,
  /** The row that is its operand, or null where an outer join found no match for it. */
  OUTER_ROW,
  /** Its operand, under the collation of the operation's name. */
  COLLATE,
  /** {@code pg_typeof}, which does not evaluate its operand. */
  TYPE_OF,
  /** The name of the relation whose id is its operand: a {@code regclass} constant. */
  RELATION,
  /**
   * SQL from format 1, the operation's name, that could not be bound. Using it raises the SQLState
   * and the message that are its operands.
   */
  UNBOUND
}

package org.weftdb.engine;

/** What {@code ?} means in a script. {@code $n} is always a parameter. */
public enum QuestionMark {
  /** A parameter. The operator is written {@code ??}. */
  PARAMETER,
  /** An operator, as it is to PostgreSQL. */
  OPERATOR,
  /** A parameter, unless that makes a syntax error of the script. */
  EITHER
}

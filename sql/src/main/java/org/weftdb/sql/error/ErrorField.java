package org.weftdb.sql.error;

/** The texts that an error can have beside its message, as PostgreSQL's errors do. */
public enum ErrorField {
  /** Facts, such as the value that broke a constraint. */
  DETAIL,
  /** Advice. */
  HINT,
  /** The procedures that were running, the innermost first, one to a line. */
  WHERE,
  /** The schema of the table or data type. */
  SCHEMA,
  TABLE,
  COLUMN,
  DATA_TYPE,
  /** The name of a constraint, or of a unique index. */
  CONSTRAINT
}

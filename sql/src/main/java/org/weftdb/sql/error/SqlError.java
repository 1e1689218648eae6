package org.weftdb.sql.error;

/** A statement was wrong or could not be carried out. Its transaction can go on without it. */
public final class SqlError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final SqlState state;

  private final String code;

  SqlError(SqlState state, String message) {
    this(state, state.code(), message);
  }

  private SqlError(SqlState state, String code, String message) {
    // The fault is in the statement, so a trace of the binder or executor would tell nothing.
    super(message, null, false, false);
    this.state = state;
    this.code = code;
  }

  /** Makes the error of a {@code RAISE}, which may have any SQLState. */
  public static SqlError raised(String code, String message) {
    return new SqlError(SqlState.RAISE_EXCEPTION, code, message);
  }

  /** Returns the five characters that {@code SQLException.getSQLState} gives. */
  public String code() {
    return code;
  }

  /** Returns this error with a line that says where in a procedure it arose. */
  public SqlError where(String place) {
    return new SqlError(state, code, getMessage() + "\n  Where: " + place);
  }

  /** Makes the error for valid SQL that Weft does not have. */
  public static SqlError unsupported(String feature) {
    return SqlState.FEATURE_NOT_SUPPORTED.error(feature + " is not supported");
  }

  /** Returns the condition. */
  public SqlState state() {
    return state;
  }

  /** Returns this error with a line of facts, such as the value that broke a constraint. */
  public SqlError detail(String detail) {
    return new SqlError(state, code, getMessage() + "\n  Detail: " + detail);
  }

  /** Returns this error with a line of advice. */
  public SqlError hint(String hint) {
    return new SqlError(state, code, getMessage() + "\n  Hint: " + hint);
  }

  /** Returns this error with a hint at the known name nearest to a wrong one, if any is near. */
  public SqlError suggest(String wrong, Iterable<String> known) {
    String nearest = Spelling.nearest(wrong, known);
    return nearest == null ? this : hint("Perhaps you meant \"" + nearest + "\".");
  }
}

package org.weftdb.sql.error;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A statement was wrong or could not be carried out. Its transaction can go on without it.
 * Immutable: each method that takes a field returns a new error.
 */
public final class SqlError extends RuntimeException {
  private static final long serialVersionUID = 2;

  private final SqlState state;
  private final String code;
  private final String message;
  private final Map<ErrorField, String> fields;
  private final int position;

  /** The syntax that it is about, until that has been turned into a position. */
  private transient @Nullable Object subject;

  SqlError(SqlState state, String message) {
    this(state, state.code(), message, Map.of(), 0);
  }

  private SqlError(
      SqlState state, String code, String message, Map<ErrorField, String> fields, int position) {
    // The fault is in the statement, so a trace of the binder or executor would tell nothing.
    super(fields.isEmpty() ? message : report(message, fields), null, false, false);
    this.state = state;
    this.code = code;
    this.message = message;
    this.fields = fields;
    this.position = position;
  }

  /** Makes an error with any SQLState, as {@code RAISE} does. */
  public static SqlError raised(String code, String message) {
    return new SqlError(SqlState.RAISE_EXCEPTION, code, message, Map.of(), 0);
  }

  /** Makes the error for valid SQL that Weft does not have. */
  public static SqlError unsupported(String feature) {
    return SqlState.FEATURE_NOT_SUPPORTED.error(feature + " is not supported");
  }

  /** Returns the condition. */
  public SqlState state() {
    return state;
  }

  /** Returns the five characters of the SQLState. */
  public String code() {
    return code;
  }

  /** Returns the message alone. {@link #getMessage} adds lines for the detail, hint and place. */
  public String message() {
    return message;
  }

  /** Returns a field, or null if the error does not have it. */
  public @Nullable String field(ErrorField field) {
    return fields.get(field);
  }

  /** Returns the character of the caller's text at which the error is, from 1, or else 0. */
  public int position() {
    return position;
  }

  /** Returns this error with a value for a field. */
  public SqlError with(ErrorField field, String value) {
    Map<ErrorField, String> more = new EnumMap<>(ErrorField.class);
    more.putAll(fields);
    more.put(field, value);
    return new SqlError(state, code, message, more, position);
  }

  /** Returns this error with a line of facts, such as the value that broke a constraint. */
  public SqlError detail(String detail) {
    return with(ErrorField.DETAIL, detail);
  }

  /** Returns this error with a line of advice. */
  public SqlError hint(String hint) {
    return with(ErrorField.HINT, hint);
  }

  /** Returns this error with a hint at the known name nearest to a wrong one, if any is near. */
  public SqlError suggest(String wrong, Iterable<String> known) {
    String nearest = Spelling.nearest(wrong, known);
    return nearest == null ? this : hint("Perhaps you meant \"" + nearest + "\".");
  }

  /** Returns this error as it leaves a procedure, with a line that says where in it it arose. */
  public SqlError where(String place) {
    String inner = field(ErrorField.WHERE);
    return withoutPosition().with(ErrorField.WHERE, inner == null ? place : inner + "\n" + place);
  }

  /** Returns this error with the table that it is about. */
  public SqlError table(String schema, String table) {
    return with(ErrorField.SCHEMA, schema).with(ErrorField.TABLE, table);
  }

  /** Returns this error with the column of its table that it is about. */
  public SqlError column(String column) {
    return with(ErrorField.COLUMN, column);
  }

  /** Returns this error with the data type that it is about. */
  public SqlError dataType(String schema, String type) {
    return with(ErrorField.SCHEMA, schema).with(ErrorField.DATA_TYPE, type);
  }

  /** Returns this error with the constraint or unique index that was broken. */
  public SqlError constraint(String constraint) {
    return with(ErrorField.CONSTRAINT, constraint);
  }

  /** Returns this error with the position of the {@code char} at an offset of a text. */
  public SqlError at(String text, int offset) {
    return new SqlError(state, code, message, fields, text.codePointCount(0, offset) + 1);
  }

  /** Notes which node of a syntax tree this is about, unless that is known already. */
  public SqlError about(Object node) {
    subject = subject == null ? node : subject;
    return this;
  }

  /** Returns the node that {@link #about} noted. */
  public @Nullable Object subject() {
    return subject;
  }

  /** Returns this error for one who did not write the text that its position is in. */
  public SqlError withoutPosition() {
    return position == 0 ? this : new SqlError(state, code, message, fields, 0);
  }

  /** Returns a message with a line for each field that is meant for people. */
  private static String report(String message, Map<ErrorField, String> fields) {
    StringBuilder text = new StringBuilder(message);
    String detail = fields.get(ErrorField.DETAIL);
    String hint = fields.get(ErrorField.HINT);
    String where = fields.get(ErrorField.WHERE);
    if (detail != null) {
      text.append("\n  Detail: ").append(detail);
    }
    if (hint != null) {
      text.append("\n  Hint: ").append(hint);
    }
    if (where != null) {
      text.append(("\n" + where).replace("\n", "\n  Where: "));
    }
    return text.toString();
  }
}

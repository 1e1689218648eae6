package org.weftdb.engine;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.sql.error.ErrorField;
import org.weftdb.sql.error.SqlError;
import org.weftdb.storage.file.FileFault;

/**
 * Any failure that leaves the engine, with PostgreSQL's SQLState and fields. {@link #getMessage}
 * has lines for the detail, hint and place after the {@link #message}. Immutable.
 */
public final class DatabaseException extends RuntimeException {
  /** The state of a commit that failed in such a way that it may yet have taken effect, whole. */
  public static final String IN_DOUBT = "08007";

  private static final long serialVersionUID = 1;

  /** Made beforehand: without memory, a bare error would say that nothing was committed. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final DatabaseException EXHAUSTED_IN_COMMIT =
      plain(
          IN_DOUBT,
          "out of memory or stack at the end of a commit: the transaction may have taken effect,"
              + " whole");

  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final DatabaseException EXHAUSTED = plain("53200", "out of memory or stack");

  private final SqlError fields;
  private final boolean timeout;

  private DatabaseException(SqlError fields, boolean timeout, @Nullable Throwable cause) {
    super(fields.getMessage(), cause, false, false);
    this.fields = fields;
    this.timeout = timeout;
  }

  /** Returns the five characters of the SQLState. */
  public String code() {
    return fields.code();
  }

  /** Returns the message alone. */
  public String message() {
    return fields.message();
  }

  /** Returns a field, or null if the error does not have it. */
  public @Nullable String field(ErrorField field) {
    return fields.field(field);
  }

  /** Returns the character of the script at which the error is, counted from 1, or else 0. */
  public int position() {
    return fields.position();
  }

  /** Whether a time limit ran out. The states alone do not tell that from a cancel or NOWAIT. */
  public boolean isTimeout() {
    return timeout;
  }

  /** Returns the error for running out of memory or stack once a call has committed. */
  public static DatabaseException exhaustedInCommit() {
    return EXHAUSTED_IN_COMMIT;
  }

  /** Translates whatever was thrown, even if there is no memory left to do it with. */
  public static DatabaseException of(Throwable thrown) {
    if (thrown instanceof DatabaseException translated) {
      return translated;
    }
    try {
      return translate(thrown);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return thrown instanceof Stopped stopped && stopped.reason() == Stopped.Reason.IN_DOUBT
          ? EXHAUSTED_IN_COMMIT
          : EXHAUSTED;
    }
  }

  static DatabaseException cannotConnect(String why) {
    return plain("08001", why);
  }

  private static DatabaseException translate(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof SqlError error) {
      return new DatabaseException(error, false, null);
    } else if (thrown instanceof Conflict) {
      return thrown.getCause() instanceof Stopped cause ? stopped(cause) : plain("40001", message);
    } else if (thrown instanceof Stopped stopped) {
      return stopped(stopped);
    } else if (thrown instanceof FileFault fault) {
      return caused(stateOf(fault.kind()), message, fault.getCause());
    } else if (thrown instanceof StackOverflowError) {
      return plain("54001", "the statement is too complex for this thread's stack");
    } else if (thrown instanceof OutOfMemoryError) {
      return plain("53200", "out of memory: " + message);
    }
    return caused("XX000", "internal error: " + thrown, thrown);
  }

  private static DatabaseException stopped(Stopped stopped) {
    String message = String.valueOf(stopped.getMessage());
    return switch (stopped.reason()) {
      case LOCK_TIMEOUT -> new DatabaseException(SqlError.raised("55P03", message), true, null);
      case STATEMENT_TIMEOUT ->
          new DatabaseException(SqlError.raised("57014", message), true, null);
      case CANCELLED, INTERRUPTED -> plain("57014", message);
      case TOO_LARGE -> plain("54000", message);
      case TOO_OLD -> plain("72000", message);
      case IN_DOUBT -> plain(IN_DOUBT, message);
      case IO_FAILURE -> caused("58030", message, stopped.getCause());
      case CLOSED -> plain("57P01", message);
    };
  }

  private static String stateOf(FileFault.Kind kind) {
    return switch (kind) {
      case IN_USE -> "55006";
      case FOREIGN -> "58P02";
      case TOO_NEW -> "0A000";
      case DAMAGED -> "XX001";
      case FAILED -> "58030";
    };
  }

  private static DatabaseException plain(String code, String message) {
    return caused(code, message, null);
  }

  private static DatabaseException caused(String code, String message, @Nullable Throwable cause) {
    return new DatabaseException(SqlError.raised(code, message), false, cause);
  }
}

package org.weftdb.jdbc;

import java.io.IOException;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransactionRollbackException;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.DatabaseException;
import org.weftdb.engine.Session;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Makes every {@code SQLException}, with PostgreSQL's state and the subclass that fits it. */
final class Errors {
  /** Made beforehand: without memory, a bare error would say that nothing was committed. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final SQLException IN_DOUBT = of(DatabaseException.exhaustedInCommit());

  private Errors() {}

  /** Translates what was thrown while a session ran statements, which may have committed. */
  static SQLException translate(Throwable thrown, Session session) {
    return thrown instanceof VirtualMachineError && session.hasJustCommitted()
        ? IN_DOUBT
        : translate(thrown);
  }

  /** Translates a failure of the engine's, or of the driver's own conversions. */
  static SQLException translate(Throwable thrown) {
    DatabaseException failure = DatabaseException.of(thrown);
    try {
      return of(failure);
    } catch (OutOfMemoryError | StackOverflowError e) {
      if (failure.code().equals(DatabaseException.IN_DOUBT)) {
        return IN_DOUBT;
      }
      throw e;
    }
  }

  static boolean isInDoubt(SQLException error) {
    return DatabaseException.IN_DOUBT.equals(error.getSQLState());
  }

  private static SQLException of(DatabaseException failure) {
    String state = failure.code();
    String message = failure.getMessage();
    SQLException error =
        failure.isTimeout()
            ? new SQLTimeoutException(message, state)
            : state.equals("57P01")
                ? new SQLNonTransientConnectionException(message, state)
                : of(state, message);
    if (failure.getCause() != null) {
      error.initCause(failure.getCause());
    }
    return error;
  }

  private static SQLException of(String state, @Nullable String message) {
    return switch (state.substring(0, 2)) {
      case "08" -> new SQLNonTransientConnectionException(message, state);
      case "0A" -> new SQLFeatureNotSupportedException(message, state);
      case "22" -> new SQLDataException(message, state);
      case "23" -> new SQLIntegrityConstraintViolationException(message, state);
      case "40" -> new SQLTransactionRollbackException(message, state);
      case "42" -> new SQLSyntaxErrorException(message, state);
      default -> new SQLException(message, state);
    };
  }

  static SQLException of(SqlState state, String message) {
    return of(state.code(), message);
  }

  static SQLException cannotConnect(@Nullable String why) {
    return of("08001", why);
  }

  static SQLException connectionClosed() {
    return of("08003", "the connection is closed");
  }

  static SQLException closed(String what) {
    return of(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "the " + what + " is closed");
  }

  static SQLException badCursor(String message) {
    return of("24000", message);
  }

  static SQLException noRows() {
    return of("02000", "the statement gives no rows: use executeUpdate or execute");
  }

  static SQLException unexpectedRows() {
    return of("0100E", "the statement gives rows: use executeQuery or execute");
  }

  static SQLException invalid(String message) {
    return of(SqlState.INVALID_PARAMETER_VALUE, message);
  }

  static SQLException unreadable(IOException cause) {
    return new SQLException("a parameter's stream could not be read: " + cause, "58030", cause);
  }

  static SQLFeatureNotSupportedException unsupported(String feature) {
    SqlError error = SqlError.unsupported(feature);
    return new SQLFeatureNotSupportedException(error.getMessage(), error.code());
  }

  /** Returns the place, from zero, of a column or parameter that JDBC counts from one. */
  static int checkIndex(String what, int index, int count) throws SQLException {
    if (index < 1 || index > count) {
      throw invalid("there is no " + what + " " + index + ": the number of them is " + count);
    }
    return index - 1;
  }

  static <T> T checkNotNull(String what, @Nullable T value) throws SQLException {
    if (value == null) {
      throw invalid(what + " is null");
    }
    return value;
  }

  static void checkNotNegative(String what, long value) throws SQLException {
    if (value < 0) {
      throw invalid(what + " cannot be negative: " + value);
    }
  }
}

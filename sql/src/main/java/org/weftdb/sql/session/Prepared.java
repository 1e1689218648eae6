package org.weftdb.sql.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.Control;

/** One parsed statement. Immutable; any connection to its database can run it. */
public interface Prepared {
  /** What a statement does. */
  enum Kind {
    /** Gives rows: {@code SELECT}, {@code VALUES}, {@code EXPLAIN}, {@code SHOW}. */
    QUERY,
    /** {@code INSERT}, {@code UPDATE}, {@code DELETE} or {@code MERGE}. */
    CHANGE,
    /** DDL, {@code SET} and all else that gives neither rows nor a count. */
    COMMAND,
    /** Transaction control, {@code SHUTDOWN} and the like, which the engine carries out. */
    CONTROL
  }

  /** Returns what the statement does. */
  Kind kind();

  /** Returns the statement as it was written. */
  String text();

  /** Returns the number of parameters that the caller gives. */
  int parameterCount();

  /** Whether the place of a parameter, counted from 0, makes the type of a null there moot. */
  boolean isTypedByContext(int parameter);

  /** Whether it neither writes nor locks, so far as is known. Binding it may show otherwise. */
  boolean isReadOnly();

  /** Whether its own text asks for rows: a query, or a change with {@code RETURNING}. */
  boolean returnsRows();

  /** Whether it is a {@code CALL}, which gives a row if its procedure has outputs. */
  boolean isCall();

  /** Returns PostgreSQL's tag for the statement, once it has given or changed so many rows. */
  String commandTag(long rows);

  /** Returns the statement if its kind is {@code CONTROL}, and otherwise null. */
  @Nullable Control control();

  /**
   * Returns this statement with generated keys: if it is a change without {@code RETURNING}, its
   * result also has these columns of each changed row, or all columns if none is named.
   */
  Prepared returning(List<String> columns);
}

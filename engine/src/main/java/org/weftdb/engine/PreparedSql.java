package org.weftdb.engine;

import org.weftdb.sql.session.Prepared;

/** One statement, parsed. Immutable; any session of its database can run it. */
public final class PreparedSql {
  final Prepared prepared;
  private final boolean givesKeys;

  PreparedSql(Prepared prepared, boolean givesKeys) {
    this.prepared = prepared;
    this.givesKeys = givesKeys;
  }

  /** Returns the statement as it was written. */
  public String text() {
    return prepared.text();
  }

  /** Returns the number of parameters that the client gives. */
  public int parameterCount() {
    return prepared.parameterCount();
  }

  /** Whether the place of a parameter, counted from 0, makes the type of a null there moot. */
  public boolean isTypedByContext(int parameter) {
    return prepared.isTypedByContext(parameter);
  }

  /** Whether it is a {@code SELECT}, {@code VALUES}, {@code EXPLAIN} or {@code SHOW}. */
  public boolean isQuery() {
    return prepared.kind() == Prepared.Kind.QUERY;
  }

  /** Whether it is a {@code CALL}, which gives a row if its procedure has outputs. */
  public boolean isCall() {
    return prepared.isCall();
  }

  /** Whether its own text asks for rows: a query, or a change with {@code RETURNING}. */
  public boolean returnsRows() {
    return prepared.returnsRows();
  }

  /** Whether it is a change that was prepared with {@link GeneratedKeys}. */
  public boolean givesKeys() {
    return givesKeys;
  }

  /**
   * Returns the tag with which PostgreSQL says that the statement is complete, such as {@code
   * INSERT 0 2}.
   *
   * @param rowsRead how many rows the client took, if it is a query
   */
  public String commandTag(StatementResult result, long rowsRead) {
    return result == StatementResult.ROLLED_BACK
        ? "ROLLBACK"
        : prepared.commandTag(isQuery() ? rowsRead : result.count());
  }
}

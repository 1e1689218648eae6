package org.weftdb.engine;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.session.Prepared;

/** A statement and its parameters, as one step of a script or a batch. */
public final class Call {
  final Prepared statement;
  final @Nullable Object[] parameters;

  /** Makes one, which keeps the array. */
  public Call(Prepared statement, @Nullable Object[] parameters) {
    this.statement = statement;
    this.parameters = parameters;
  }

  /** Returns the statement. */
  public Prepared statement() {
    return statement;
  }
}

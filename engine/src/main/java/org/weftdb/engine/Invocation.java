package org.weftdb.engine;

import org.jspecify.annotations.Nullable;

/** A statement and its parameters, as one step of a script or a batch. */
public final class Invocation {
  final PreparedSql statement;
  final @Nullable Object[] parameters;

  /** Makes one, which keeps the array. */
  public Invocation(PreparedSql statement, @Nullable Object[] parameters) {
    this.statement = statement;
    this.parameters = parameters;
  }

  /** Returns the statement. */
  public PreparedSql statement() {
    return statement;
  }
}

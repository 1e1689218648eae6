package org.weftdb.jdbc;

import java.sql.SQLException;
import java.sql.Savepoint;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/** A savepoint, which SQL knows by {@link #sqlName}. */
record WeftSavepoint(WeftConnection owner, int id, @Nullable String name) implements Savepoint {
  String sqlName() {
    return name == null ? "JDBC_SAVEPOINT_" + id : name;
  }

  @Override
  public int getSavepointId() throws SQLException {
    if (name != null) {
      throw Errors.of(SqlState.WRONG_OBJECT_TYPE, "a named savepoint has no id");
    }
    return id;
  }

  @Override
  public String getSavepointName() throws SQLException {
    if (name == null) {
      throw Errors.of(SqlState.WRONG_OBJECT_TYPE, "the savepoint has no name");
    }
    return name;
  }
}

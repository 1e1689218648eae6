package org.weftdb.jdbc;

import java.sql.SQLException;
import java.sql.Wrapper;

/** A JDBC object that wraps nothing but itself. */
interface SelfWrapper extends Wrapper {
  static <T> T unwrap(Object self, Class<T> type) throws SQLException {
    if (!type.isInstance(self)) {
      throw Errors.invalid("this is not a " + type.getName());
    }
    return type.cast(self);
  }

  @Override
  default <T> T unwrap(Class<T> type) throws SQLException {
    return unwrap(this, type);
  }

  @Override
  default boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}

package org.weftdb.jdbc;

import java.sql.SQLException;
import java.time.ZoneId;

/** What a result set belongs to: a statement, a connection's metadata, or an array. */
@FunctionalInterface
interface ResultSetOwner {
  /** Returns the time zone in which values are read. */
  ZoneId zone();

  /** Whether the owner is closed, and its results with it. */
  default boolean isClosed() {
    return false;
  }

  /** Throws if the owner is closed. */
  default void checkOpen() throws SQLException {}
}

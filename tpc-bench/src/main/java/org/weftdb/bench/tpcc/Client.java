package org.weftdb.bench.tpcc;

import java.sql.SQLException;

/** One terminal's way of getting a request to the database. */
interface Client extends AutoCloseable {
  /**
   * Makes one attempt. Whatever happens, no transaction is left open.
   *
   * @return whether it committed, and did not roll back by its own choice
   */
  boolean attempt(Request request) throws SQLException;

  /** Returns the time that it has waited out of the JVM's sight. */
  default long nativeWaitNanos() {
    return 0;
  }

  @Override
  void close() throws SQLException;
}

package org.weftdb.bench.tpcc;

import java.sql.SQLException;
import java.util.concurrent.CompletionException;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.contender.Pool;
import org.weftdb.jdbc.WeftDataSource;

/** Hands each transaction to the worker pool, which retries it, and waits for the outcome. */
final class SubmittingClient implements Client {
  private static final String CHOSE_TO_ROLL_BACK = "40000";

  private final WeftDataSource workers;
  private final Pool pool;

  SubmittingClient(WeftDataSource workers, Pool pool) {
    this.workers = workers;
    this.pool = pool;
  }

  @Override
  public boolean attempt(Request request) throws SQLException {
    try {
      return workers.submit(connection -> run(request, new Link(connection, pool))).join();
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof SQLException cause)) {
        throw e;
      }
      if (!CHOSE_TO_ROLL_BACK.equals(cause.getSQLState())) {
        throw cause;
      }
      return false;
    }
  }

  private static boolean run(Request request, Link link) throws SQLException {
    link.begin(request.profile().readOnly);
    if (!request.run(link)) {
      throw new SQLException("the order names an item that does not exist", CHOSE_TO_ROLL_BACK);
    }
    return true;
  }

  @Override
  public void close() {}
}

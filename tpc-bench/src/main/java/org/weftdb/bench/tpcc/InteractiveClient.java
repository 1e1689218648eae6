package org.weftdb.bench.tpcc;

import java.sql.SQLException;
import org.weftdb.bench.contender.Link;

/** Sends a transaction a statement at a time. */
final class InteractiveClient implements Client {
  private final Link link;

  InteractiveClient(Link link) {
    this.link = link;
  }

  @Override
  public boolean attempt(Request request) throws SQLException {
    try {
      link.begin(request.profile().readOnly);
      boolean commits = request.run(link);
      if (commits) {
        link.commit();
      }
      return commits;
    } finally {
      link.rollback();
    }
  }

  @Override
  public long nativeWaitNanos() {
    return link.beginNanos();
  }

  @Override
  public void close() throws SQLException {
    link.close();
  }
}

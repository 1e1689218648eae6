package org.weftdb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.engine.pool.WorkerPool;

/** Runs whole transactions on a database's workers, each of which has a session. Thread-safe. */
public final class TransactionPool {
  private final List<Session> sessions = new ArrayList<>();
  private final WorkerPool workers;

  /** Connects to a database, whose options say how many workers and which scheduler. */
  public TransactionPool(Url url) {
    if (url.isPrivate()) {
      throw DatabaseException.cannotConnect("workers cannot share a database that has no name");
    }
    sessions.add(Databases.connect(url));
    Url opened = sessions.get(0).databaseUrl();
    int size = Integer.parseInt(opened.get(Option.WORKERS));
    while (sessions.size() < size) {
      sessions.add(Databases.connect(url));
    }
    workers =
        new WorkerPool(size, opened.get(Option.SCHEDULER), () -> sessions.forEach(Session::close));
  }

  /** Whether its database is still open. */
  public boolean isUsable() {
    return sessions.get(0).isUsable();
  }

  /**
   * Queues a transaction, after waiting for room if the queues are full.
   *
   * @param partitionKey chooses the worker; null leaves that to the scheduler
   * @param future gets the outcome; if it is done before the transaction starts, that is dropped
   */
  public <T> void submit(
      @Nullable Object partitionKey, TransactionBody<T> body, CompletableFuture<T> future) {
    try {
      workers.submit(partitionKey, new Submitted<>(body, future));
    } catch (Stopped e) {
      throw DatabaseException.of(e);
    }
  }

  /** Refuses more work, and unless a worker calls it, returns once what was queued is finished. */
  public void close() {
    workers.close();
  }

  private final class Submitted<T> extends WorkerPool.Task {
    private final TransactionBody<T> body;
    private final CompletableFuture<T> future;
    private @Nullable Backoff backoff;

    Submitted(TransactionBody<T> body, CompletableFuture<T> future) {
      super(workers);
      this.body = body;
      this.future = future;
    }

    @Override
    protected boolean attempt(int worker) {
      Session session = sessions.get(worker);
      try {
        try {
          if (!future.isDone()) {
            future.complete(session.attempt(body, this));
          }
        } catch (Conflict conflict) {
          // The scheduler keeps jobs apart. Any other winner can only be waited out.
          backoff = lostToJob() ? null : session.pauseAfter(conflict, backoff);
          session.countRetry();
          return false;
        }
      } catch (Throwable e) {
        future.completeExceptionally(e);
      }
      return true;
    }
  }
}

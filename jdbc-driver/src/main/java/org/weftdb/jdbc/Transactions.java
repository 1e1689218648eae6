package org.weftdb.jdbc;

import java.lang.reflect.UndeclaredThrowableException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Stopped;
import org.weftdb.engine.Work;
import org.weftdb.engine.WorkerPool;
import org.weftdb.sql.error.SqlError;

/** Hands a data source's whole transactions to the engine. */
final class Transactions {
  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable WorkerPool pool;
  private String poolUrl = "";
  private boolean closed;

  static <T extends @Nullable Object> T run(String url, WeftDataSource.Transaction<T> transaction)
      throws SQLException {
    try (WeftConnection connection = WeftConnection.open(url, null)) {
      return connection.session().transact(work(url, transaction));
    } catch (SqlError | Stopped e) {
      throw Errors.translate(e);
    } catch (SQLException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  <T extends @Nullable Object> CompletableFuture<T> submit(
      String url, @Nullable Object partitionKey, WeftDataSource.Transaction<T> transaction)
      throws SQLException {
    CompletableFuture<T> future =
        new CompletableFuture<>() {
          @Override
          public boolean completeExceptionally(Throwable e) {
            return super.completeExceptionally(
                e instanceof SqlError || e instanceof Stopped ? Errors.translate(e) : e);
          }
        };
    try {
      pool(url).submit(partitionKey, work(url, transaction), future);
    } catch (Stopped e) {
      throw Errors.translate(e);
    }
    return future;
  }

  void close() {
    WorkerPool last;
    lock.lock();
    try {
      closed = true;
      last = pool;
    } finally {
      lock.unlock();
    }
    if (last != null) {
      last.close();
    }
  }

  /** Starts a pool on first use, and another if the URL has changed or its database has ended. */
  private WorkerPool pool(String url) throws SQLException {
    WorkerPool old = null;
    lock.lock();
    try {
      if (closed) {
        throw Errors.closed("data source");
      }
      if (pool == null || !pool.isUsable() || !url.equals(poolUrl)) {
        old = pool;
        pool = WeftConnection.connect(WeftConnection.parse(url, null), WorkerPool::new);
        poolUrl = url;
      }
      return pool;
    } finally {
      lock.unlock();
      if (old != null) {
        old.close();
      }
    }
  }

  private static <T extends @Nullable Object> Work<T> work(
      String url, WeftDataSource.Transaction<T> transaction) {
    return session -> {
      try (Connection borrowed = new WeftConnection(session, url, true)) {
        return transaction.run(borrowed);
      }
    };
  }
}

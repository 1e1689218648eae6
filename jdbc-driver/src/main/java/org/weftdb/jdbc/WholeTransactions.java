package org.weftdb.jdbc;

import java.lang.reflect.UndeclaredThrowableException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.DatabaseException;
import org.weftdb.engine.TransactionBody;
import org.weftdb.engine.TransactionPool;

/** Hands a data source's whole transactions to the engine. */
final class WholeTransactions {
  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable TransactionPool pool;
  private String poolUrl = "";
  private boolean closed;

  static <T extends @Nullable Object> T run(String url, WeftDataSource.Transaction<T> transaction)
      throws SQLException {
    try (WeftConnection connection = WeftConnection.open(url, null)) {
      return connection.session().transact(work(url, transaction));
    } catch (DatabaseException e) {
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
                e instanceof DatabaseException ? Errors.translate(e) : e);
          }
        };
    try {
      pool(url).submit(partitionKey, work(url, transaction), future);
    } catch (DatabaseException e) {
      throw Errors.translate(e);
    }
    return future;
  }

  void close() {
    TransactionPool last;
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
  private TransactionPool pool(String url) throws SQLException {
    TransactionPool old = null;
    lock.lock();
    try {
      if (closed) {
        throw Errors.closed("data source");
      }
      if (pool == null || !pool.isUsable() || !url.equals(poolUrl)) {
        old = pool;
        pool = new TransactionPool(WeftConnection.parse(url, null));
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

  private static <T extends @Nullable Object> TransactionBody<T> work(
      String url, WeftDataSource.Transaction<T> transaction) {
    return session -> {
      try (Connection borrowed = new WeftConnection(session, url, true)) {
        return transaction.run(borrowed);
      }
    };
  }
}

package org.weftdb.jdbc;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Gives connections to the database of one URL, and runs whole transactions on it. Opening a
 * connection is cheap, so a pool of them is optional.
 */
public final class WeftDataSource implements DataSource, AutoCloseable {
  /**
   * A whole transaction. It commits by returning and rolls back by throwing, and cannot do either
   * itself. It is run again after each conflict, so it must have no other effects.
   *
   * @param <T> what it gives
   */
  @FunctionalInterface
  public interface Transaction<T extends @Nullable Object> {
    /**
     * Runs the statements.
     *
     * @param connection good until this returns
     * @return what the caller gets once the transaction has committed
     * @throws SQLException to roll back
     */
    T run(Connection connection) throws SQLException;
  }

  private final WholeTransactions transactions = new WholeTransactions();
  private volatile @Nullable String url;
  private volatile @Nullable PrintWriter logWriter;
  private volatile int loginTimeoutSeconds;

  /** Makes one whose URL is yet to be set. */
  public WeftDataSource() {}

  /**
   * Makes one for a URL.
   *
   * @param url such as {@code jdbc:weft:mem:shop?protocol=2pl}
   */
  public WeftDataSource(String url) {
    this.url = url;
  }

  /**
   * Returns the URL.
   *
   * @return null if none has been set
   */
  public @Nullable String getUrl() {
    return url;
  }

  /**
   * Sets the URL of the connections made from here on.
   *
   * @param url such as {@code jdbc:weft:mem:shop?protocol=2pl}
   */
  public void setUrl(String url) {
    this.url = url;
  }

  @Override
  public Connection getConnection() throws SQLException {
    return WeftConnection.open(requireUrl(), null);
  }

  /**
   * Runs a transaction on the calling thread, again after each conflict.
   *
   * @param <T> what it gives
   * @param work the transaction
   * @return its result, once it has committed
   * @throws SQLException what it or its commit threw, or {@code 55P03} if it was still losing after
   *     {@code lock_timeout_ms}
   */
  public <T extends @Nullable Object> T transact(Transaction<T> work) throws SQLException {
    return WholeTransactions.run(requireUrl(), work);
  }

  /**
   * Queues a transaction for the worker pool, first waiting for room if the queues are full.
   *
   * @param <T> what it gives
   * @param work the transaction
   * @return what {@link #transact} would return or throw
   */
  public <T extends @Nullable Object> CompletableFuture<T> submit(Transaction<T> work) {
    return submit(null, work);
  }

  /**
   * Queues a transaction for the worker that owns a key. WholeTransactions that touch the same rows
   * do not conflict if they have equal keys, since a worker runs one at a time.
   *
   * @param <T> what it gives
   * @param partitionKey such as a customer's number; null for any worker
   * @param work the transaction
   * @return what {@link #transact} would return or throw
   */
  public <T extends @Nullable Object> CompletableFuture<T> submit(
      @Nullable Object partitionKey, Transaction<T> work) {
    try {
      return transactions.submit(requireUrl(), partitionKey, work);
    } catch (SQLException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /**
   * Waits for what has been submitted, ends the worker pool and refuses any more submissions.
   * Connections are not affected.
   */
  @Override
  public void close() {
    transactions.close();
  }

  private String requireUrl() throws SQLException {
    String current = url;
    if (current == null) {
      throw Errors.cannotConnect("the data source has no URL: call setUrl");
    }
    return current;
  }

  /** Connects as {@link #getConnection()} does: a database has no roles. */
  @Override
  public Connection getConnection(@Nullable String user, @Nullable String password)
      throws SQLException {
    return getConnection();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return logWriter;
  }

  @Override
  public void setLogWriter(@Nullable PrintWriter writer) {
    logWriter = writer;
  }

  @Override
  public int getLoginTimeout() {
    return loginTimeoutSeconds;
  }

  @Override
  public void setLoginTimeout(int seconds) {
    loginTimeoutSeconds = seconds;
  }

  @Override
  public Logger getParentLogger() {
    return Logger.getLogger("org.weftdb");
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return SelfWrapper.unwrap(this, type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}

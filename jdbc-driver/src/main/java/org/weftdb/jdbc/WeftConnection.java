package org.weftdb.jdbc;

import java.sql.Array;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.SQLXML;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Struct;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.DatabaseException;
import org.weftdb.engine.Databases;
import org.weftdb.engine.GeneratedKeys;
import org.weftdb.engine.NoticeListener;
import org.weftdb.engine.PreparedSql;
import org.weftdb.engine.QuestionMark;
import org.weftdb.engine.ResultCursor;
import org.weftdb.engine.Session;
import org.weftdb.engine.SqlNames;
import org.weftdb.engine.StatementHandle;
import org.weftdb.engine.Url;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlState;

/** JDBC's view of a {@link Session}. */
final class WeftConnection implements SelfWrapper, Connection, ResultSetOwner, NoticeListener {
  private final Session session;
  private final String url;
  private final boolean borrowed;
  private final Properties clientInfo = new Properties();
  private @Nullable Warnings warnings;
  private int holdability = ResultSet.HOLD_CURSORS_OVER_COMMIT;
  private int networkTimeoutMillis;
  private int savepoints;
  private volatile boolean closed;

  /** Makes one that, if {@code borrowed}, leaves its session open when it is closed. */
  WeftConnection(Session session, String url, boolean borrowed) {
    this.borrowed = borrowed;
    this.session = session;
    this.url = url;
    session.setNoticeListener(this);
  }

  static WeftConnection open(String url, @Nullable Properties properties) throws SQLException {
    try {
      return new WeftConnection(Databases.connect(parse(url, properties)), url, false);
    } catch (DatabaseException e) {
      throw Errors.translate(e);
    }
  }

  static Url parse(String url, @Nullable Properties properties) throws SQLException {
    try {
      return new Url(url, properties == null ? new Properties() : properties);
    } catch (DatabaseException e) {
      throw Errors.translate(e);
    }
  }

  /** Returns the session, if the connection is open. */
  Session session() throws SQLException {
    checkOpen();
    return session;
  }

  /** Also gives the session, which Weft's command line needs for the catalog in full. */
  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return type == Session.class ? type.cast(session()) : SelfWrapper.super.unwrap(type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type == Session.class || SelfWrapper.super.isWrapperFor(type);
  }

  String url() {
    return url;
  }

  @Override
  public ZoneId zone() {
    return session.zone();
  }

  @Override
  public void checkOpen() throws SQLException {
    if (closed) {
      throw Errors.connectionClosed();
    }
  }

  /** Asks the session something. Its failure becomes an {@code SQLException}. */
  <T extends @Nullable Object> T ask(Function<Session, T> question) throws SQLException {
    try {
      return question.apply(session());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e);
    }
  }

  private void tell(Consumer<Session> order) throws SQLException {
    ask(
        open -> {
          order.accept(open);
          return open;
        });
  }

  private List<PreparedSql> prepare(@Nullable String script, @Nullable GeneratedKeys keys)
      throws SQLException {
    return prepare(script, QuestionMark.PARAMETER, keys);
  }

  List<PreparedSql> prepare(
      @Nullable String script, QuestionMark marks, @Nullable GeneratedKeys keys)
      throws SQLException {
    try {
      return session().prepare(Errors.checkNotNull("the SQL", script), marks, keys);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e);
    }
  }

  /** Stops what another thread is running for a statement, also once the connection is closed. */
  void cancel(StatementHandle handle) {
    session.cancel(handle);
  }

  /** Drops the rest of a large result, which a closed connection has done already. */
  void discard(ResultCursor cursor) throws SQLException {
    try {
      session.discard(cursor);
    } catch (RuntimeException e) {
      throw Errors.translate(e);
    }
  }

  @Override
  public Statement createStatement() throws SQLException {
    return createStatement(ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY);
  }

  @Override
  public Statement createStatement(int type, int concurrency) throws SQLException {
    return createStatement(type, concurrency, holdability);
  }

  @Override
  public Statement createStatement(int type, int concurrency, int holdability) throws SQLException {
    return new WeftStatement(this, scrolls(type, concurrency, holdability));
  }

  @Override
  public PreparedStatement prepareStatement(String sql) throws SQLException {
    return new WeftPreparedStatement(this, false, prepare(sql, null));
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int type, int concurrency)
      throws SQLException {
    return prepareStatement(sql, type, concurrency, holdability);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    return new WeftPreparedStatement(
        this, scrolls(type, concurrency, holdability), prepare(sql, null));
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int generatedKeys) throws SQLException {
    return new WeftPreparedStatement(this, false, prepare(sql, KeyRequests.of(generatedKeys)));
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int[] keyColumns) throws SQLException {
    return new WeftPreparedStatement(this, false, prepare(sql, KeyRequests.of(keyColumns)));
  }

  @Override
  public PreparedStatement prepareStatement(String sql, String[] keyColumns) throws SQLException {
    return new WeftPreparedStatement(this, false, prepare(sql, KeyRequests.of(keyColumns)));
  }

  @Override
  public CallableStatement prepareCall(String sql) throws SQLException {
    return prepareCall(sql, ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY);
  }

  @Override
  public CallableStatement prepareCall(String sql, int type, int concurrency) throws SQLException {
    return prepareCall(sql, type, concurrency, holdability);
  }

  @Override
  public CallableStatement prepareCall(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    return new WeftCallableStatement(
        this, scrolls(type, concurrency, holdability), prepare(sql, null));
  }

  private boolean scrolls(int type, int concurrency, int holdability) throws SQLException {
    checkOpen();
    checkHoldability(holdability);
    if (concurrency != ResultSet.CONCUR_READ_ONLY) {
      throw Errors.unsupported("an updatable result set");
    }
    if (type != ResultSet.TYPE_FORWARD_ONLY && type != ResultSet.TYPE_SCROLL_INSENSITIVE) {
      throw Errors.unsupported("a scroll-sensitive result set");
    }
    return type == ResultSet.TYPE_SCROLL_INSENSITIVE;
  }

  @Override
  public String nativeSQL(String sql) throws SQLException {
    checkOpen();
    return sql;
  }

  @Override
  public void setAutoCommit(boolean on) throws SQLException {
    tell(open -> open.setAutoCommit(on));
  }

  @Override
  public boolean getAutoCommit() throws SQLException {
    return session().isAutoCommit();
  }

  @Override
  public void commit() throws SQLException {
    try {
      explicit("commit").commit();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Errors.translate(e);
    }
  }

  @Override
  public void rollback() throws SQLException {
    try {
      explicit("roll back").rollback();
    } catch (RuntimeException e) {
      throw Errors.translate(e);
    }
  }

  private Session explicit(String verb) throws SQLException {
    if (!session().isExplicit()) {
      throw Errors.of(
          SqlState.NO_ACTIVE_SQL_TRANSACTION, "cannot " + verb + " while auto-commit is on");
    }
    return session;
  }

  @Override
  public Savepoint setSavepoint() throws SQLException {
    return set(new WeftSavepoint(this, ++savepoints, null));
  }

  @Override
  public Savepoint setSavepoint(String name) throws SQLException {
    return set(new WeftSavepoint(this, 0, Errors.checkNotNull("the savepoint's name", name)));
  }

  private Savepoint set(WeftSavepoint savepoint) throws SQLException {
    tell(open -> open.savepoint(savepoint.sqlName()));
    return savepoint;
  }

  @Override
  public void rollback(Savepoint savepoint) throws SQLException {
    String name = nameOf(savepoint);
    tell(open -> open.rollbackTo(name));
  }

  @Override
  public void releaseSavepoint(Savepoint savepoint) throws SQLException {
    String name = nameOf(savepoint);
    tell(open -> open.releaseSavepoint(name));
  }

  private String nameOf(Savepoint savepoint) throws SQLException {
    if (savepoint instanceof WeftSavepoint own && own.owner() == this) {
      return own.sqlName();
    }
    throw Errors.of(
        SqlState.INVALID_SAVEPOINT_SPECIFICATION, "the savepoint is not this connection's");
  }

  @Override
  public void close() throws SQLException {
    closed = true;
    try {
      if (!borrowed) {
        session.close();
      }
    } catch (RuntimeException e) {
      throw Errors.translate(e);
    }
  }

  @Override
  public void abort(@Nullable Executor executor) throws SQLException {
    Executor closer = Errors.checkNotNull("the executor", executor);
    if (!closed) {
      closed = true;
      if (borrowed) {
        session.cancel();
      } else {
        session.abort();
        closer.execute(session::close);
      }
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public boolean isValid(int timeoutSeconds) throws SQLException {
    Errors.checkNotNegative("the time-out", timeoutSeconds);
    return !closed && session.isValid();
  }

  @Override
  public DatabaseMetaData getMetaData() throws SQLException {
    checkOpen();
    return new WeftDatabaseMetaData(this);
  }

  @Override
  public void setReadOnly(boolean on) throws SQLException {
    tell(open -> open.setReadOnly(on));
  }

  @Override
  public boolean isReadOnly() throws SQLException {
    return session().isReadOnly();
  }

  /** Does nothing, as JDBC asks of a driver whose connections have one catalog. */
  @Override
  public void setCatalog(@Nullable String catalog) throws SQLException {
    checkOpen();
  }

  @Override
  public String getCatalog() throws SQLException {
    return session().databaseName();
  }

  @Override
  public void setSchema(@Nullable String schema) throws SQLException {
    tell(open -> open.set("search_path", schema == null ? Schema.PUBLIC : SqlNames.quote(schema)));
  }

  @Override
  public @Nullable String getSchema() throws SQLException {
    return ask(Session::currentSchema);
  }

  @Override
  public void setTransactionIsolation(int level) throws SQLException {
    checkOpen();
    if (!ProductFacts.isIsolationLevel(level)) {
      throw Errors.invalid("there is no isolation level " + level);
    }
  }

  @Override
  public int getTransactionIsolation() throws SQLException {
    checkOpen();
    return TRANSACTION_SERIALIZABLE;
  }

  @Override
  public @Nullable SQLWarning getWarnings() throws SQLException {
    checkOpen();
    return warnings == null ? null : warnings.first();
  }

  @Override
  public void clearWarnings() throws SQLException {
    checkOpen();
    warnings = null;
  }

  @Override
  public void onNotice(Notice notice) {
    warnings = Warnings.append(warnings, notice);
  }

  @Override
  public Map<String, Class<?>> getTypeMap() throws SQLException {
    checkOpen();
    return new HashMap<>();
  }

  @Override
  public void setTypeMap(Map<String, Class<?>> map) throws SQLException {
    checkOpen();
    ResultConverter.checkNoMap(map);
  }

  @Override
  public void setHoldability(int holdability) throws SQLException {
    checkOpen();
    checkHoldability(holdability);
    this.holdability = holdability;
  }

  private static void checkHoldability(int holdability) throws SQLException {
    if (holdability != ResultSet.HOLD_CURSORS_OVER_COMMIT
        && holdability != ResultSet.CLOSE_CURSORS_AT_COMMIT) {
      throw Errors.invalid("there is no holdability " + holdability);
    }
  }

  @Override
  public int getHoldability() throws SQLException {
    checkOpen();
    return holdability;
  }

  @Override
  public Clob createClob() throws SQLException {
    return createNClob();
  }

  @Override
  public NClob createNClob() throws SQLException {
    checkOpen();
    return new WeftClob("");
  }

  @Override
  public Blob createBlob() throws SQLException {
    checkOpen();
    return new WeftBlob(new byte[0]);
  }

  @Override
  public Array createArrayOf(String typeName, @Nullable Object[] elements) throws SQLException {
    checkOpen();
    return ParameterConverter.array(
        Errors.checkNotNull("the type's name", typeName),
        Errors.checkNotNull("the array", elements),
        zone());
  }

  @Override
  public SQLXML createSQLXML() throws SQLException {
    throw Errors.unsupported("SQLXML");
  }

  @Override
  public Struct createStruct(String typeName, Object[] attributes) throws SQLException {
    throw Errors.unsupported("Struct");
  }

  @Override
  public void setClientInfo(String name, @Nullable String value) throws SQLClientInfoException {
    checkOpenForClientInfo();
    if (value == null) {
      clientInfo.remove(name);
    } else {
      clientInfo.setProperty(name, value);
    }
  }

  @Override
  public void setClientInfo(@Nullable Properties properties) throws SQLClientInfoException {
    checkOpenForClientInfo();
    clientInfo.clear();
    if (properties != null) {
      clientInfo.putAll(properties);
    }
  }

  private void checkOpenForClientInfo() throws SQLClientInfoException {
    if (closed) {
      SQLException cause = Errors.connectionClosed();
      throw new SQLClientInfoException(cause.getMessage(), cause.getSQLState(), Map.of());
    }
  }

  @Override
  public @Nullable String getClientInfo(String name) throws SQLException {
    checkOpen();
    return clientInfo.getProperty(name);
  }

  @Override
  public Properties getClientInfo() throws SQLException {
    checkOpen();
    return (Properties) clientInfo.clone();
  }

  /** Only keeps the number: there is no network to wait for. */
  @Override
  public void setNetworkTimeout(@Nullable Executor executor, int millis) throws SQLException {
    checkOpen();
    Errors.checkNotNegative("the time-out", millis);
    networkTimeoutMillis = millis;
  }

  @Override
  public int getNetworkTimeout() throws SQLException {
    checkOpen();
    return networkTimeoutMillis;
  }
}

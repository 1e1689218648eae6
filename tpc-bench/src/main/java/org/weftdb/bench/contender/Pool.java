package org.weftdb.bench.contender;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A contender's database, open, behind HikariCP. Closing it ends an embedded one. */
public final class Pool implements AutoCloseable {
  /** Takes the current row of a result. */
  public interface RowReader {
    /** Reads it, without moving on. */
    void read(ResultSet row) throws SQLException;
  }

  private final Contender contender;
  private final Scratch scratch;
  private final String url;
  private final HikariDataSource connections;

  /** Opens it, with up to {@code size} serializable connections. */
  public Pool(Contender contender, int size) throws IOException {
    this.contender = contender;
    scratch = Scratch.create();
    url = contender.url().replace(Contender.DIRECTORY, scratch.path().toString());
    if (contender.dialect() == Dialect.DERBY) {
      System.setProperty("derby.stream.error.file", scratch.path().resolve("derby.log").toString());
      System.setProperty("derby.locks.deadlockTimeout", "0");
      System.setProperty("derby.storage.pageCacheSize", "100000");
    }
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(size);
    config.setMinimumIdle(1);
    config.setTransactionIsolation("TRANSACTION_SERIALIZABLE");
    try {
      connections = new HikariDataSource(config);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** Returns the database's dialect. */
  public Dialect dialect() {
    return contender.dialect();
  }

  /** Whether the database ends when this is closed. */
  public boolean isEmbedded() {
    return contender.embedded();
  }

  Contender contender() {
    return contender;
  }

  /** Returns the URL in full. */
  public String url() {
    return url;
  }

  /** Borrows a connection, which is in auto-commit mode. */
  public Connection connection() throws SQLException {
    return connections.getConnection();
  }

  /** Returns the product's name and version. */
  public String product() throws SQLException {
    try (Connection connection = connection()) {
      DatabaseMetaData product = connection.getMetaData();
      return product.getDatabaseProductName() + " " + product.getDatabaseProductVersion();
    }
  }

  /** Runs a statement by itself. */
  public void execute(String sql) throws SQLException {
    try (Connection connection = connection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Runs a query by itself, and hands each row to {@code reader}. */
  public void each(String query, RowReader reader) throws SQLException {
    try (Connection connection = connection();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        reader.read(rows);
      }
    }
  }

  @Override
  public void close() throws SQLException, IOException {
    try (connections) {
      if (contender.embedded() && dialect() == Dialect.WEFT) {
        execute("SHUTDOWN");
      }
    } finally {
      scratch.close();
    }
  }
}

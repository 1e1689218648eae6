package org.weftdb.cli.schema;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneOffset;
import java.util.List;
import org.weftdb.engine.Session;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.deparse.Deparser;

/** A connection's database, with its catalog, as one transaction sees it. */
public final class Snapshot {
  final Connection connection;
  final CatalogSnapshot catalog;

  /** Names everything with its schema, so that the text means the same on any search path. */
  final Deparser deparser;

  private Snapshot(Connection connection) throws SQLException {
    this.connection = connection;
    this.catalog = catalog(connection);
    this.deparser = new Deparser(catalog, List.of(), ZoneOffset.UTC);
  }

  /** Begins a read-only transaction, which lasts until the connection is closed. */
  public static Snapshot of(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    connection.setReadOnly(true);
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET TIME ZONE 'UTC'; SELECT 1");
    }
    return new Snapshot(connection);
  }

  /** Returns what the connection's users have made. */
  public static CatalogSnapshot catalog(Connection connection) throws SQLException {
    // JDBC's own way in reports an aborted transaction as an SQLException.
    connection.getSchema();
    return connection.unwrap(Session.class).catalog();
  }

  <T extends Entry> List<T> all(Class<T> kind) {
    return catalog.entries().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Counts the rows for which a condition holds. */
  long count(Table table, String condition) throws SQLException {
    try (Statement statement = connection.createStatement()) {

      ResultSet result =
          statement.executeQuery(
              "SELECT count(*) FROM " + Sql.name(table.name()) + " WHERE " + condition);
      result.next();
      return result.getLong(1);
    }
  }
}

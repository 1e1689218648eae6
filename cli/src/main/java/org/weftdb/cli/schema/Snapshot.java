package org.weftdb.cli.schema;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.engine.Session;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlState;

/** A connection's database, with its catalog, as one transaction sees it. */
public final class Snapshot {
  final Connection connection;
  final List<Entry> catalog;

  private Snapshot(Connection connection) throws SQLException {
    this.connection = connection;
    this.catalog = catalog(connection);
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
  public static List<Entry> catalog(Connection connection) throws SQLException {
    // JDBC's own way in reports an aborted transaction as an SQLException.
    connection.getSchema();
    Set<String> builtIn = Set.of("pg_catalog", "information_schema");
    return connection.unwrap(Session.class).catalog().stream()
        .filter(
            entry ->
                !builtIn.contains(
                    entry instanceof Schema ? entry.name().name() : entry.name().schema()))
        .toList();
  }

  <T extends Entry> List<T> all(Class<T> kind) {
    return catalog.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Counts the rows for which a condition holds, reading it as SQL that is kept with the table. */
  long count(Table table, String condition) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(searchPathOf(table));
      ResultSet result =
          statement.executeQuery(
              "SELECT count(*) FROM " + Sql.name(table.name()) + " WHERE " + condition);
      result.next();
      return result.getLong(1);
    }
  }

  /** Whether a query is valid in a view's place, and has as many columns. */
  boolean canDefine(View view, String query) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(searchPathOf(view));
      ResultSet none = statement.executeQuery("SELECT * FROM (" + query + ") AS q LIMIT 0");
      return none.getMetaData().getColumnCount() == view.columns().size();
    } catch (SQLException e) {
      // One that locks or draws is valid, though it cannot run here.
      return SqlState.READ_ONLY_SQL_TRANSACTION.code().equals(e.getSQLState());
    }
  }

  /** Returns the statement after which the SQL that is kept with a table finds what it names. */
  static String searchPathOf(Entry entry) {
    List<String> path =
        entry instanceof View view
            ? view.searchPath()
            : List.copyOf(new LinkedHashSet<>(List.of(entry.name().schema(), Schema.PUBLIC)));
    return "SET search_path = " + (path.isEmpty() ? "''" : Sql.names(path));
  }
}

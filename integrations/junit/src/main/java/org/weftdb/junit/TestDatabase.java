package org.weftdb.junit;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.weftdb.jdbc.WeftDataSource;

/** An in-memory database under a name that no other has. */
final class TestDatabase implements AutoCloseable {
  private final String name = "junit-" + UUID.randomUUID();
  private final WeftDataSource source;
  private final List<Connection> connections = Collections.synchronizedList(new ArrayList<>());

  TestDatabase(String options) {
    source = new WeftDataSource("jdbc:weft:mem:" + name + (options.isEmpty() ? "" : "?" + options));
    connect();
  }

  String name() {
    return name;
  }

  WeftDataSource source() {
    return source;
  }

  /** Returns a connection that is closed with the database. */
  Connection connect() {
    try {
      Connection connection = source.getConnection();
      connections.add(connection);
      return connection;
    } catch (SQLException e) {
      throw new ParameterResolutionException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try (Statement statement = connect().createStatement()) {
      statement.execute("SHUTDOWN");
      for (Connection connection : connections) {
        connection.close();
      }
    } catch (SQLException e) {
      throw new IllegalStateException("the test's database could not be shut down", e);
    }
  }
}

package org.weftdb.conformance;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** What a statement gave, as lines that can be compared between databases. */
final class Outcome {
  private Outcome() {}

  /** Opens a new, private Weft database. */
  static Connection weft() throws SQLException {
    return DriverManager.getConnection("jdbc:weft:mem:");
  }

  static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Returns the rows with {@code |} between values, a count that is not zero, or an SQLState. */
  static List<String> of(Connection connection, String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(sql.contains("{fn "));
      if (!statement.execute(sql)) {
        return statement.getUpdateCount() > 0
            ? List.of("COUNT " + statement.getUpdateCount())
            : List.of();
      }
      List<String> lines = new ArrayList<>();
      ResultSet rows = statement.getResultSet();
      int width = rows.getMetaData().getColumnCount();
      while (rows.next()) {
        StringJoiner line = new StringJoiner("|");
        for (int i = 1; i <= width; i++) {
          line.add(Objects.toString(rows.getString(i), "NULL").replace("\n", "\\n"));
        }
        lines.add(line.toString());
      }
      return lines;
    } catch (SQLException e) {
      return List.of("ERROR " + e.getSQLState());
    }
  }

  static List<String> sorted(Connection connection, String sql) {
    return of(connection, sql).stream().sorted().toList();
  }
}

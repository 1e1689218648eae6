package org.weftdb.compatibility;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Puts what a database answers into lines of text. */
final class Answers {
  private Answers() {}

  /** Returns the rows of all of a script's results. */
  static List<String> of(Connection db, String script) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Statement statement = db.createStatement()) {
      for (boolean hasRows = statement.execute(script);
          hasRows || statement.getUpdateCount() >= 0;
          hasRows = statement.getMoreResults()) {
        if (hasRows) {
          addRows(statement.getResultSet(), rows);
        }
      }
    }
    return rows;
  }

  /** Runs each line that is not blank or a comment, and returns it with its rows or its error. */
  static List<String> transcript(Connection db, List<String> questions) {
    List<String> transcript = new ArrayList<>();
    for (String question : statements(questions)) {
      transcript.add(question);
      try {
        of(db, question).forEach(row -> transcript.add("  " + row));
      } catch (SQLException e) {
        transcript.add("  error " + e.getSQLState());
      }
    }
    return transcript;
  }

  static List<String> statements(List<String> lines) {
    return lines.stream().filter(line -> !line.isBlank() && !line.startsWith("--")).toList();
  }

  private static void addRows(ResultSet result, List<String> rows) throws SQLException {
    while (result.next()) {
      StringJoiner row = new StringJoiner("|", "", "");
      for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
        row.add(String.valueOf(result.getString(i)).replace("\n", "\\n"));
      }
      rows.add(row.toString());
    }
  }
}

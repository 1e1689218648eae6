package org.weftdb.compatibility;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Lists the columns of the system views, the counts of {@code weft_stats}, and the settings. */
final class SystemViews {
  private static final List<String> VIEWS =
      List.of(
          "weft_stats",
          "weft_transactions",
          "weft_conflicts",
          "pg_namespace",
          "pg_tables",
          "pg_views",
          "pg_indexes",
          "pg_sequences",
          "information_schema.schemata",
          "information_schema.tables",
          "information_schema.columns",
          "information_schema.views",
          "information_schema.sequences",
          "information_schema.routines",
          "information_schema.table_constraints",
          "information_schema.key_column_usage",
          "information_schema.constraint_column_usage",
          "information_schema.referential_constraints",
          "information_schema.check_constraints");

  private SystemViews() {}

  static Facts facts() throws SQLException {
    Facts facts = new Facts();
    try (Connection db = DriverManager.getConnection("jdbc:weft:mem:");
        Statement statement = db.createStatement()) {
      for (String view : VIEWS) {
        ResultSetMetaData columns = statement.executeQuery("TABLE " + view).getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
          facts.offer(view, "has the column " + columns.getColumnLabel(i));
        }
      }
      for (String name : Answers.of(db, "SELECT name FROM weft_stats")) {
        facts.offer("weft_stats", "counts " + name);
      }
      for (String row : Answers.of(db, "SHOW ALL")) {
        facts.offer("SHOW", "knows " + row.substring(0, row.indexOf('|')));
      }
    }
    return facts;
  }
}

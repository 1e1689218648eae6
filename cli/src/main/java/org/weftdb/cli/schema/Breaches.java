package org.weftdb.cli.schema;

import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Table;

/** Finds a table's rows that break a check or a foreign key, as {@code NOT VALID} lets them. */
final class Breaches {
  private Breaches() {}

  /** Returns the name of each constraint that is broken, with the number of rows or the error. */
  static Map<String, String> of(Table table, Snapshot snapshot) throws SQLException {
    Map<String, String> conditions = new LinkedHashMap<>();
    for (Check check : table.checks()) {
      conditions.put(
          check.name(), "NOT (" + snapshot.deparser.expression(check.condition(), table) + ")");
    }
    for (ForeignKey key : table.foreignKeys()) {
      conditions.put(key.name(), orphans(table, key, snapshot.catalog.table(key.parent())));
    }
    Map<String, String> broken = new LinkedHashMap<>();
    for (Map.Entry<String, String> condition : conditions.entrySet()) {
      try {
        long rows = snapshot.count(table, condition.getValue());
        if (rows > 0) {
          broken.put(condition.getKey(), Long.toString(rows));
        }
      } catch (SQLDataException e) {
        broken.put(condition.getKey(), "at least one, with " + e.getMessage());
      }
    }
    return broken;
  }

  private static String orphans(Table table, ForeignKey key, Table parent) {
    StringJoiner present = new StringJoiner(key.matchFull() ? " OR " : " AND ", "(", ")");
    StringJoiner equal = new StringJoiner(" AND ");
    for (int i = 0; i < key.columns().size(); i++) {
      String child =
          Sql.name(table.name()) + "." + SqlNames.quote(table.column(key.columns().get(i)).name());
      present.add(child + " IS NOT NULL");
      equal.add(
          "\"the parent\"."
              + SqlNames.quote(parent.column(key.parentColumns().get(i)).name())
              + " = "
              + child);
    }
    return present
        + " AND NOT EXISTS (SELECT FROM "
        + Sql.name(parent.name())
        + " \"the parent\" WHERE "
        + equal
        + ")";
  }
}

package org.weftdb.cli.schema;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.weftdb.engine.Session;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Table;

/** Looks in a snapshot for rows that break a constraint, and indexes that differ from a table. */
public final class Audit {
  private final Snapshot snapshot;
  private final List<String> problems = new ArrayList<>();
  private long rows;
  private int constraints;

  /** Runs one. */
  public Audit(Snapshot snapshot) throws SQLException {
    this.snapshot = snapshot;
    problems.addAll(snapshot.connection.unwrap(Session.class).verify());
    for (Table table : snapshot.all(Table.class)) {
      check(table);
    }
  }

  /** Returns what is wrong, a line for each index or constraint. */
  public List<String> problems() {
    return problems;
  }

  /** Says how much was looked at. */
  public String extent() {
    List<Table> tables = snapshot.all(Table.class);
    int indexes = tables.stream().mapToInt(table -> table.indexes().size()).sum();
    return String.format(
        Locale.ROOT,
        "tables: %d, rows: %,d, indexes: %d, constraints: %d",
        tables.size(),
        rows,
        indexes,
        constraints);
  }

  private void check(Table table) throws SQLException {
    rows += snapshot.count(table, "true");
    for (Column column : table.columns()) {
      if (column.notNull()) {
        constraints++;
        long nulls = snapshot.count(table, SqlNames.quote(column.name()) + " IS NULL");
        if (nulls > 0) {
          report(table, "NOT NULL of " + column.name(), Long.toString(nulls));
        }
      }
    }
    constraints += table.checks().size() + table.foreignKeys().size();
    Breaches.of(table, snapshot).forEach((name, howMany) -> report(table, name, howMany));
  }

  private void report(Table table, String constraint, String howMany) {
    problems.add("table " + table.name() + ": rows that break " + constraint + ": " + howMany);
  }
}

package org.weftdb.cli.schema;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.weftdb.engine.Session;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.parse.Identifiers;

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
    try (Statement statement = snapshot.connection.createStatement()) {
      statement.execute(Snapshot.searchPathOf(table));
    }
    rows += count(table, "true");
    for (Column column : table.columns()) {
      if (column.notNull()) {
        expectNone(
            table, "NOT NULL of " + column.name(), Identifiers.quote(column.name()) + " IS NULL");
      }
    }
    for (Check check : table.checks()) {
      expectNone(table, check.name(), "NOT (" + check.condition() + ")");
    }
    for (ForeignKey key : table.foreignKeys()) {
      expectNone(table, key.name(), orphans(table, key));
    }
  }

  private static String orphans(Table table, ForeignKey key) {
    StringJoiner present = new StringJoiner(key.matchFull() ? " OR " : " AND ", "(", ")");
    StringJoiner equal = new StringJoiner(" AND ");
    for (int i = 0; i < key.columns().size(); i++) {
      String child = Sql.name(table.name()) + "." + Identifiers.quote(key.columns().get(i));
      present.add(child + " IS NOT NULL");
      equal.add("\"the parent\"." + Identifiers.quote(key.parentColumns().get(i)) + " = " + child);
    }
    return present
        + " AND NOT EXISTS (SELECT FROM "
        + Sql.name(key.parent())
        + " \"the parent\" WHERE "
        + equal
        + ")";
  }

  private void expectNone(Table table, String constraint, String breach) throws SQLException {
    constraints++;
    long found = count(table, breach);
    if (found > 0) {
      problems.add("table " + table.name() + ": rows that break " + constraint + ": " + found);
    }
  }

  private long count(Table table, String condition) throws SQLException {
    try (Statement statement = snapshot.connection.createStatement();
        ResultSet result =
            statement.executeQuery(
                "SELECT count(*) FROM " + Sql.name(table.name()) + " WHERE " + condition)) {
      result.next();
      return result.getLong(1);
    }
  }
}

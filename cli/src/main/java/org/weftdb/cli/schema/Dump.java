package org.weftdb.cli.schema;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.weftdb.cli.text.Ticker;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;

/** Writes a snapshot as a script: types and tables, then rows, then what is quicker added after. */
public final class Dump {
  private static final int ROWS_PER_INSERT = 500;
  private static final int CHARS_PER_INSERT = 1 << 20;
  private static final Pattern BARE = Pattern.compile("\\d[\\d.]*");

  private enum Progress {
    AWAITS_ITS_USES,
    HAS_PLACEHOLDER,
    CREATED
  }

  private final Snapshot snapshot;
  private final Definitions definitions;
  private final Writer out;
  private final PrintWriter notes;
  private final Ticker ticker;

  /** Makes one. */
  public Dump(Snapshot snapshot, Writer out, PrintWriter notes) {
    this.snapshot = snapshot;
    this.definitions = new Definitions(snapshot.catalog, snapshot.deparser);
    this.out = out;
    this.notes = notes;
    this.ticker = new Ticker(notes, "dumped");
  }

  /** Writes the script. */
  public void write() throws SQLException, IOException {
    out.write("-- A dump of a Weft database, for Weft or PostgreSQL.\n");
    out.write("SET client_encoding = 'UTF8';\nSET standard_conforming_strings = on;\n\n");
    List<Table> tables = snapshot.all(Table.class);
    create(snapshot.all(Schema.class));
    create(snapshot.all(EnumType.class));

    create(
        snapshot.all(Sequence.class).stream()
            .filter(sequence -> !snapshot.catalog.isIdentity(sequence))
            .toList());
    create(tables);
    for (Table table : tables) {
      write(definitions.lateDefaults(table));
      rows(table);

      write(definitions.indexes(table));
    }
    for (Table table : tables) {
      write(definitions.constraints(table, broken(table)));
    }
    for (Sequence sequence : snapshot.all(Sequence.class)) {
      write(ownership(sequence));
      position(sequence);
    }
    Map<Integer, Progress> views = new HashMap<>();
    for (View view : snapshot.all(View.class)) {
      createAfterItsUses(view, views);
    }
    for (Procedure procedure : snapshot.all(Procedure.class)) {
      // Its body is checked when it is made, and names what is in it as it was written.
      Set<String> path = new LinkedHashSet<>(List.of(procedure.name().schema(), Schema.PUBLIC));
      out.write("SET search_path = " + Sql.names(List.copyOf(path)) + ";\n");
      create(List.of(procedure));
    }
    for (Entry entry : snapshot.catalog.entries()) {
      write(definitions.comments(entry));
    }
    out.write("RESET search_path;\n");
  }

  /** The catalog does not say which constraints were added {@code NOT VALID}, but the rows do. */
  private Set<String> broken(Table table) throws SQLException {
    Set<String> names = Breaches.of(table, snapshot).keySet();
    for (String name : names) {
      notes.println("table " + table.name() + ": rows break " + name + ", so it is NOT VALID");
    }
    return names;
  }

  /** Views may name each other in a circle, which one of them breaks by being made twice. */
  private void createAfterItsUses(View view, Map<Integer, Progress> views) throws IOException {
    Progress before = views.putIfAbsent(view.id(), Progress.AWAITS_ITS_USES);
    if (before == Progress.AWAITS_ITS_USES) {
      views.put(view.id(), Progress.HAS_PLACEHOLDER);
      write(List.of(definitions.placeholder(view)));
    } else if (before == null) {
      for (Entry needed : snapshot.catalog.neededBy(view)) {
        if (needed instanceof View other) {
          createAfterItsUses(other, views);
        }
      }
      if (view.isUnbound()) {
        notes.println("view " + view.name() + " has failed since an upgrade, and may not load");
      }
      boolean replaces = views.put(view.id(), Progress.CREATED) == Progress.HAS_PLACEHOLDER;
      write(List.of(definitions.view(view, replaces)));
    }
  }

  private void create(List<? extends Entry> entries) throws IOException {
    for (Entry entry : entries) {
      if (!entry.name().equals(Schema.nameOf(Schema.PUBLIC))) {
        write(List.of(definitions.create(entry)));
      }
    }
  }

  private void write(List<String> statements) throws IOException {
    if (!statements.isEmpty()) {
      out.write(String.join(";\n", statements) + ";\n\n");
    }
  }

  private List<String> ownership(Sequence sequence) {
    ObjectAddress owner = sequence.owner();
    if (owner == null || snapshot.catalog.isIdentity(sequence)) {
      return List.of();
    }
    Table table = snapshot.catalog.table(owner.entry());
    return List.of(
        "ALTER SEQUENCE %s OWNED BY %s.%s"
            .formatted(
                Sql.name(sequence.name()),
                Sql.name(table.name()),
                SqlNames.quote(table.column(owner.number()).name())));
  }

  private void position(Sequence sequence) throws SQLException, IOException {
    try (Statement statement = snapshot.connection.createStatement();
        ResultSet state =
            statement.executeQuery(
                "SELECT last_value, is_called FROM " + Sql.name(sequence.name()))) {
      state.next();
      if (state.getBoolean(2) || state.getLong(1) != sequence.start()) {
        write(
            List.of(
                "SELECT setval("
                    + Sql.string(Sql.name(sequence.name()))
                    + ", "
                    + state.getLong(1)
                    + ", "
                    + state.getBoolean(2)
                    + ")"));
      }
    }
  }

  private void rows(Table table) throws SQLException, IOException {
    List<Column> columns =
        table.columns().stream()
            .filter(column -> column.generation() != Column.Generation.STORED)
            .toList();
    String names = Sql.names(Column.names(columns));
    boolean overrides =
        columns.stream()
            .anyMatch(column -> column.generation() == Column.Generation.IDENTITY_ALWAYS);
    String insert = "INSERT INTO " + Sql.name(table.name());
    String head =
        insert + " (" + names + ")" + (overrides ? " OVERRIDING SYSTEM VALUE" : "") + " VALUES\n";
    List<String> values = new ArrayList<>();
    try (Statement statement = snapshot.connection.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT " + names + " FROM " + Sql.name(table.name()))) {
      long chars = 0;
      for (boolean more = rows.next(); more; ticker.tick()) {
        String row = row(rows, columns);
        values.add(row);
        chars += row.length();
        more = rows.next();
        if (!more
            || columns.isEmpty()
            || values.size() == ROWS_PER_INSERT
            || chars > CHARS_PER_INSERT) {
          write(
              List.of(
                  columns.isEmpty()
                      ? insert + " DEFAULT VALUES"
                      : head + String.join(",\n", values)));
          values.clear();
          chars = 0;
        }
      }
    }
  }

  private static String row(ResultSet rows, List<Column> columns) throws SQLException {
    StringJoiner row = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < columns.size(); i++) {
      String text = rows.getString(i + 1);
      // Anything in quotes is read as its column's type, which a bare -0 or NaN would not be.
      boolean bare =
          text != null && columns.get(i).type().kind().isExact() && BARE.matcher(text).matches();
      row.add(text == null ? "NULL" : bare ? text : Sql.string(text));
    }
    return row.toString();
  }
}

package org.weftdb.cli.schema;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.Ticker;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;

/** Writes a snapshot as a script: types and tables, then rows, then what is quicker added after. */
public final class Dump {
  private static final int ROWS_PER_INSERT = 500;
  private static final int CHARS_PER_INSERT = 1 << 20;
  private static final Pattern BARE = Pattern.compile("\\d[\\d.]*");

  private final Snapshot snapshot;
  private final Definitions definitions;
  private final Writer out;
  private final PrintWriter notes;
  private final Ticker ticker;
  private String searchPath = "";

  /** Makes one. */
  public Dump(Snapshot snapshot, Writer out, PrintWriter notes) {
    this.snapshot = snapshot;
    this.definitions = new Definitions(snapshot.catalog);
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
    Set<@Nullable QualifiedName> identities = new HashSet<>();
    tables.forEach(
        table ->
            table.columns().stream()
                .filter(Column::isIdentity)
                .forEach(column -> identities.add(column.sequence())));
    create(
        snapshot.all(Sequence.class).stream()
            .filter(sequence -> !identities.contains(sequence.name()))
            .toList());
    create(tables);
    for (Table table : tables) {
      write(table, definitions.lateDefaults(table));
      rows(table);
      write(table, ownership(table));
      write(table, definitions.indexes(table));
    }
    for (Table table : tables) {
      write(table, definitions.constraints(table, broken(table)));
    }
    for (Sequence sequence : snapshot.all(Sequence.class)) {
      position(sequence);
    }
    for (View view : inOrderOfUse(snapshot.all(View.class))) {
      write(view, List.of(Definitions.view(view, query(view))));
    }
    create(snapshot.all(Procedure.class));
    for (Entry entry : snapshot.catalog) {
      write(entry, definitions.comments(entry));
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

  /** A {@code WITH} item has no primary key, which a view's {@code GROUP BY} may lean on. */
  private String query(View view) {
    String rewritten = definitions.query(view);
    if (snapshot.canDefine(view, rewritten)) {
      return rewritten;
    }
    if (definitions.hasOnlyGainedColumns(view) && snapshot.canDefine(view, view.query())) {
      return view.query();
    }
    notes.println("view " + view.name() + ": what it names has changed; mend it in the dump");
    return rewritten;
  }

  private void create(List<? extends Entry> entries) throws IOException {
    for (Entry entry : entries) {
      if (!entry.name().equals(Schema.nameOf(Schema.PUBLIC))) {
        write(entry, List.of(definitions.create(entry)));
      }
    }
  }

  private void write(Entry about, List<String> statements) throws IOException {
    if (statements.isEmpty()) {
      return;
    }
    if (!(about instanceof Schema) && !Snapshot.searchPathOf(about).equals(searchPath)) {
      searchPath = Snapshot.searchPathOf(about);
      out.write(searchPath + ";\n");
    }
    out.write(Sql.withPlainOperators(String.join(";\n", statements)) + ";\n\n");
  }

  private static List<String> ownership(Table table) {
    List<String> statements = new ArrayList<>();
    for (Column column : table.columns()) {
      if (column.sequence() != null && !column.isIdentity()) {
        statements.add(
            "ALTER SEQUENCE %s OWNED BY %s.%s"
                .formatted(
                    Sql.name(column.sequence()),
                    Sql.name(table.name()),
                    SqlNames.quote(column.name())));
      }
    }
    return statements;
  }

  private void position(Sequence sequence) throws SQLException, IOException {
    try (Statement statement = snapshot.connection.createStatement();
        ResultSet state =
            statement.executeQuery(
                "SELECT last_value, is_called FROM " + Sql.name(sequence.name()))) {
      state.next();
      if (state.getBoolean(2) || state.getLong(1) != sequence.start()) {
        write(
            sequence,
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
              table,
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

  private static List<View> inOrderOfUse(List<View> views) {
    Map<QualifiedName, View> waiting = new LinkedHashMap<>();
    views.forEach(view -> waiting.put(view.name(), view));
    List<View> ordered = new ArrayList<>();
    views.forEach(view -> addAfterItsUses(view.name(), waiting, ordered));
    return ordered;
  }

  private static void addAfterItsUses(
      QualifiedName name, Map<QualifiedName, View> waiting, List<View> ordered) {
    View view = waiting.remove(name);
    if (view != null) {
      view.uses().forEach(use -> addAfterItsUses(use.relation(), waiting, ordered));
      ordered.add(view);
    }
  }
}

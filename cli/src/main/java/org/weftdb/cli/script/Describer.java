package org.weftdb.cli.script;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.weftdb.cli.schema.Definitions;
import org.weftdb.cli.schema.Snapshot;
import org.weftdb.cli.text.Failure;
import org.weftdb.engine.Session;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.error.Spelling;

/** Lists and describes what is in a database, for {@code \d} and its kin. */
final class Describer {
  private final Connection connection;
  private final PrintWriter out;

  Describer(Connection connection, PrintWriter out) {
    this.connection = connection;
    this.out = out;
  }

  void schemas(String pattern) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : matching(pattern)) {
      if (entry instanceof Schema) {
        rows.add(List.of(entry.name().name()));
      }
    }
    print(List.of("name"), rows);
  }

  /** Lists the entries of some kinds whose names match a pattern, in which * is anything. */
  void list(String pattern, String... kinds) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : matching(pattern)) {
      if (List.of(kinds).contains(entry.noun())) {
        rows.add(List.of(entry.name().schema(), entry.name().name(), entry.noun()));
      }
    }
    print(List.of("schema", "name", "type"), rows);
  }

  /** Prints the SQL that would make each entry that matches a pattern, or with none, lists all. */
  void describe(String pattern) throws SQLException {
    if (pattern.isEmpty()) {
      list("", "table", "view", "sequence");
      return;
    }
    List<Entry> found =
        matching(pattern).stream().filter(entry -> !(entry instanceof Schema)).toList();
    CatalogSnapshot catalog = Snapshot.catalog(connection);
    Definitions definitions =
        new Definitions(catalog, connection.unwrap(Session.class).deparser(catalog));
    if (found.isEmpty()) {
      String nearest =
          Spelling.nearest(pattern, catalog().stream().map(entry -> entry.name().name()).toList());
      throw new Failure(
          "nothing is named "
              + pattern
              + (nearest == null ? "" : "; perhaps you meant " + nearest));
    }
    for (Entry entry : found) {
      definitions.whole(entry).forEach(statement -> out.println(statement + ";"));
      out.println();
    }
  }

  private List<Entry> matching(String pattern) throws SQLException {
    String folded =
        pattern.contains("\"") ? pattern.replace("\"", "") : pattern.toLowerCase(Locale.ROOT);
    Predicate<String> matches =
        Pattern.compile(Pattern.quote(folded).replace("*", "\\E.*\\Q")).asMatchPredicate();
    return catalog().stream()
        .filter(
            entry ->
                pattern.isEmpty()
                    || matches.test(entry.name().name())
                    || matches.test(entry.name().toString()))
        .toList();
  }

  private List<Entry> catalog() throws SQLException {
    return Snapshot.catalog(connection).entries();
  }

  private void print(List<String> labels, List<List<String>> rows) throws SQLException {
    String sql =
        "SELECT * FROM unnest(%s) AS t (%s)"
            .formatted(
                String.join(", ", Collections.nCopies(labels.size(), "?::text[]")),
                String.join(", ", labels));
    try (PreparedStatement query = connection.prepareStatement(sql)) {
      for (int i = 0; i < labels.size(); i++) {
        int column = i;
        query.setObject(i + 1, rows.stream().map(row -> row.get(column)).toArray(String[]::new));
      }
      ResultPrinter.print(query.executeQuery(), out);
    }
  }
}

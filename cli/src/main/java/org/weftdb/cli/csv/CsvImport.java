package org.weftdb.cli.csv;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.Failure;
import org.weftdb.cli.text.TextFile;
import org.weftdb.cli.text.Ticker;
import org.weftdb.engine.SqlNames;

/** Adds a file's rows to a table, in the connection's transaction. */
public final class CsvImport {
  private final TextFile file;
  private final CsvOptions options;
  private final PrintWriter notes;

  /** Makes one. */
  public CsvImport(TextFile file, CsvOptions options, PrintWriter notes) {
    this.file = file;
    this.options = options;
    this.notes = notes;
  }

  /**
   * Inserts every row, or throws.
   *
   * @param table its name as SQL writes it
   */
  public void into(String table, Connection connection, Ticker ticker)
      throws SQLException, IOException {
    CsvLayout layout = CsvLayout.of(file, TargetColumn.allOf(table, connection), options, notes);
    Map<Integer, ValueReader> readers = new LinkedHashMap<>();
    StringJoiner names = new StringJoiner(", ");
    StringJoiner values = new StringJoiner(", ");
    for (int i = 0; i < layout.fields().size(); i++) {
      TargetColumn field = layout.fields().get(i);
      if (field == null) {
        continue;
      }
      names.add(SqlNames.quote(field.name()));
      values.add(field.isGenerated() ? "DEFAULT" : "?");
      if (field.isGenerated()) {
        notes.println(
            file.name() + ": the table computes " + field.name() + ", so its values are not read");
      } else {
        readers.put(i, new ValueReader(field, options));
      }
    }
    Set<CsvOptions.Decimal> decimals = survey(layout, readers);
    String sql =
        "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE VALUES (%s)".formatted(table, names, values);
    try (CsvRows rows = new CsvRows(file, layout, options);
        PreparedStatement insert = connection.prepareStatement(sql)) {
      for (@Nullable String[] row = rows.next(); row != null; row = rows.next()) {
        try {
          int parameter = 0;
          for (Map.Entry<Integer, ValueReader> reader : readers.entrySet()) {
            String value = row[reader.getKey()];
            insert.setString(
                ++parameter,
                value == null ? null : reader.getValue().read(value, decimals, layout.delimiter()));
          }
          insert.executeUpdate();
        } catch (IllegalArgumentException e) {
          throw rows.failure(String.valueOf(e.getMessage()));
        } catch (SQLException e) {
          throw rows.failure(Failure.describe(e));
        }
        ticker.tick();
      }
      if (rows.empty() > 0) {
        notes.println(
            file.name()
                + ": rows passed over for having no values: "
                + rows.empty()
                + "; --keep-empty imports them");
      }
    }
  }

  /** Shows each reader its column, and returns the decimal marks of the whole file. */
  private Set<CsvOptions.Decimal> survey(CsvLayout layout, Map<Integer, ValueReader> readers)
      throws IOException {
    try (CsvRows rows = new CsvRows(file, layout, options)) {
      for (@Nullable String[] row = rows.next(); row != null; row = rows.next()) {
        for (Map.Entry<Integer, ValueReader> reader : readers.entrySet()) {
          String value = row[reader.getKey()];
          if (value != null) {
            reader.getValue().observe(value);
          }
        }
      }
    }
    Set<CsvOptions.Decimal> decimals = EnumSet.noneOf(CsvOptions.Decimal.class);
    readers.values().forEach(reader -> decimals.addAll(reader.decimals()));
    return decimals;
  }
}

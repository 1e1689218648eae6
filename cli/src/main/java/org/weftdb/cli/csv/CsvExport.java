package org.weftdb.cli.csv;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.Ticker;

/** Writes rows as CSV: a header, line feeds, nothing for NULL and two quotes for empty text. */
public final class CsvExport {
  /** A reader may split at any of these, whichever one was written. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^\\s|\\s$|^$");

  private final char delimiter;
  private final boolean raw;

  /** Makes one. Unless {@code raw}, no value can become a formula in a spreadsheet. */
  public CsvExport(char delimiter, boolean raw) {
    this.delimiter = delimiter;
    this.raw = raw;
  }

  /** Writes a whole result. */
  public void write(ResultSet rows, Writer out, Ticker ticker, PrintWriter notes)
      throws SQLException, IOException {
    ResultSetMetaData columns = rows.getMetaData();
    int count = columns.getColumnCount();
    for (int i = 1; i <= count; i++) {
      out.append(field(columns.getColumnLabel(i), false)).append(i < count ? delimiter : '\n');
    }
    long empty = 0;
    while (rows.next()) {
      boolean allNull = true;
      for (int i = 1; i <= count; i++) {
        String value = rows.getString(i);
        allNull &= value == null;
        out.append(field(value, columns.isSigned(i))).append(i < count ? delimiter : '\n');
      }
      empty += allNull ? 1 : 0;
      ticker.tick();
    }
    if (empty > 0) {
      notes.println("rows of NULLs alone: " + empty + "; import takes them with --keep-empty");
    }
  }

  private String field(@Nullable String value, boolean number) {
    if (value == null) {
      return "";
    }
    boolean finite = number && !value.endsWith("Infinity");
    String text = raw || finite ? value : Formulas.guard(value);
    return text.indexOf(delimiter) >= 0 || NEEDS_QUOTES.matcher(text).find()
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}

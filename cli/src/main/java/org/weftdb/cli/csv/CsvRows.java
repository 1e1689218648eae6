package org.weftdb.cli.csv;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.Failure;
import org.weftdb.cli.text.TextFile;

/** One pass over the rows of a file, each checked against the header. */
final class CsvRows implements Closeable {
  private final TextFile file;
  private final CsvLayout layout;
  private final boolean keepEmpty;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long line;
  private long empty;

  CsvRows(TextFile file, CsvLayout layout, CsvOptions options) throws IOException {
    this.file = file;
    this.layout = layout;
    this.keepEmpty = options.keepEmpty;
    BufferedReader in = new BufferedReader(file.reader());
    for (int i = 0; i < layout.linesAbove(); i++) {
      in.readLine();
    }
    parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(layout.delimiter())
            .setIgnoreSurroundingSpaces(layout.padded())
            .setNullString(options.nullText)
            // This is what has the parser tell a null from the same text in quotes.
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get()
            .parse(in);
    records = parser.iterator();
  }

  /** Returns the next row, with a value for each of the layout's fields, or null after the last. */
  @Nullable String @Nullable [] next() {
    for (@Nullable String[] row = read(); row != null; row = read()) {
      if (!isEmpty(row)) {
        return checked(row);
      }
      // A blank line is a row only where a row has one value.
      if (row.length > 1 || layout.fields().size() == 1) {
        if (keepEmpty) {
          return Arrays.copyOf(row, layout.fields().size());
        }
        empty++;
      }
    }
    return null;
  }

  /** Returns how many rows have been passed over for having no values. */
  long empty() {
    return empty;
  }

  /** Makes the error for the row last read. */
  Failure failure(String message) {
    return Failure.at(file.name(), line, message);
  }

  private @Nullable String @Nullable [] read() {
    line = layout.linesAbove() + parser.getCurrentLineNumber() + 1;
    try {
      return records.hasNext() ? records.next().values() : null;
    } catch (UncheckedIOException e) {
      throw failure(
          "a value in quotes does not end at a delimiter; a quote within one is written twice");
    }
  }

  private boolean isEmpty(@Nullable String[] row) {
    if (layout.fields().size() == 1) {
      return row.length == 1 && row[0] == null;
    }
    return Arrays.stream(row)
        .allMatch(value -> value == null || (row.length == 1 && value.isBlank()));
  }

  private @Nullable String[] checked(@Nullable String[] row) {
    List<@Nullable TargetColumn> fields = layout.fields();
    int headings = 0;
    int named = 0;
    for (int i = 0; i < Math.max(row.length, fields.size()); i++) {
      TargetColumn field = i < fields.size() ? fields.get(i) : null;
      String value = i < row.length ? row[i] : null;
      if (field == null ? value != null && !value.isBlank() : i >= row.length) {
        throw failure(
            i < fields.size() && field == null
                ? "the value \"" + value + "\" has no column in the header"
                : "expected "
                    + fields.size()
                    + " values, but there are "
                    + row.length
                    + "; is a value missing its quotes, or is --delimiter needed?");
      }
      named += field == null ? 0 : 1;
      headings += field != null && field.name().equalsIgnoreCase(value) ? 1 : 0;
    }
    if (named > 1 && headings == named) {
      throw failure("this is a header, where a row should be");
    }
    return Arrays.copyOf(row, fields.size());
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}

package org.weftdb.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.Failure;
import org.weftdb.cli.text.TextFile;
import org.weftdb.sql.error.Spelling;

/**
 * Where a file's rows start and what is in them. The header is the line, near the top, that names
 * the most columns of the table under any of the usual delimiters.
 *
 * @param linesAbove the lines before the first row, the header among them
 * @param padded whether spaces around values are for looks, as they are in the header
 * @param fields what each value of a row is for; null under an empty cell of the header
 */
record Layout(char delimiter, int linesAbove, boolean padded, List<@Nullable Field> fields) {
  private static final int LINES_SEARCHED = 50;
  private static final String DELIMITERS = ",;\t|";

  private record Line(int number, char delimiter, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    long matches(List<Field> table) {
      return cells.stream().filter(cell -> Field.named(cell, table) != null).count();
    }
  }

  static Layout of(TextFile file, List<Field> table, CsvOptions options, PrintWriter notes)
      throws IOException {
    List<Line> lines = top(file, options);
    if (lines.isEmpty()) {
      throw new Failure(file.name() + ": there is nothing in it to import");
    }
    if (options.noHeader) {
      Line first =
          lines.stream()
              .filter(line -> line.cells.size() == table.size())
              .findFirst()
              .orElse(lines.get(0));
      return new Layout(first.delimiter, options.skip, false, new ArrayList<>(table));
    }
    Line header = Collections.max(lines, Comparator.comparingLong(line -> line.matches(table)));
    if (header.matches(table) == 0) {
      throw Failure.at(
          file.name(),
          header.number,
          "no line names the table's columns ("
              + String.join(", ", names(table))
              + "); if there is no header, use --no-header");
    }
    List<@Nullable Field> fields = fields(file, header, table);
    for (Line above : lines) {
      if (above.number < header.number && above.delimiter == header.delimiter) {
        passOver(file, above, header, notes);
      }
    }
    boolean padded = header.cells.stream().anyMatch(cell -> !cell.equals(cell.strip()));
    return new Layout(header.delimiter, header.number, padded, fields);
  }

  private static void passOver(TextFile file, Line above, Line header, PrintWriter notes) {
    if (above.filled() >= header.filled()) {
      throw Failure.at(
          file.name(),
          above.number,
          "this could be a row, above the header on line "
              + header.number
              + "; use --skip "
              + (header.number - 1)
              + " to pass over it, or --no-header");
    }
    if (above.filled() > 0) {
      notes.println(file.name() + ":" + above.number + ": passed over, as it is above the header");
    }
  }

  private static List<@Nullable Field> fields(TextFile file, Line header, List<Field> table) {
    List<@Nullable Field> fields = new ArrayList<>();
    for (String cell : header.cells) {
      Field field = cell.isBlank() ? null : Field.named(cell, table);
      if (field == null && !cell.isBlank()) {
        String nearest = Spelling.nearest(cell.strip(), names(table));
        throw Failure.at(
            file.name(),
            header.number,
            "the table has no column \""
                + cell.strip()
                + "\"; "
                + (nearest == null
                    ? "it has " + String.join(", ", names(table))
                    : "perhaps you meant " + nearest));
      }
      if (field != null && fields.contains(field)) {
        throw Failure.at(
            file.name(), header.number, "the column " + field.name() + " is named twice");
      }
      fields.add(field);
    }
    return fields;
  }

  private static List<String> names(List<Field> table) {
    return table.stream().map(Field::name).toList();
  }

  /** Returns each of the first lines that is not blank, as each delimiter splits it. */
  private static List<Line> top(TextFile file, CsvOptions options) throws IOException {
    String delimiters = options.delimiter == null ? DELIMITERS : options.delimiter.toString();
    List<Line> lines = new ArrayList<>();
    try (BufferedReader in = new BufferedReader(file.reader())) {
      List<String> texts = in.lines().skip(options.skip).limit(LINES_SEARCHED).toList();
      for (int i = 0; i < texts.size(); i++) {
        for (int d = 0; d < delimiters.length() && !texts.get(i).isBlank(); d++) {
          lines.add(
              new Line(
                  options.skip + i + 1,
                  delimiters.charAt(d),
                  split(texts.get(i), delimiters.charAt(d))));
        }
      }
    }
    return lines;
  }

  private static List<String> split(String line, char delimiter) throws IOException {
    CSVFormat lenient =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, lenient)) {
      CSVRecord cells = parser.iterator().next();
      // A space before a quote hides it from the parser.
      return cells.stream().map(cell -> cell.replaceFirst("^( +)\"(.*)\" *$", "$1$2")).toList();
    }
  }
}

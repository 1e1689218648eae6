package org.weftdb.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.TextFile;

/**
 * A line near the top of a file, as one delimiter splits it.
 *
 * @param lastNumber where it ends, which is later than {@code number} if quotes hold line breaks
 */
record CsvLine(int number, int lastNumber, char delimiter, List<String> cells, CsvOptions options) {
  private static final int LINES_SEARCHED = 50;
  private static final String DELIMITERS = ",;\t|";

  /** Returns each of the first lines that is not blank, under each delimiter that may be meant. */
  static List<CsvLine> topOf(TextFile file, CsvOptions options) throws IOException {
    List<String> texts;
    try (BufferedReader in = new BufferedReader(file.reader())) {
      texts = in.lines().skip(options.skip).limit(2 * LINES_SEARCHED).toList();
    }
    String delimiters = options.delimiter == null ? DELIMITERS : options.delimiter.toString();
    List<CsvLine> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(texts.size(), LINES_SEARCHED); i++) {
      String rest = String.join("\n", texts.subList(i, texts.size()));
      for (int d = 0; d < delimiters.length() && !texts.get(i).isBlank(); d++) {
        lines.add(first(rest, options.skip + i + 1, delimiters.charAt(d), options));
      }
    }
    return lines;
  }

  private static CsvLine first(String text, int number, char delimiter, CsvOptions options)
      throws IOException {
    CSVFormat lenient =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, lenient)) {
      // A space before a quote hides it from the parser.
      List<String> cells =
          parser.iterator().next().stream()
              .map(cell -> cell.replaceFirst("^( +)\"(.*)\" *$", "$1$2"))
              .toList();
      int breaks = (int) String.join("", cells).chars().filter(c -> c == '\n').count();
      return new CsvLine(number, number + breaks, delimiter, cells, options);
    }
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** Counts the cells that name a column. */
  long matches(List<TargetColumn> table) {
    return cells.stream().filter(cell -> field(cell, table) != null).count();
  }

  /** Returns the column that a cell of a header names, with or without the guard of an export. */
  @Nullable TargetColumn field(String cell, List<TargetColumn> table) {
    TargetColumn field = options.raw ? null : TargetColumn.named(Formulas.unguard(cell), table);
    return field != null ? field : TargetColumn.named(cell, table);
  }

  boolean couldBeRowOf(List<@Nullable TargetColumn> fields) {
    if (cells.size() != fields.size()) {
      return false;
    }
    for (int i = 0; i < cells.size(); i++) {
      TargetColumn field = fields.get(i);
      String cell = cells.get(i).strip();
      if (field != null
          && field.isNumber()
          && !cell.equals(options.nullText)
          && !Numerals.isNumeral(cell)) {
        return false;
      }
    }
    return true;
  }
}

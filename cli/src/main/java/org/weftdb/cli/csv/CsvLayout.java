package org.weftdb.cli.csv;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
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
record CsvLayout(
    char delimiter, int linesAbove, boolean padded, List<@Nullable TargetColumn> fields) {
  static CsvLayout of(
      TextFile file, List<TargetColumn> table, CsvOptions options, PrintWriter notes)
      throws IOException {
    List<CsvLine> lines = CsvLine.topOf(file, options);
    if (lines.isEmpty()) {
      throw new Failure(file.name() + ": there is nothing in it to import");
    }
    if (options.noHeader) {
      return withoutHeader(file, lines, table, options);
    }
    CsvLine header = Collections.max(lines, Comparator.comparingLong(line -> line.matches(table)));
    if (header.matches(table) == 0) {
      throw Failure.at(
          file.name(),
          header.number(),
          "no line names the table's columns ("
              + String.join(", ", names(table))
              + "); if there is no header, use --no-header");
    }
    List<@Nullable TargetColumn> fields = fields(file, header, table);
    for (CsvLine above : lines) {
      if (above.number() < header.number() && above.delimiter() == header.delimiter()) {
        passOver(file, above, header, notes);
      }
    }
    boolean padded =
        header.cells().stream()
            .anyMatch(cell -> !cell.equals(cell.strip()) && !names(table).contains(cell));
    return new CsvLayout(header.delimiter(), header.lastNumber(), padded, fields);
  }

  /** Rows may have a value for each column, or leave out those that the table computes. */
  private static CsvLayout withoutHeader(
      TextFile file, List<CsvLine> lines, List<TargetColumn> table, CsvOptions options) {
    List<CsvLayout> fitting = new ArrayList<>();
    List<TargetColumn> given = table.stream().filter(field -> !field.isGenerated()).toList();
    for (List<TargetColumn> fields : new LinkedHashSet<>(List.of(table, given))) {
      for (CsvLine line : lines) {
        if (line.number() == lines.get(0).number() && line.cells().size() == fields.size()) {
          fitting.add(
              new CsvLayout(line.delimiter(), options.skip, false, new ArrayList<>(fields)));
        }
      }
    }
    List<CsvLayout> likely = fitting.stream().filter(layout -> layout.suits(lines)).toList();
    if (likely.size() > 1 && likely.stream().anyMatch(layout -> layout.fields.size() > 1)) {
      throw Failure.at(
          file.name(),
          lines.get(0).number(),
          "the values could be separated by "
              + likely.stream().map(CsvLayout::delimiterName).collect(Collectors.joining(" or by "))
              + "; use --delimiter");
    }
    if (fitting.isEmpty()) {
      return new CsvLayout(lines.get(0).delimiter(), options.skip, false, new ArrayList<>(table));
    }
    return likely.isEmpty() ? fitting.get(0) : likely.get(0);
  }

  /**
   * Whether each of the first rows has as many values as it should, and numbers where it should.
   */
  private boolean suits(List<CsvLine> lines) {
    int read = 0;
    for (CsvLine line : lines) {
      if (line.delimiter() == delimiter && line.number() > read) {
        read = line.lastNumber();
        if (line.filled() > 0 && !line.couldBeRowOf(fields)) {
          return false;
        }
      }
    }
    return true;
  }

  private String delimiterName() {
    return delimiter == '\t' ? "tabs" : "'" + delimiter + "'";
  }

  private static void passOver(TextFile file, CsvLine above, CsvLine header, PrintWriter notes) {
    if (above.filled() >= header.filled()) {
      throw Failure.at(
          file.name(),
          above.number(),
          "this could be a row, above the header on line "
              + header.number()
              + "; use --skip "
              + (header.number() - 1)
              + " to pass over it, or --no-header");
    }
    if (above.filled() > 0) {
      notes.println(
          file.name() + ":" + above.number() + ": passed over, as it is above the header");
    }
  }

  private static List<@Nullable TargetColumn> fields(
      TextFile file, CsvLine header, List<TargetColumn> table) {
    List<@Nullable TargetColumn> fields = new ArrayList<>();
    for (String cell : header.cells()) {
      TargetColumn field = cell.isBlank() ? null : header.field(cell, table);
      if (field == null && !cell.isBlank()) {
        String nearest = Spelling.nearest(cell.strip(), names(table));
        throw Failure.at(
            file.name(),
            header.number(),
            "the table has no column \""
                + cell.strip()
                + "\"; "
                + (nearest == null
                    ? "it has " + String.join(", ", names(table))
                    : "perhaps you meant " + nearest));
      }
      if (field != null && fields.contains(field)) {
        throw Failure.at(
            file.name(), header.number(), "the column " + field.name() + " is named twice");
      }
      fields.add(field);
    }
    return fields;
  }

  private static List<String> names(List<TargetColumn> table) {
    return table.stream().map(TargetColumn::name).toList();
  }
}

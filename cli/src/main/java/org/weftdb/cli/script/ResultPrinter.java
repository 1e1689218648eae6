package org.weftdb.cli.script;

import java.io.PrintWriter;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jline.utils.WCWidth;
import org.weftdb.cli.text.Failure;

/** Prints a result as a table. The first rows decide the widths, so that any number can follow. */
final class ResultPrinter {
  private static final int MEASURED_ROWS = 1000;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");

  private final PrintWriter out;
  private final int[] widths;
  private final boolean[] numeric;

  private ResultPrinter(PrintWriter out, int columns) {
    this.out = out;
    this.widths = new int[columns];
    this.numeric = new boolean[columns];
  }

  static void print(ResultSet result, PrintWriter out) throws SQLException {
    ResultSetMetaData columns = result.getMetaData();
    ResultPrinter grid = new ResultPrinter(out, columns.getColumnCount());
    List<List<String>> heading = new ArrayList<>();
    for (int i = 0; i < grid.widths.length; i++) {
      heading.add(grid.cell(i, columns.getColumnLabel(i + 1), true));
      grid.numeric[i] = columns.isSigned(i + 1);
    }
    List<List<List<String>>> first = new ArrayList<>();
    while (first.size() < MEASURED_ROWS && result.next()) {
      first.add(grid.row(result, true));
    }
    grid.write(heading);
    out.println(
        Arrays.stream(grid.widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(Collectors.joining("+")));
    first.forEach(grid::write);
    long count = first.size();
    for (; count >= MEASURED_ROWS && result.next(); count++) {
      grid.write(grid.row(result, false));
      if (count % MEASURED_ROWS == 0 && out.checkError()) {
        throw new Failure("the output cannot be written");
      }
    }
    out.println("(" + count + (count == 1 ? " row)" : " rows)"));
    out.println();
  }

  private List<List<String>> row(ResultSet result, boolean measured) throws SQLException {
    List<List<String>> cells = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      cells.add(cell(i, Objects.toString(result.getString(i + 1), ""), measured));
    }
    return cells;
  }

  /** Returns a value's lines, with nothing in them that a terminal would act on. */
  private List<String> cell(int column, String value, boolean measured) {
    String shown =
        CONTROL
            .matcher(value)
            .replaceAll(
                c ->
                    c.group().equals("\t")
                        ? " "
                        : "\\\\x%02X".formatted((int) c.group().charAt(0)));
    List<String> lines = List.of(shown.split("\n", -1));
    if (measured) {
      lines.forEach(line -> widths[column] = Math.max(widths[column], width(line)));
    }
    return lines;
  }

  private void write(List<List<String>> cells) {
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int y = 0; y < height; y++) {
      StringJoiner line = new StringJoiner(" | ", " ", "");
      for (int x = 0; x < widths.length; x++) {
        String text = y < cells.get(x).size() ? cells.get(x).get(y) : "";
        String padding = " ".repeat(Math.max(0, widths[x] - width(text)));
        line.add(numeric[x] ? padding + text : text + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static int width(String text) {
    return text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
  }
}

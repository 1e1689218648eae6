package org.weftdb.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Rows in aligned columns: the first to the left, and the others to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Makes one with a heading. */
  public TextTable(String... heading) {
    this(List.of(heading));
  }

  /** Makes one with a heading that has been put together. */
  public TextTable(List<String> heading) {
    add(heading);
  }

  /** Adds a row, which may be short. */
  public void add(String... cells) {
    add(List.of(cells));
  }

  /** Adds a row that has been put together. */
  public void add(List<String> cells) {
    rows.add(List.copyOf(cells));
  }

  List<List<String>> rows() {
    return rows;
  }

  /** Formats a number the same way in every locale. */
  public static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** Formats a fraction in per cent. */
  public static String percent(double fraction, int decimals) {
    return number(100 * fraction, decimals) + "%";
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        text.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
      }
      text.append(System.lineSeparator());
    }
    return text.toString();
  }
}

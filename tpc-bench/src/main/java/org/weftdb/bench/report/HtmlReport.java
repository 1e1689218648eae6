package org.weftdb.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.weftdb.bench.tpcc.Measurement;

/** A run's results as one page that needs nothing else. */
public final class HtmlReport {
  private static final int CAUSES_SHOWN = 3;
  private static final Svg.Measure THROUGHPUT =
      new Svg.Measure(
          "Commits a second", Measurement::commitsPerSecond, value -> TextTable.number(value, 0));
  private static final Svg.Measure ABORTS =
      new Svg.Measure(
          "Attempts aborted", Measurement::abortRate, value -> TextTable.percent(value, 2));
  private static final Svg.Measure MEDIAN =
      new Svg.Measure(
          "Median latency, ms", Measurement::p50Millis, value -> TextTable.number(value, 2));
  private static final Svg.Measure TAIL =
      new Svg.Measure(
          "99th percentile, ms", Measurement::p99Millis, value -> TextTable.number(value, 2));
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <title>Weft benchmark</title>
      <style>
      body { font: 15px/1.45 sans-serif; color: #222; max-width: 980px; margin: 2em auto; padding: 0 1em }
      svg { max-width: 100% }
      table { border-collapse: collapse; display: block; overflow-x: auto }
      th, td { padding: 3px 10px; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap }
      th:first-child, td:first-child { text-align: left }
      .wrong { color: #b00020; font-weight: bold }
      </style>
      """;

  private final TpccReport report;
  private final List<Measurement> main;
  private final StringBuilder page = new StringBuilder(HEAD);

  private HtmlReport(TpccReport report) {
    this.report = report;
    this.main = where(result -> atMainWarehouses(result) && atMainTerminals(result));
  }

  /** Returns the page. */
  public static String page(TpccReport report) {
    return new HtmlReport(report).write();
  }

  /** Returns the page's first chart, as an SVG file. */
  public static String chart(TpccReport report) {
    return new HtmlReport(report).mainChart();
  }

  private String mainChart() {
    return Svg.bars(withoutSteps(), THROUGHPUT, ABORTS);
  }

  private List<Measurement> withoutSteps() {
    return main.stream().filter(result -> !result.name().contains("(+")).toList();
  }

  private String write() {
    element("h1", report.benchmark());
    element(
        "p",
        "Warehouses: %d, terminals: %d. Every database is serializable. A protocol as published has conflicts by row, and nobody waits."
            .formatted(report.plan().scale().warehouses(), report.plan().terminals()));
    report
        .problems()
        .forEach(
            problem -> page.append("<p class=wrong>").append(Svg.escape(problem)).append("</p>\n"));
    element("h2", "Throughput, aborts and latency");
    page.append(mainChart()).append(Svg.bars(withoutSteps(), MEDIAN, TAIL));
    sweep("terminals", Measurement::terminals, where(this::atMainWarehouses));
    sweep("warehouses", Measurement::warehouses, where(this::atMainTerminals));
    contributions();
    abortsByTransaction();
    causes();
    element("h2", "All figures");
    table(report.table());
    element("h2", "Method");
    element("p", report.method());
    element(
        "p",
        report.results().stream()
            .map(Measurement::product)
            .distinct()
            .collect(Collectors.joining("; ")));
    element("code", report.command());
    return page.append("</html>\n").toString();
  }

  private void sweep(String axis, ToLongFunction<Measurement> size, List<Measurement> results) {
    Map<String, Long> points =
        results.stream().collect(Collectors.groupingBy(Measurement::name, Collectors.counting()));
    List<Measurement> swept =
        results.stream().filter(result -> points.getOrDefault(result.name(), 0L) > 1).toList();
    if (!swept.isEmpty()) {
      element("h2", "Against " + axis);
      for (Svg.Measure measure : List.of(THROUGHPUT, ABORTS, MEDIAN, TAIL)) {
        page.append(Svg.lines(swept, axis, size, measure));
      }
    }
  }

  private void contributions() {
    List<String> stepped =
        main.stream()
            .map(Measurement::name)
            .filter(name -> name.contains(" (+"))
            .map(HtmlReport::protocol)
            .toList();
    if (!stepped.isEmpty()) {
      element("h2", "What columns, late adds and waits contribute");
      element(
          "p", "Each step keeps those before it. The last adds waits, which gives the defaults.");
      page.append(
          Svg.bars(
              main.stream().filter(result -> stepped.contains(protocol(result.name()))).toList(),
              THROUGHPUT,
              ABORTS));
    }
  }

  private static String protocol(String name) {
    return name.replaceFirst(" \\(.*", "");
  }

  private void abortsByTransaction() {
    element("h2", "Attempts aborted, by transaction");
    TextTable table =
        new TextTable("", "new order", "payment", "order status", "delivery", "stock level");
    for (Measurement result : main) {
      List<String> cells = new ArrayList<>(List.of(result.name()));
      for (Measurement.Share share : result.transactions()) {
        cells.add(
            TextTable.percent(
                (double) share.aborts()
                    / Math.max(1, share.commits() + share.rollbacks() + share.aborts()),
                2));
      }
      table.add(cells);
    }
    table(table);
  }

  private void causes() {
    element("h2", "Aborts and waits, by cause");
    element(
        "p",
        "The worst places in weft_conflicts, which keeps only the hottest keys. The warm-up counts too.");
    TextTable table = new TextTable("", "where", "columns", "aborts", "waits");
    for (Measurement result : main) {
      result.causes().stream()
          .limit(CAUSES_SHOWN)
          .forEach(
              cause ->
                  table.add(
                      result.name(),
                      cause.relation(),
                      firstFew(cause.columns()),
                      TextTable.number((double) cause.aborts(), 0),
                      TextTable.number((double) cause.waits(), 0)));
    }
    table(table);
  }

  private static String firstFew(String names) {
    return names.replaceFirst("^((?:[^,]+,){3}).+", "$1 …");
  }

  private void table(TextTable table) {
    page.append("<table>\n");
    String tag = "th";
    for (List<String> row : table.rows()) {
      page.append("<tr>");
      for (String cell : row) {
        element(tag, cell);
      }
      tag = "td";
    }
    page.append("</table>\n");
  }

  private void element(String tag, String text) {
    page.append('<')
        .append(tag)
        .append('>')
        .append(Svg.escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private List<Measurement> where(Predicate<Measurement> test) {
    return report.results().stream().filter(test).toList();
  }

  private boolean atMainWarehouses(Measurement result) {
    return result.warehouses() == report.plan().scale().warehouses();
  }

  private boolean atMainTerminals(Measurement result) {
    return result.terminals() == report.plan().terminals();
  }
}

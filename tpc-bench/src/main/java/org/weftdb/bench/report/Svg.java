package org.weftdb.bench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.weftdb.bench.tpcc.Measurement;

/** Draws charts as SVG that needs no script, font or style sheet. */
final class Svg {
  private static final int WIDTH = 470;
  private static final int ROW = 22;
  private static final int TOP = 34;
  private static final int LABELS = 165;
  private static final String WEFT = "#1f6fb2";
  private static final String WEAKENED = "#9cc3e3";
  private static final String PEER = "#8a8f98";
  private static final List<String> SERIES =
      List.of(
          "#1f6fb2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#8a8f98",
          "#7b4f9d");

  /** One figure of each measurement, and how to write it. */
  record Measure(String title, ToDoubleFunction<Measurement> of, DoubleFunction<String> text) {}

  private Svg() {}

  /** Draws a bar for each measurement, in a panel for each measure. */
  static String bars(List<Measurement> results, Measure... measures) {
    StringBuilder svg = new StringBuilder();
    for (int row = 0; row < results.size(); row++) {
      svg.append(text(LABELS - 8, TOP + row * ROW + 12, "end", results.get(row).name()));
    }
    int panel = WIDTH - LABELS;
    for (int i = 0; i < measures.length; i++) {
      Measure measure = measures[i];
      int left = LABELS + i * panel;
      double most = Math.max(results.stream().mapToDouble(measure.of).max().orElse(0), 1e-9);
      svg.append(title(left, measure.title));
      for (int row = 0; row < results.size(); row++) {
        String name = results.get(row).name();
        double value = measure.of.applyAsDouble(results.get(row));
        int length = (int) Math.ceil((panel - 75) * value / most);
        String colour = !name.startsWith("weft") ? PEER : name.endsWith(")") ? WEAKENED : WEFT;
        svg.append(
            format(
                "<rect x='%d' y='%d' width='%d' height='16' fill='%s'/>",
                left, TOP + row * ROW, length, colour));
        svg.append(
            text(left + length + 5, TOP + row * ROW + 12, "start", measure.text.apply(value)));
      }
    }
    return frame(LABELS + measures.length * panel, TOP + results.size() * ROW + 6, svg);
  }

  /** Draws a line for each database, against a size whose values are evenly spaced. */
  static String lines(
      List<Measurement> results, String axis, ToLongFunction<Measurement> size, Measure measure) {
    int left = 62;
    int right = WIDTH - 185;
    int bottom = 230;
    List<Long> sizes = results.stream().map(size::applyAsLong).distinct().sorted().toList();
    double most = Math.max(results.stream().mapToDouble(measure.of).max().orElse(0), 1e-9);
    int step = (right - left) / Math.max(1, sizes.size() - 1);
    StringBuilder svg = new StringBuilder(title(left, measure.title));
    for (int tick = 0; tick <= 4; tick++) {
      int y = bottom - (bottom - TOP) * tick / 4;
      svg.append(format("<path d='M%d %dH%d' stroke='#ddd'/>", left, y, right));
      svg.append(text(left - 6, y + 4, "end", measure.text.apply(most * tick / 4)));
    }
    sizes.forEach(
        value ->
            svg.append(
                text(left + step * sizes.indexOf(value), bottom + 17, "middle", value.toString())));
    svg.append(text((left + right) / 2, bottom + 34, "middle", axis));
    List<String> names = results.stream().map(Measurement::name).distinct().toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String points =
          results.stream()
              .filter(result -> result.name().equals(name))
              .sorted(Comparator.comparingLong(size))
              .map(
                  result ->
                      format(
                          "%d,%.1f",
                          left + step * sizes.indexOf(size.applyAsLong(result)),
                          bottom - (bottom - TOP) * measure.of.applyAsDouble(result) / most))
              .collect(Collectors.joining(" "));
      String stroke =
          format(
              "fill='none' stroke='%s' stroke-width='2'%s",
              SERIES.get(i % SERIES.size()),
              name.startsWith("weft") ? "" : " stroke-dasharray='5 3'");
      svg.append(
          format(
              "<polyline points='%s' %s/><path d='M%d %dh16' %s/>",
              points, stroke, right + 10, TOP + i * 17, stroke));
      svg.append(text(right + 30, TOP + i * 17 + 4, "start", name));
    }
    return frame(WIDTH, Math.max(bottom + 42, TOP + names.size() * 17), svg);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String frame(int width, int height, CharSequence body) {
    return format(
        "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='%d' viewBox='0 0 %1$d %d' font-family='sans-serif' font-size='12' fill='#222'><rect width='100%%' height='100%%' fill='#fff'/>%s</svg>%n",
        width, height, body);
  }

  private static String title(int x, String title) {
    return format("<text x='%d' y='18' font-weight='bold'>%s</text>", x, escape(title));
  }

  private static String text(int x, int y, String anchor, String text) {
    return format("%n<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

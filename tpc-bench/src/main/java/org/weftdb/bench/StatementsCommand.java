package org.weftdb.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import org.weftdb.bench.micro.Embedded;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "statements",
    mixinStandardHelpOptions = true,
    description = "Times single statements on Weft, H2, HSQLDB and SQLite, with JMH.")
final class StatementsCommand extends Benchmark {
  private static final List<String> WORK =
      List.of(
          "pointQuery",
          "unpreparedQuery",
          "pointUpdate",
          "indexRange",
          "groupBy",
          "join",
          "insert",
          "batchInsert",
          "newDatabase",
          "coldStart");

  /** Operations a second by database, and Weft's as a multiple of the best of the others'. */
  record Row(String work, Map<String, Double> perSecond, @Nullable Double ratio) {}

  record Report(Machine machine, List<Row> results) {}

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "WORK",
      description = "Default: ${DEFAULT-VALUE}.")
  List<String> only = new ArrayList<>(WORK);

  @Option(
      names = "--databases",
      split = ",",
      paramLabel = "NAME",
      description = "Default: ${DEFAULT-VALUE}.")
  List<Embedded> databases = new ArrayList<>(List.of(Embedded.values()));

  @Mixin Timing timing = new Timing();

  @Override
  public Integer call() throws RunnerException {
    require(WORK.containsAll(only), "--only takes any of " + String.join(", ", WORK));
    List<String> heading = new ArrayList<>(List.of("a second"));
    databases.forEach(database -> heading.add(name(database)));
    heading.add("weft / best peer");
    TextTable table = new TextTable(heading);
    List<Row> rows = new ArrayList<>();
    try (Progress progress = progress()) {
      for (String work : only) {
        Row row = measure(work, progress);
        List<String> cells = new ArrayList<>(List.of(work));
        row.perSecond
            .values()
            .forEach(score -> cells.add(TextTable.number(score, score < 100 ? 1 : 0)));
        cells.add(row.ratio == null ? "-" : TextTable.number(row.ratio, 2));
        table.add(cells);
        rows.add(row);
      }
    }
    print(
        timing.json,
        new Report(Machine.current(), rows),
        Machine.current() + System.lineSeparator() + table);
    return 0;
  }

  private Row measure(String work, Progress progress) throws RunnerException {
    Map<String, Double> scores = new LinkedHashMap<>();
    double bestPeer = 0;
    for (Embedded database : databases) {
      progress.show(work + " on " + name(database));
      double score =
          timing.run(work, Map.of("database", database), 1).getPrimaryResult().getScore();
      scores.put(name(database), score);
      bestPeer = database == Embedded.WEFT ? bestPeer : Math.max(bestPeer, score);
    }
    Double weft = scores.get(name(Embedded.WEFT));
    return new Row(work, scores, weft == null || bestPeer == 0 ? null : weft / bestPeer);
  }

  private static String name(Embedded database) {
    return database.name().toLowerCase(Locale.ROOT);
  }
}

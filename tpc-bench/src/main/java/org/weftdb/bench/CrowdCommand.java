package org.weftdb.bench;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.micro.Crowd;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "crowd",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Queues connections at one row. Exits with 1 if any fails, or if many commit too much less"
            + " than few.")
final class CrowdCommand extends Benchmark {
  record Row(String protocol, int connections, Crowd.Result result, double ratio) {}

  record Report(Machine machine, List<Row> results) {}

  @Option(
      names = "--protocols",
      split = ",",
      paramLabel = "NAME",
      description = "Default: all of them.")
  List<String> protocols = List.of();

  @Option(
      names = {"-t", "--terminals"},
      split = ",",
      paramLabel = "N",
      defaultValue = "8,5000",
      description = "Each is compared with the first. Default: ${DEFAULT-VALUE}.")
  List<Integer> terminals = List.of();

  @Option(
      names = "--think",
      paramLabel = "MICROS",
      description = "A pause after each transaction. Default: none.")
  long thinkMicros;

  @Option(
      names = "--least",
      paramLabel = "RATIO",
      defaultValue = "0.5",
      description = "The lowest ratio that passes. Default: ${DEFAULT-VALUE}.")
  double least;

  @Mixin Timing timing = new Timing();

  @Override
  public Integer call() throws SQLException, InterruptedException {
    require(Collections.min(terminals) > 0, "--terminals must be positive");
    List<String> known = Contender.protocols();
    require(known.containsAll(protocols), "the protocols are " + String.join(", ", known));
    List<Row> rows = new ArrayList<>();
    try (Progress progress = progress()) {
      for (String protocol : protocols.isEmpty() ? known : protocols) {
        double first = 0;
        for (int count : terminals) {
          progress.show(protocol + " with " + count + " connections");
          String url = Contender.weft(protocol, protocol, "", false).url();
          Crowd.Result result =
              Crowd.run(url, count, 1000 * thinkMicros, timing.warmup, timing.seconds);
          first = first == 0 ? Math.max(1, result.commitsPerSecond()) : first;
          rows.add(new Row(protocol, count, result, result.commitsPerSecond() / first));
        }
      }
    }
    TextTable table =
        new TextTable("", "connections", "commits/s", "ratio", "longest ms", "failed");
    for (Row row : rows) {
      table.add(
          row.protocol,
          TextTable.number(row.connections, 0),
          TextTable.number(row.result.commitsPerSecond(), 0),
          TextTable.number(row.ratio, 2),
          TextTable.number(row.result.longestMillis(), 0),
          Long.toString(row.result.failures()));
    }
    print(timing.json, new Report(Machine.current(), rows), Machine.current() + "\n" + table);
    return rows.stream().allMatch(row -> row.result.failures() == 0 && row.ratio >= least) ? 0 : 1;
  }
}

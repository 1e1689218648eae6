package org.weftdb.bench;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ycsb",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Runs mixes of reads and writes in the style of YCSB, with JMH.")
final class YcsbCommand extends Benchmark {
  record Row(String name, double reads, double skew, double commitsPerSecond, double abortRate) {}

  record Report(Machine machine, int terminals, int operations, List<Row> results) {}

  @Mixin Lineup lineup = new Lineup(List.of(Lineup.Setting.DEFAULTS));

  @Option(
      names = "--reads",
      split = ",",
      paramLabel = "F",
      defaultValue = "0.5,0.95",
      description = "The fraction of operations that read. Default: ${DEFAULT-VALUE}.")
  List<Double> reads = List.of();

  @Option(
      names = "--skew",
      split = ",",
      paramLabel = "S",
      defaultValue = "0.99",
      description = "Zipf's exponent; 0 is uniform. Default: ${DEFAULT-VALUE}.")
  List<Double> skews = List.of();

  @Option(
      names = "--operations",
      paramLabel = "N",
      defaultValue = "10",
      description = "Operations in a transaction. Default: ${DEFAULT-VALUE}.")
  int operations;

  @Option(
      names = {"-t", "--terminals"},
      paramLabel = "N",
      defaultValue = "8",
      description = "Default: ${DEFAULT-VALUE}.")
  int terminals;

  @Mixin Timing timing = new Timing();

  @Override
  public Integer call() throws RunnerException, SQLException {
    require(operations > 0 && terminals > 0, "--operations and --terminals must be positive");
    require(
        Collections.min(reads) >= 0 && Collections.max(reads) <= 1 && Collections.min(skews) >= 0,
        "--reads must be from 0 to 1, and --skew not negative");
    require(lineup.urls.isEmpty(), "--url is only for TPC-C");
    List<Contender> contenders = contenders(lineup, true);
    List<Row> rows = new ArrayList<>();
    try (Progress progress = progress()) {
      for (double fraction : reads) {
        for (double skew : skews) {
          for (Contender contender : contenders) {
            progress.show(contender.name() + " with reads " + fraction + " and skew " + skew);
            rows.add(measure(contender, fraction, skew));
          }
        }
      }
    }
    TextTable table = new TextTable("", "reads", "skew", "commits/s", "aborts");
    rows.forEach(
        row ->
            table.add(
                row.name,
                TextTable.percent(row.reads, 0),
                TextTable.number(row.skew, 2),
                TextTable.number(row.commitsPerSecond, 0),
                TextTable.percent(row.abortRate, 2)));
    print(
        timing.json,
        new Report(Machine.current(), terminals, operations, rows),
        "%d terminals, %d operations a transaction; %s%n%s"
            .formatted(terminals, operations, Machine.current(), table));
    return 0;
  }

  private Row measure(Contender contender, double fraction, double skew) throws RunnerException {
    RunResult result =
        timing.run(
            "Ycsb.transaction",
            Map.of(
                "url", contender.url(), "reads", fraction, "skew", skew, "operations", operations),
            terminals);
    double commits = requireNonNull(result.getSecondaryResults().get("commits")).getScore();
    double aborts = requireNonNull(result.getSecondaryResults().get("aborts")).getScore();
    return new Row(
        contender.name(), fraction, skew, commits / timing.seconds, aborts / (commits + aborts));
  }
}

package org.weftdb.bench;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Dialect;
import org.weftdb.bench.micro.Scaling;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "scaling",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Measures what ten times the rows costs, beside H2 and HSQLDB. Exits with 1 if it costs Weft"
            + " too much more.")
final class ScalingCommand extends Benchmark {
  record Row(String name, String work, double millis, double tenfoldMillis, double ratio) {}

  record Report(Machine machine, int rows, List<Row> results) {}

  @Option(
      names = "--rows",
      paramLabel = "N",
      defaultValue = "20000",
      description = "The smaller size. Default: ${DEFAULT-VALUE}.")
  int rows;

  @Option(
      names = "--runs",
      paramLabel = "N",
      defaultValue = "5",
      description = "The best of how many runs counts. Default: ${DEFAULT-VALUE}.")
  int runs;

  @Option(
      names = "--most",
      paramLabel = "RATIO",
      defaultValue = "32",
      description =
          "The highest ratio that passes. Linear work gives 10, and quadratic 100. Default:"
              + " ${DEFAULT-VALUE}.")
  double most;

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @Override
  public Integer call() throws SQLException {
    require(rows > 0 && runs > 0, "--rows and --runs must be positive");
    List<Row> results = new ArrayList<>();
    TextTable table = new TextTable("", "work", "ms", "ms for ten times the rows", "ratio");
    boolean passed = true;
    try (Progress progress = progress()) {
      for (Contender contender :
          List.of(
              Contender.weft("son", "son", "", false),
              Contender.peer("h2", false, true),
              Contender.peer("hsqldb", false, true))) {
        progress.show(contender.name());
        // The large runs go first, so that the small ones do not pay for compiling the code.
        double[] large = Scaling.fastest(contender.url(), 10 * rows, runs);
        double[] small = Scaling.fastest(contender.url(), rows, runs);
        for (int i = 0; i < small.length; i++) {
          Row row =
              new Row(
                  contender.name(), Scaling.WORK.get(i), small[i], large[i], large[i] / small[i]);
          results.add(row);
          passed &= contender.dialect() != Dialect.WEFT || row.ratio <= most;
          table.add(
              row.name,
              row.work,
              TextTable.number(row.millis, 1),
              TextTable.number(row.tenfoldMillis, 1),
              TextTable.number(row.ratio, 1));
        }
      }
    }
    print(
        json,
        new Report(Machine.current(), rows, results),
        TextTable.number(rows, 0) + " rows. " + Machine.current() + "\n" + table);
    return passed ? 0 : 1;
  }
}

package org.weftdb.bench;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TextTable;
import org.weftdb.bench.schedulers.RealPool;
import org.weftdb.bench.schedulers.Script;
import org.weftdb.bench.schedulers.Simulation;
import org.weftdb.bench.schedulers.Workload;
import org.weftdb.engine.pool.schedule.Scheduler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "schedulers",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Compares the worker pool's schedulers, on the real pool and on simulated cores.")
final class SchedulersCommand extends Benchmark {
  private static final int SIMULATED_PER_CORE = 32;
  private static final int PATIENCE_TICKS = 64;

  record Real(Workload workload, String scheduler, double millis, double abortRate) {}

  record Simulated(
      Workload workload,
      int cores,
      String scheduler,
      long makespan,
      double lowerBound,
      double abortRate) {}

  record Report(Machine machine, List<Real> pool, List<Simulated> simulation) {}

  @Option(
      names = "--cores",
      split = ",",
      paramLabel = "N",
      defaultValue = "2,8,32,256",
      description = "Simulated cores. Default: ${DEFAULT-VALUE}.")
  List<Integer> cores = List.of();

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Real workers. Default: ${DEFAULT-VALUE}.")
  int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--transactions",
      paramLabel = "N",
      defaultValue = "100000",
      description = "Transactions on the real pool. Default: ${DEFAULT-VALUE}.")
  int transactions;

  @Option(
      names = "--items",
      paramLabel = "N",
      defaultValue = "64",
      description = "Rows that they share. Default: ${DEFAULT-VALUE}.")
  int items;

  @Mixin Seed seed = new Seed();

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  private final Report report = new Report(Machine.current(), new ArrayList<>(), new ArrayList<>());

  @Override
  public Integer call() throws SQLException {
    require(
        Collections.min(cores) > 0 && workers > 0 && transactions > 0 && items > 0,
        "every number but the seed must be positive");
    TextTable real = table("");
    TextTable simulated = table("cores");
    try (Progress progress = progress()) {
      progress.show("warming up");
      for (String scheduler : Scheduler.NAMES) {
        RealPool.play(
            scheduler, workers, items, Workload.BIMODAL.scripts(transactions, items, seed.value));
      }
      for (Workload workload : Workload.values()) {
        progress.show(workload.toString());
        real.add(playReal(workload));
        cores.forEach(count -> simulated.add(simulate(workload, count)));
      }
    }
    print(
        json,
        report,
        "Milliseconds (attempts aborted) for %d transactions on %d workers; %s%n%s%nSimulated makespan over its lower bound (attempts aborted)%n%s"
            .formatted(transactions, workers, report.machine, real, simulated));
    return 0;
  }

  private List<String> playReal(Workload workload) throws SQLException {
    List<Script> scripts = workload.scripts(transactions, items, seed.value);
    List<String> row = new ArrayList<>(List.of(workload.toString(), ""));
    for (String scheduler : Scheduler.NAMES) {
      RealPool.Result result = RealPool.play(scheduler, workers, items, scripts);
      double rate = abortRate(result.aborts(), scripts);
      report.pool.add(new Real(workload, scheduler, result.millis(), rate));
      row.add(cell(result.millis(), 0, rate));
    }
    return row;
  }

  private List<String> simulate(Workload workload, int count) {
    List<Script> scripts = workload.scripts(SIMULATED_PER_CORE * count, items, seed.value);
    double bound = Workload.lowerBound(scripts, items, count);
    List<String> row = new ArrayList<>(List.of(workload.toString(), Integer.toString(count)));
    for (String name : Scheduler.NAMES) {
      Simulation.Result result =
          Simulation.play(
              Scheduler.named(name, count, PATIENCE_TICKS, new Random(seed.value)),
              count,
              scripts,
              1);
      double rate = abortRate(result.aborts(), scripts);
      report.simulation.add(new Simulated(workload, count, name, result.ticks(), bound, rate));
      row.add(cell(result.ticks() / bound, 1, rate));
    }
    return row;
  }

  private static double abortRate(long aborts, List<Script> committed) {
    return (double) aborts / (aborts + committed.size());
  }

  private static String cell(double figure, int decimals, double abortRate) {
    return TextTable.number(figure, decimals) + " (" + TextTable.percent(abortRate, 0) + ")";
  }

  private static TextTable table(String second) {
    List<String> heading = new ArrayList<>(List.of("", second));
    heading.addAll(Scheduler.NAMES);
    return new TextTable(heading);
  }
}

package org.weftdb.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TextTable;
import org.weftdb.bench.structures.Structure;
import org.weftdb.bench.structures.StructureRun;
import org.weftdb.cc.Settings;
import org.weftdb.cc.store.Stores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "structures",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Runs the SON paper's linked list, red-black tree and graph under each protocol.")
final class StructuresCommand extends Benchmark {
  private static final String COARSE = "coarse";
  private static final String SINGLE = "son-single";
  private static final int SLICES = 5;

  record Row(Structure structure, String protocol, int clients, double rate, double abortRate) {}

  record Report(Machine machine, boolean lockstep, List<Row> results) {}

  @Option(
      names = "--structures",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "list,tree,graph",
      description = "Default: ${DEFAULT-VALUE}.")
  List<Structure> structures = List.of();

  @Option(
      names = "--protocols",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "coarse,2pl,son-single,son,adaptive,graph",
      description = "Default: ${DEFAULT-VALUE}. The first is one lock around every transaction.")
  List<String> protocols = List.of();

  @Option(
      names = {"-t", "--clients"},
      split = ",",
      paramLabel = "N",
      defaultValue = "8",
      description = "Default: ${DEFAULT-VALUE}.")
  List<Integer> clients = List.of();

  @Option(
      names = "--lockstep",
      description = "Run the clients in seeded turns, as if each had a core.")
  boolean lockstep;

  @Option(
      names = "--transactions",
      paramLabel = "N",
      defaultValue = "2000",
      description = "Commits for each figure in lockstep. Default: ${DEFAULT-VALUE}.")
  int transactions;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      defaultValue = "3",
      description = "Time for each figure otherwise. Default: ${DEFAULT-VALUE}.")
  double seconds;

  @Option(
      names = "--waits",
      description = "Let writers wait. By default nobody does, as in the paper.")
  boolean waits;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      defaultValue = "none",
      description = "realtime, connection or none. Default: ${DEFAULT-VALUE}.")
  Settings.Order order = Settings.Order.NONE;

  @Option(
      names = "--keys",
      paramLabel = "N",
      description = "The range of keys. Default: the paper's.")
  int keys;

  @Mixin Seed seed = new Seed();

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @Override
  public Integer call() {
    require(
        Collections.min(clients) > 0 && transactions > 0 && seconds > 0 && keys >= 0,
        "--clients, --transactions, --seconds and --keys must be positive");
    List<String> known = new ArrayList<>(Stores.protocols());
    known.addAll(List.of(SINGLE, COARSE));
    require(known.containsAll(protocols), "--protocols takes " + String.join(", ", known));
    protocols.forEach(this::checkSettings);
    List<Row> rows = new ArrayList<>();
    try (Progress progress = progress()) {
      for (Structure structure : structures) {
        for (int count : clients) {
          progress.show(name(structure) + " with " + count + " clients");
          rows.addAll(lockstep ? inLockstep(structure, count) : onThreads(structure, count));
        }
      }
    }
    TextTable table =
        new TextTable("", "clients", lockstep ? "commits/1000 rounds" : "commits/s", "aborts");
    for (Row row : rows) {
      table.add(
          name(row.structure) + ", " + row.protocol,
          Integer.toString(row.clients),
          TextTable.number(row.rate, 0),
          TextTable.percent(row.abortRate, 1));
    }
    print(json, new Report(Machine.current(), lockstep, rows), Machine.current() + "\n" + table);
    return 0;
  }

  /** A coarse lock takes no turns: it has no aborts, and the rate of one client. */
  private List<Row> inLockstep(Structure structure, int count) {
    List<Row> rows = new ArrayList<>();
    for (String protocol : protocols) {
      try (StructureRun run = open(structure, protocol)) {
        StructureRun.Result result =
            run.inLockstep(protocol.equals(COARSE) ? 1 : count, transactions);
        rows.add(new Row(structure, protocol, count, result.rate(), result.abortRate()));
      }
    }
    return rows;
  }

  /** The protocols share a JVM, so they take turns: one to warm up, and then those that count. */
  private List<Row> onThreads(Structure structure, int count) {
    List<StructureRun> runs = protocols.stream().map(name -> open(structure, name)).toList();
    List<Row> rows = new ArrayList<>();
    try {
      runs.forEach(run -> run.onThreads(count, seconds / 3));
      StructureRun.Result[] totals = new StructureRun.Result[runs.size()];
      Arrays.fill(totals, new StructureRun.Result(0, 0, 0));
      for (int turn = 0; turn < SLICES * runs.size(); turn++) {
        int i = turn % runs.size();
        StructureRun.Result slice = runs.get(i).onThreads(count, seconds / SLICES);
        totals[i] =
            new StructureRun.Result(
                totals[i].commits() + slice.commits(),
                totals[i].aborts() + slice.aborts(),
                totals[i].rate() + slice.rate() / SLICES);
      }
      for (int i = 0; i < totals.length; i++) {
        rows.add(
            new Row(structure, protocols.get(i), count, totals[i].rate(), totals[i].abortRate()));
      }
    } finally {
      runs.forEach(StructureRun::close);
    }
    return rows;
  }

  private StructureRun open(Structure structure, String protocol) {
    return new StructureRun(
        structure,
        keys == 0 ? structure.keyRange() : keys,
        settings(protocol),
        protocol.equals(COARSE),
        seed.value);
  }

  private void checkSettings(String protocol) {
    try {
      Stores.open(settings(protocol)).close();
    } catch (IllegalArgumentException e) {
      require(false, protocol + " cannot run with these options: " + e.getMessage());
    }
  }

  private Settings settings(String protocol) {
    return new Settings(
        protocol.equals(SINGLE) || protocol.equals(COARSE) ? "son" : protocol,
        Settings.Granularity.ROW,
        waits,
        order,
        protocol.equals(SINGLE) ? Settings.Versions.SINGLE : Settings.Versions.MULTI,
        Settings.Rows.CHRONICLE,
        0);
  }

  private static String name(Structure structure) {
    return structure.name().toLowerCase(Locale.ROOT);
  }
}

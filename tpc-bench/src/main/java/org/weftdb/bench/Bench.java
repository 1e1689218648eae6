package org.weftdb.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Dialect;
import org.weftdb.bench.report.HtmlReport;
import org.weftdb.bench.report.Machine;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.report.TpccReport;
import org.weftdb.bench.tpcc.Measurement;
import org.weftdb.bench.tpcc.Mode;
import org.weftdb.bench.tpcc.Plan;
import org.weftdb.bench.tpcc.Scale;
import org.weftdb.bench.tpcc.Trial;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code weft bench}, which by itself runs TPC-C. The other benchmarks are its subcommands. */
@Command(
    name = "weft bench",
    mixinStandardHelpOptions = true,
    versionProvider = Bench.Version.class,
    sortOptions = false,
    subcommands = {
      StatementsCommand.class,
      YcsbCommand.class,
      SchedulersCommand.class,
      StructuresCommand.class,
      CrowdCommand.class,
      ScalingCommand.class,
      CrashCommand.class
    },
    description = "Runs a TPC-C style workload on Weft and its peers, and compares them.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every database ran and was consistent.",
      "1:One failed or was not.",
      "2:The command was wrong."
    })
public final class Bench extends Benchmark {
  private static final int SMALL_WAREHOUSES = 4;
  private static final List<Integer> SWEPT_TERMINALS = List.of(1, 2, 4, 8, 16, 64);
  private static final List<Integer> SWEPT_WAREHOUSES = List.of(1, 2, 4, 10);

  /** Where no time is given, the databases share this much, within bounds. */
  private static final int SHARED_SECONDS = 48;

  private static final int LEAST_SECONDS = 3;
  private static final int MOST_SECONDS = 8;

  private record Entry(Contender contender, int warehouses, int terminals) {}

  @Mixin Lineup lineup = new Lineup(List.of(Lineup.Setting.values()));

  @Option(
      names = {"-w", "--warehouses"},
      split = ",",
      paramLabel = "N",
      defaultValue = "1",
      description = "One number, or several to run each. Default: ${DEFAULT-VALUE}.")
  List<Integer> warehouses = List.of();

  @Option(
      names = {"-t", "--terminals"},
      split = ",",
      paramLabel = "N",
      defaultValue = "8",
      description = "One number, or several to run each. Default: ${DEFAULT-VALUE}.")
  List<Integer> terminals = List.of();

  @Option(
      names = {"--seconds", "--time"},
      paramLabel = "S",
      description =
          "How long each database is measured. Default: 3 to 8, longer the fewer there are.")
  @Nullable Double seconds;

  @Option(
      names = "--warmup",
      paramLabel = "S",
      description = "How long it runs before that. Default: twice the default of --seconds.")
  @Nullable Double warmup;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "How transactions are sent: ${COMPLETION-CANDIDATES}. A database without the mode runs the first, which is the default.")
  Mode mode = Mode.INTERACTIVE;

  @Option(
      names = "--lockstep",
      paramLabel = "N",
      description = "Run N transactions on Weft alone, a statement from each terminal in turn.")
  int lockstep;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "Decides the data and each terminal's requests. Default: ${DEFAULT-VALUE}.")
  long seed;

  @Option(names = "--foreign-keys", description = "Declare the tables' foreign keys.")
  boolean foreignKeys;

  @Option(
      names = "--no-for-update",
      description = "Read without FOR UPDATE the rows that will be updated, as most programs do.")
  boolean noForUpdate;

  @Option(
      names = "--same-jvm",
      description = "Do not give each database its own JVM; for profiling.")
  boolean sameJvm;

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @Option(
      names = "--sweep",
      description = "Then vary the terminals from 1 to 64, and the warehouses from 1 to 10.")
  boolean sweep;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      defaultValue = "target/weft-bench.html",
      description = "Where the report goes. Default: ${DEFAULT-VALUE}.")
  Path html = Path.of("");

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Also write the report's first chart, as SVG.")
  @Nullable Path chart;

  private final IntFunction<Scale> scales;

  Bench(IntFunction<Scale> scales) {
    this.scales = scales;
  }

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    System.exit(commandLine(Scale::standard).execute(arguments));
  }

  static CommandLine commandLine(IntFunction<Scale> scales) {
    return new CommandLine(new Bench(scales)).setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() throws SQLException, InterruptedException {
    require(
        (seconds == null || seconds > 0)
            && (warmup == null || warmup >= 0)
            && Collections.min(warehouses) > 0
            && Collections.min(terminals) > 0,
        "--warehouses, --terminals and --seconds must be positive, and --warmup not negative");
    require(
        lockstep == 0 || (lockstep > 0 && mode == Mode.INTERACTIVE),
        "--lockstep must be positive, and is only for --mode interactive");
    require(!noForUpdate || mode != Mode.PROCEDURES, "--no-for-update is not for procedures");
    TpccReport report = run(entries());
    print(json, report, report.text());
    try {
      save(html, HtmlReport.page(report));
      if (chart != null) {
        save(chart, HtmlReport.chart(report));
      }
    } catch (IOException e) {
      note("the report cannot be written: " + e);
      return 1;
    }
    return report.isSound() ? 0 : 1;
  }

  private List<Entry> entries() throws SQLException {
    List<Entry> entries = new ArrayList<>();
    for (int size : warehouses) {
      for (int count : terminals) {
        add(entries, size, count, contender -> true);
      }
    }
    if (sweep) {
      Predicate<Contender> withDefaults = contender -> !contender.name().endsWith(")");
      for (int count : SWEPT_TERMINALS) {
        add(entries, warehouses.get(0), count, withDefaults);
      }
      for (int size : SWEPT_WAREHOUSES) {
        add(entries, size, terminals.get(0), withDefaults);
      }
    }
    return entries;
  }

  private void add(List<Entry> entries, int size, int count, Predicate<Contender> wanted)
      throws SQLException {
    if (entries.stream().noneMatch(entry -> entry.warehouses == size && entry.terminals == count)) {
      contenders(lineup, size <= SMALL_WAREHOUSES).stream()
          .filter(wanted)
          .map(contender -> noForUpdate ? contender.withoutForUpdate() : contender)
          .filter(contender -> lockstep == 0 || contender.dialect() == Dialect.WEFT)
          .forEach(contender -> entries.add(new Entry(contender, size, count)));
    }
  }

  private Plan plan(Entry entry, int entries) {
    int share = Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, SHARED_SECONDS / entries));
    return new Plan(
        scales.apply(entry.warehouses),
        entry.terminals,
        mode,
        Math.round((warmup == null ? 2.0 * share : warmup) * 1000),
        Math.round((seconds == null ? share : seconds) * 1000),
        seed,
        foreignKeys,
        lockstep);
  }

  private TpccReport run(List<Entry> entries) throws InterruptedException {
    require(!entries.isEmpty(), "only Weft runs in lockstep");
    List<Measurement> results = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    try (Progress progress = progress()) {
      for (int i = 0; i < entries.size(); i++) {
        Entry entry = entries.get(i);
        Plan plan = plan(entry, entries.size());
        String label = "[%d/%d] %s: ".formatted(i + 1, entries.size(), entry.contender.name());
        Consumer<String> steps = step -> progress.show(label + step);
        try {
          results.add(
              sameJvm
                  ? Trial.run(entry.contender, plan, steps)
                  : Fork.run(entry.contender, plan, steps));
        } catch (SQLException | IOException | RuntimeException e) {
          failures.add(entry.contender.name() + " failed: " + e.getMessage());
        }
      }
    }
    return new TpccReport(
        TpccReport.TITLE,
        commandText(),
        Machine.current(),
        plan(entries.get(0), entries.size()),
        results,
        failures);
  }

  private void save(Path file, String text) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, text);
    note("Wrote " + file);
  }

  /** Gives the version of the driver in this jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws SQLException {
      try (Connection connection = DriverManager.getConnection("jdbc:weft:mem:")) {
        return new String[] {"Weft " + connection.getMetaData().getDriverVersion()};
      }
    }
  }
}

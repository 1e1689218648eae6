package org.weftdb.bench;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Scratch;
import org.weftdb.bench.report.Progress;
import org.weftdb.bench.tpcc.Crashes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "crash",
    mixinStandardHelpOptions = true,
    description = "Kills a process under TPC-C again and again, and checks that nothing is lost.")
final class CrashCommand extends Benchmark {
  /** A database is crashed this often and then replaced, so that checking it stays quick. */
  private static final int ROUNDS_PER_DATABASE = 20;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      defaultValue = "200",
      description = "How many kills. Default: ${DEFAULT-VALUE}.")
  int rounds;

  @Mixin Seed seed = new Seed();

  @Override
  public Integer call() throws SQLException, IOException, InterruptedException {
    require(rounds > 0, "--rounds must be positive");
    List<String> protocols = Contender.protocols();
    Random random = new Random(seed.value);
    long commits = 0;
    try (Progress progress = progress()) {
      for (int round = 0; round < rounds; ) {
        Scratch scratch = Scratch.create();
        Crashes database = new Crashes(scratch.path(), random);
        do {
          progress.show("killing, round " + (round + 1) + " of " + rounds);
          database.crash(protocols.get(round++ % protocols.size()));
          List<String> wrong = database.check(protocols.get(random.nextInt(protocols.size())));
          if (!wrong.isEmpty()) {
            note(
                "After kill "
                    + round
                    + ": "
                    + String.join("; ", wrong)
                    + ". The files are in "
                    + scratch.path());
            return 1;
          }
        } while (round < rounds && round % ROUNDS_PER_DATABASE != 0);
        commits += database.commits();
        scratch.close();
      }
    }
    print(
        false,
        "",
        String.format(
            Locale.ROOT,
            "%d kills under %s: consistent each time, with all of %,d commits",
            rounds,
            String.join(", ", protocols),
            commits));
    return 0;
  }
}

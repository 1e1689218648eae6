package org.weftdb.bench;

import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;

/** The options that say how long JMH runs each measurement, in a JVM of its own. */
final class Timing {
  private static final int ITERATIONS = 3;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      defaultValue = "3",
      description = "How long each figure is measured. Default: ${DEFAULT-VALUE}.")
  double seconds;

  @Option(
      names = "--warmup",
      paramLabel = "S",
      defaultValue = "4",
      description = "How long it runs before that. Default: ${DEFAULT-VALUE}.")
  double warmup;

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  /** Runs one benchmark method, with one value for each parameter. */
  RunResult run(String method, Map<String, Object> parameters, int threads) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + method + "$")
            .forks(1)
            .threads(threads)
            .warmupIterations(ITERATIONS)
            .warmupTime(each(warmup))
            .measurementIterations(ITERATIONS)
            .measurementTime(each(seconds))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    return new Runner(options.build()).runSingle();
  }

  private static TimeValue each(double totalSeconds) {
    return TimeValue.milliseconds(Math.max(1, Math.round(1000 * totalSeconds / ITERATIONS)));
  }
}

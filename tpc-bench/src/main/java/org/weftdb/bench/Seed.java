package org.weftdb.bench;

import picocli.CommandLine.Option;

/** The option that makes a benchmark's random choices repeatable. */
final class Seed {
  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "Default: ${DEFAULT-VALUE}.")
  long value;
}

package org.weftdb.bench.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weftdb.cc.Settings;

/** A run checks its structure's shape and keys as it ends, and throws if they are wrong. */
class StructureRunTest {
  @ParameterizedTest
  @EnumSource(Structure.class)
  void everyProtocolKeepsTheShapeAndTheSeedDecidesTheRun(Structure structure) {
    for (String protocol : List.of("2pl", "son", "adaptive", "graph")) {
      for (boolean waits : List.of(false, true)) {
        Settings settings = settings(protocol, waits, Settings.Versions.MULTI);
        StructureRun.Result result = run(structure, 64, settings, 300);
        assertThat(result.commits()).isGreaterThanOrEqualTo(300);
        assertThat(result).isEqualTo(run(structure, 64, settings, 300));
      }
    }
  }

  @Test
  void onTheListAbortsFallInThePapersOrder() {
    List<Double> rates =
        Stream.of(
                settings("2pl", false, Settings.Versions.MULTI),
                settings("son", false, Settings.Versions.SINGLE),
                settings("son", false, Settings.Versions.MULTI),
                settings("graph", false, Settings.Versions.MULTI))
            .map(settings -> run(Structure.LIST, 4096, settings, 1500).abortRate())
            .toList();
    assertThat(rates).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(rates.subList(0, 3)).doesNotHaveDuplicates();
  }

  private static StructureRun.Result run(
      Structure structure, int keys, Settings settings, int transactions) {
    try (StructureRun run = new StructureRun(structure, keys, settings, false, 1)) {
      return run.inLockstep(8, transactions);
    }
  }

  private static Settings settings(String protocol, boolean waits, Settings.Versions versions) {
    return new Settings(
        protocol,
        Settings.Granularity.ROW,
        waits,
        Settings.Order.NONE,
        versions,
        Settings.Rows.HEAP,
        0);
  }
}

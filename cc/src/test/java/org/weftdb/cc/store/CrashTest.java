package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.kit.Options;

class CrashTest {
  @RegisterExtension final Warnings warnings = new Warnings();

  static List<String> protocols() {
    return Stores.protocols();
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void everyAcknowledgedCommitSurvivesACrashAtAnyCall(String protocol) {
    assertThat(new CrashSimulation(protocol, true, 1).run(new CrashDisk())).isGreaterThan(200);
  }

  @Test
  void withoutWaitingForTheDiskACrashLeavesAnEarlierState() {
    assertThat(new CrashSimulation("graph", false, 2).run(new CrashDisk())).isGreaterThan(200);
  }

  @Test
  void theSimulationFailsWithoutTheSyncOfCommits() {
    CrashDisk disk = new CrashDisk();
    Stores.open(Options.of("son"), disk, CrashSimulation.DIRECTORY, true).close();
    disk.ignoreSyncs();
    assertThatThrownBy(() -> new CrashSimulation("son", true, 1).run(disk))
        .hasMessageMatching("(?s).*(after a crash before|is damaged).*");
  }

  @ParameterizedTest
  @MethodSource("protocols")
  @Tag("long")
  void manySeeds(String protocol) {
    for (long seed = 10; seed < 40; seed++) {
      new CrashSimulation(protocol, seed % 4 != 0, seed).run(new CrashDisk());
    }
  }
}

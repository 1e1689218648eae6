package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weftdb.cc.kit.Attempt.End.ABORTED;
import static org.weftdb.cc.kit.Attempt.End.COMMITTED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Settings;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.History;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.kit.Scenario;
import org.weftdb.cc.kit.Stage;

/** What columns, late adds and waits save, and what a conflict says. */
class ConflictsTest {
  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void otherColumnsOfARowDoNotConflict(String protocol) {
    String scenario = "rows 1\nread 1 a; update 1 a; commit\nread 1 b; update 1 b; commit";
    assertThat(Options.play(protocol + "&waits=false", "121212", scenario).ends())
        .containsOnly(COMMITTED);
    assertThat(Options.play(protocol + "&waits=false&granularity=row", "1212", scenario).ends())
        .contains(ABORTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void lateAddsNeitherWaitNorAbort(String protocol) {
    History history =
        Options.play(
            protocol, "121212", "rows 1 2\nadd 1 a; add 2 a; commit\nadd 2 a; add 1 a; commit");
    assertThat(history.ends()).containsOnly(COMMITTED);
    assertThat(history.finalRows().get(1)).startsWith(100L + 201L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void aSecondWriterGoesOnFromTheNewestVersion(String protocol) {
    for (String steps :
        List.of(
            "lock 1; read 1; update 1; commit\n",
            "add 1 a; read 1 a; commit\n",
            "insert 7; commit\n",
            "scan 1 9 first locking; delete 1; commit\n")) {
      Settings settings = Options.of(protocol);
      Checks checks = new Checks(settings, () -> Stores.open(settings));
      Scenario scenario = Scenario.parse(steps, "rows 1 2\n" + steps + steps);
      Stage.everyInterleaving(
          chooser -> assertThat(checks.play(scenario, chooser).ends()).containsOnly(COMMITTED));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void aScanReadsOnlyWhatItPasses(String protocol) {
    String scenario = "rows 1 2 5\nscan 1 9 first; update 5; commit\nread 5; insert 3; commit";
    assertThat(Options.play(protocol + "&waits=false", "122211", scenario).ends())
        .containsOnly(COMMITTED);
  }

  @Test
  void theYoungerOfADeadlockAbortsAndIsToldWhy() {
    History history =
        Options.play(
            "son", "1221", "rows 1 2\nupdate 1 a; update 2 a; commit\nupdate 2 a; lock 1; commit");
    assertThat(history.ends()).containsExactly(COMMITTED, ABORTED);
    assertThat(history.attempts().get(1).explanation)
        .contains("deadlock", "[lock 1]", "[update 2 a", "columns {0} of key 0x00000002");
  }

  @Test
  void aLateAddDoesNotQueueBehindOneThatHadToWait() {
    History history =
        Options.play(
            "son", "1 22 1 33 2", "rows 1\nlock 1; commit\nadd 1 a; commit\nadd 1 a; commit");
    assertThat(history.ends()).containsOnly(COMMITTED);
    assertThat(history.attempts().get(2).endedAt).isLessThan(history.attempts().get(1).endedAt);
  }

  @Test
  void aReaderDoesNotOvertakeAWaitingWriter() {
    History history =
        Options.play(
            "2pl", "1 2 3 1 22 33", "rows 1\nread 1; commit\nput 1; commit\nread 1 a; commit");
    assertThat(history.attempts().get(2).steps.get(0).result()).isEqualTo(List.of(200L));
  }
}

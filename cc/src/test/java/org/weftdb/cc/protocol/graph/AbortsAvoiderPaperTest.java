package org.weftdb.cc.protocol.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weftdb.cc.kit.Attempt.End.ABORTED;
import static org.weftdb.cc.kit.Attempt.End.COMMITTED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.kit.History;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.kit.Oracle;

/**
 * The schedules of Keidar and Perelman, all reconstructed from their text, and numbered as in the
 * conference paper. The technical report's figures 5, 6 and 7 are 6, 7 and 8 here. Key n is their
 * object n.
 */
class AbortsAvoiderPaperTest {
  private static final String PUBLISHED = "graph&granularity=row&waits=false";

  @Test
  void figure1TheFirstCommitDecidesTheFateOfAllOthers() {
    String scenario =
        """
        rows 1 2 3
        read 1; update 1; update 2; commit
        read 1; update 1; update 3; commit
        read 2; read 3; update X; commit
        read 2; read 3; update X; commit
        """;
    assertThat(play("111 222 33 44 2 1 33 44", scenario.replace("X", "3")).ends())
        .containsExactly(ABORTED, COMMITTED, ABORTED, ABORTED);
    assertThat(play("111 222 33 44 1 2 33 44", scenario.replace("X", "2")).ends())
        .containsExactly(COMMITTED, ABORTED, ABORTED, ABORTED);
  }

  @Test
  void figure2ReadingTheNewestVersionLosesTheFirstRunAndWinsTheSecond() {
    String first = "rows 1 2 3\nread 2; put 2; put 1; commit\n";
    assertThat(
            play(
                    "2 3 1111 22 33 2",
                    first + "begin; read 1; read 3; commit\nread 2; update 3; commit")
                .ends())
        .containsExactly(COMMITTED, COMMITTED, ABORTED);
    assertThat(
            play(
                    "2 3 1111 2 3333 22",
                    first + "begin; read 1; put 3; commit\nbegin; put 2; read 3; put 3; commit")
                .ends())
        .containsOnly(COMMITTED);
  }

  @Test
  void figure3TheOrderOfTwoWritersOfOneObjectNeverChanges() {
    History history =
        play(
            "1 2 4 11 22 33 44",
            """
            rows 1 2 3
            put 1; put 2; commit
            read 3; put 1; commit
            put 1; commit
            read 2; put 3; commit
            """);
    assertThat(history.ends()).containsExactly(COMMITTED, COMMITTED, COMMITTED, ABORTED);
    history.attempts().get(3).end = COMMITTED;
    assertThat(
            Oracle.explains(
                new History(history.scenario(), history.attempts(), null), Oracle.REAL_TIME))
        .as("with the first two swapped, the last could have committed")
        .isTrue();
  }

  @Test
  void figure4AReadThatIsVisibleDecidesAnothersCommit() {
    String scenario =
        """
        rows 1 2 3
        begin; read 2; read 1; commit
        put 3; put 2; commit
        read 3; update 1; commit
        """;
    assertThat(play("1 3 222 33 111", scenario).ends()).containsOnly(COMMITTED);
    History history = play("1 3 222 11 33 1", scenario);
    assertThat(history.ends()).containsExactly(COMMITTED, COMMITTED, ABORTED);
    assertThat(history.attempts().get(2).explanation)
        .contains("cycle", "[read 3 abc]", "[put 3", "[read 2 abc]", "[read 1 abc]", "[update 1");
  }

  @Test
  void figure6BothBlindWritesGoBehindWhereAGreedySearchWouldAbort() {
    History history =
        play(
            "3 222 111 333",
            """
            rows 1 2 3
            read 2; put 3; commit
            put 1; put 2; commit
            read 3; put 1; put 2; commit
            """);
    assertThat(history.ends()).containsOnly(COMMITTED);
    assertThat(history.finalRows().get(1)).containsOnly(200L);
    assertThat(history.finalRows().get(2)).containsOnly(201L);
  }

  @Test
  void figure7ABlindWriterWithoutPredecessorsIsNotYetCollected() {
    String scenario =
        """
        rows 1 2 3 4
        put 1; put 3; commit
        read 1; put 2; commit
        read 2; read X; put 1; commit
        """;
    History behind = play("3 111 3 222 33", scenario.replace("X", "4"));
    assertThat(behind.ends()).containsOnly(COMMITTED);
    assertThat(behind.finalRows().get(1)).containsOnly(100L);
    assertThat(play("3 111 3 222 33", scenario.replace("X", "3")).ends())
        .containsExactly(COMMITTED, COMMITTED, ABORTED);
  }

  @Test
  void figure8OnlyTheFirstOfManyVersionsCanBeRead() {
    History history =
        play(
            "1 222 33 33 33 11",
            """
            rows 1 2
            read 1; read 2 a; commit
            update 1; update 2; commit
            update 2; commit; update 2; commit; update 2; commit
            """);
    assertThat(history.ends()).containsOnly(COMMITTED);
    assertThat(history.attempts().get(0).steps.get(1).result()).isEqualTo(List.of(0L));
  }

  private static History play(String order, String scenario) {
    return Options.play(PUBLISHED, order, scenario);
  }
}

package org.weftdb.cc.protocol.son;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weftdb.cc.kit.Attempt.End.ABORTED;
import static org.weftdb.cc.kit.Attempt.End.COMMITTED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.kit.Attempt;
import org.weftdb.cc.kit.History;
import org.weftdb.cc.kit.Options;

/** The schedules of Aydonat and Abdelrahman. Keys 1, 2 and 3 are their objects A, B and C. */
class SonPaperTest {
  private static final String PUBLISHED = "&granularity=row&waits=false&order=none";
  private static final String SINGLE = "son&versions=single" + PUBLISHED;

  @Test
  void figure3ReconstructedCommitsAllFourWhereLockingCommitsOne() {
    String order = "4321 123 3 444 3 4 1 2";
    String scenario =
        """
        rows 1 2 3
        begin; read 1; commit
        begin; read 2; commit
        begin; read 3; put 2; commit
        begin; put 1; put 2; put 3; commit
        """;
    assertThat(Options.play(SINGLE, order, scenario).ends()).containsOnly(COMMITTED);
    assertThat(Options.play("2pl" + PUBLISHED, order, scenario).ends())
        .containsExactly(ABORTED, ABORTED, ABORTED, COMMITTED);
  }

  @Test
  void figure4AbortsTheFirstAtItsSecondRead() {
    History history =
        Options.play(
            SINGLE,
            "1 2 33 22 1",
            """
            rows 1 2
            read 1; read 2; commit
            read 2; put 1; commit
            put 2; commit
            """);
    assertThat(history.ends()).containsExactly(ABORTED, COMMITTED, COMMITTED);
    Attempt first = history.attempts().get(0);
    assertThat(first.steps).hasSize(1);
    assertThat(first.explanation).contains("is empty", "[read 1 abc]", "[put 1", "[put 2");
  }

  @Test
  void figure5ReadsTheOlderVersionWhereOneVersionWouldAbort() {
    String order = "2 11 333 22";
    String scenario =
        """
        rows 1 2
        put 2; commit
        read 1; read 2 a; commit
        put 1; put 2; commit
        """;
    History history = Options.play("son" + PUBLISHED, order, scenario);
    assertThat(history.ends()).containsOnly(COMMITTED);
    assertThat(history.attempts().get(1).steps.get(1).result()).isEqualTo(List.of(100L));
    assertThat(Options.play(SINGLE, order, scenario).ends())
        .containsExactly(COMMITTED, ABORTED, COMMITTED);
  }

  @Test
  void theOrderInTimeDecidesWhetherALateReaderStopsAWriter() {
    String scenario =
        """
        rows 1 2
        read 1; update 2; commit
        update 1; commit; read 2; commit
        """;
    String byAnother = scenario.replace("commit; read", "commit\nread");
    assertThat(Options.play("son&order=none", "1 22 22 11", scenario).ends())
        .containsOnly(COMMITTED);
    assertThat(Options.play("son&order=connection", "1 22 22 11", scenario).ends())
        .startsWith(ABORTED);
    assertThat(Options.play("son&order=connection", "1 22 33 11", byAnother).ends())
        .containsOnly(COMMITTED);
    assertThat(Options.play("son&order=realtime", "1 22 33 11", byAnother).ends())
        .startsWith(ABORTED);
  }
}

package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@link SqlLogicTest} takes for agreement. */
class LogicFileTest {
  private static final String CORPUS =
      """
      query I nosort
      SELECT 1 / 0
      ----
      NULL

      query I nosort
      SELECT 2147483647 + 1
      ----
      NULL

      statement error
      SELECT nothing
      """;

  @Test
  void failuresAgreeOnlyInTheSameState() throws SQLException {
    List<LogicFile.Step> steps = LogicFile.parse(CORPUS).steps();
    try (Connection weft = Outcome.weft()) {
      List<String> division = steps.get(0).run(weft);
      List<String> overflow = steps.get(1).run(weft);
      assertThat(division).isEqualTo(steps.get(0).run(weft)).isNotEqualTo(overflow);
      assertThat(LogicFile.isRefusal(division, overflow)).isFalse();
      assertThat(LogicFile.isRefusal(division, List.of("NULL"))).isTrue();
      assertThat(steps.get(2).run(weft))
          .as("so PostgreSQL is asked")
          .isNotEqualTo(steps.get(2).expected());
    }
  }
}

package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What must not change a result: indexes, and whether literals are lifted into parameters. */
class EquivalenceProperties {
  private static final int STATEMENTS = 150;

  @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
  void indexesChangeNoResult(@ForAll long seed) throws SQLException {
    Workload workload = new Workload(seed);
    try (Connection plain = Outcome.weft();
        Connection indexed = Outcome.weft()) {
      workload.schema().forEach(sql -> assertSame(plain, sql, indexed, sql));
      for (String index : workload.indexes()) {
        Outcome.execute(indexed, index);
      }
      Stream.generate(workload::next)
          .limit(STATEMENTS)
          .forEach(sql -> assertSame(plain, sql, indexed, sql));
    }
  }

  /** The literals in a view's query stay in place. */
  @Property(tries = 15, seed = "7", shrinking = ShrinkingMode.OFF)
  void liftingChangesNoResult(@ForAll long seed) throws SQLException {
    Workload workload = new Workload(seed);
    try (Connection weft = Outcome.weft()) {
      Stream.concat(workload.schema().stream(), workload.indexes().stream())
          .forEach(sql -> Outcome.of(weft, sql));
      Stream.generate(workload::next)
          .filter(sql -> sql.startsWith("SELECT"))
          .limit(STATEMENTS)
          .forEach(
              sql ->
                  assertSame(
                      weft,
                      sql,
                      weft,
                      Outcome.of(weft, "DROP VIEW IF EXISTS v; CREATE VIEW v AS " + sql).isEmpty()
                          ? "TABLE v"
                          : "CREATE VIEW v AS " + sql));
    }
  }

  private static void assertSame(Connection one, String sql, Connection other, String otherSql) {
    assertThat(Outcome.sorted(one, sql))
        .as(sql)
        .isEqualTo(Outcome.sorted(other, otherSql))
        .doesNotContain("ERROR XX000");
  }
}

package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Prints what ten times the rows costs, for a load, a join, a sort and a cascading delete. */
@Tag("scaling")
class ScalingTest {
  private static final List<String> WORK = List.of("load", "join", "sort", "cascade");

  @Test
  void printsTheCostOfTenTimesTheRows() throws SQLException {
    int rows = Integer.getInteger("rows", 20_000);
    // The large runs go first, so that the small ones do not pay for compiling the code.
    long[] large = fastest(10 * rows, 5);
    long[] small = fastest(rows, 8);
    for (int i = 0; i < WORK.size(); i++) {
      System.out.printf(
          "%-8s %6.1f ms for %d rows, %6.1f ms for ten times as many: %.1f times%n",
          WORK.get(i), small[i] / 1e6, rows, large[i] / 1e6, (double) large[i] / small[i]);
    }
  }

  /** The foreign key has no index, which is where a naive join or cascade turns quadratic. */
  private static long[] fastest(int rows, int runs) throws SQLException {
    List<String> statements =
        List.of(
            "WITH p AS (INSERT INTO parent SELECT g, md5(g::text) FROM generate_series(1, "
                + rows
                + ") g RETURNING id) INSERT INTO child SELECT id, id FROM p",
            "SELECT count(name) FROM parent p JOIN child c ON c.parent = p.id",
            "SELECT count(*) FROM (SELECT name FROM parent ORDER BY name) sorted",
            "DELETE FROM parent");
    long[] nanos = new long[WORK.size()];
    Arrays.fill(nanos, Long.MAX_VALUE);
    for (int run = 0; run < runs; run++) {
      try (Connection weft = Outcome.weft()) {
        Outcome.execute(
            weft,
            "CREATE TABLE parent (id int PRIMARY KEY, name text); CREATE TABLE child (id int PRIMARY KEY, parent int REFERENCES parent ON DELETE CASCADE)");
        for (int i = 0; i < nanos.length; i++) {
          // Otherwise a statement would pay for collecting what the one before it left.
          System.gc();
          long start = System.nanoTime();
          List<String> outcome = Outcome.of(weft, statements.get(i));
          nanos[i] = Math.min(nanos[i], System.nanoTime() - start);
          assertThat(outcome).singleElement().isIn("" + rows, "COUNT " + rows);
        }
        assertThat(Outcome.of(weft, "TABLE child")).isEmpty();
      }
    }
    return nanos;
  }
}

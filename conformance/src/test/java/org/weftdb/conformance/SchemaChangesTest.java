package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays random sequences of {@link SchemaChanges}. */
class SchemaChangesTest {
  private static final int STATEMENTS = 150;

  /** Takes {@code -Dsequences} and {@code -Dseed}. A sequence ends at its first difference. */
  @Test
  @Tag("postgres")
  void theyLeaveWhatTheyLeaveOnPostgres() throws Exception {
    List<String> differences = new ArrayList<>();
    int succeeded = 0;
    long first = Long.getLong("seed", 1);
    try (Postgres postgres = new Postgres()) {
      for (long seed = first; seed < first + Integer.getInteger("sequences", 200); seed++) {
        try (Connection weft = Outcome.weft();
            Connection referee = postgres.fresh()) {
          SchemaChanges changes = new SchemaChanges(seed, weft);
          String difference = "";
          for (int i = 0; i < STATEMENTS && difference.isEmpty(); i++) {
            String sql = changes.next();
            boolean ours = succeeds(weft, sql);
            if (ours != succeeds(referee, sql)) {
              difference =
                  "only "
                      + (ours ? "PostgreSQL" : "Weft")
                      + " gives "
                      + Outcome.of(ours ? referee : weft, sql);
            } else if (ours) {
              succeeded++;
              difference = difference(SchemaChanges.state(weft), SchemaChanges.state(referee));
            }
            if (!difference.isEmpty()) {
              differences.add("\nseed " + seed + ", after " + sql + ": " + difference);
            }
          }
        }
      }
    }
    System.out.printf("%d changes succeeded, %d sequences differ%n", succeeded, differences.size());
    assertThat(differences).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void whatTheyLeaveIsReadBackFromFiles(long seed, @TempDir Path directory) throws Exception {
    String url = "jdbc:weft:file:" + directory;
    List<String> state;
    try (Connection weft = DriverManager.getConnection(url + "?durability=async")) {
      SchemaChanges changes = new SchemaChanges(seed, weft);
      for (int i = 0; i < STATEMENTS; i++) {
        assertThat(Outcome.of(weft, changes.next())).noneMatch(line -> line.startsWith("ERROR XX"));
      }
      Outcome.execute(weft, "COMMIT");
      state = SchemaChanges.state(weft);
      Outcome.execute(weft, "SHUTDOWN");
    }
    assertThat(state).noneMatch(line -> line.contains("ERROR XX"));
    try (Connection weft = DriverManager.getConnection(url)) {
      assertThat(difference(SchemaChanges.state(weft), state)).isEmpty();
      Outcome.execute(weft, "CREATE VIEW one_more AS SELECT 1");
      assertThat(difference(SchemaChanges.state(weft), state)).contains("one_more");
    }
  }

  private static boolean succeeds(Connection database, String sql) {
    return Outcome.of(database, sql).stream().noneMatch(line -> line.startsWith("ERROR "));
  }

  private static String difference(List<String> ours, List<String> theirs) {
    return ours.equals(theirs)
        ? ""
        : "\n  Weft      "
            + ours.stream().filter(line -> !theirs.contains(line)).toList()
            + "\n  the other "
            + theirs.stream().filter(line -> !ours.contains(line)).toList();
  }
}

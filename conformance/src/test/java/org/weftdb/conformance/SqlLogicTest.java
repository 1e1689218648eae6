package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.JarURLConnection;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Runs SQLite's sqllogictest corpus, or the files whose names match {@code -Dfiles}. Where Weft
 * does not give the corpus's answer PostgreSQL is asked, and Weft is right only if the two agree:
 * in their values, or if both fail, in the SQLState.
 */
@Tag("sqllogictest")
class SqlLogicTest {
  private long passed;
  private long likePostgres;
  private long refused;
  private long wrong;

  @Test
  void givesNoWrongResult() throws Exception {
    Pattern wanted = Pattern.compile(System.getProperty("files", ""));
    try (Postgres postgres = new Postgres();
        JarFile corpus =
            ((JarURLConnection) getClass().getResource("/test/select1.test").openConnection())
                .getJarFile()) {
      for (JarEntry entry : Collections.list(corpus.entries())) {
        String name = entry.getName();
        if (name.endsWith(".test") && !name.contains("/evidence/") && wanted.matcher(name).find()) {
          run(
              LogicFile.parse(
                  new String(corpus.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)),
              postgres);
          System.out.printf(
              "%s: so far %d pass, %d differ as PostgreSQL does, %d refused, %d wrong%n",
              name, passed, likePostgres, refused, wrong);
        }
      }
    }
    assertThat(passed).isPositive();
    assertThat(wrong).isZero();
    assertThat(refused).isLessThanOrEqualTo(passed / 1000);
  }

  private void run(LogicFile file, Postgres postgres) throws SQLException {
    IdentityHashMap<LogicFile.Step, List<String>> doubtful = new IdentityHashMap<>();
    try (Connection weft = Outcome.weft()) {
      for (LogicFile.Step step : file.steps()) {
        List<String> result = step.run(weft);
        if (!result.equals(step.expected())) {
          doubtful.put(step, result);
        } else if (step.isQuery()) {
          passed++;
        }
      }
    }
    if (!doubtful.isEmpty()) {
      try (Connection referee = postgres.fresh()) {
        for (LogicFile.Step step : file.steps()) {
          List<String> theirs =
              !step.isQuery() || doubtful.containsKey(step) ? step.run(referee) : null;
          if (doubtful.containsKey(step)) {
            judge(step, doubtful.get(step), theirs);
          }
        }
      }
    }
  }

  private void judge(LogicFile.Step step, List<String> ours, List<String> theirs) {
    if (ours.equals(theirs)) {
      likePostgres++;
      return;
    }
    boolean failed = LogicFile.isRefusal(ours, theirs);
    refused += failed ? 1 : 0;
    wrong += failed ? 0 : 1;
    System.out.printf(
        "%s %s%n  Weft %s, PostgreSQL %s, corpus %s%n",
        failed ? "REFUSED" : "WRONG", step.sql(), ours, theirs, step.expected());
  }
}

package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the same statements on Weft and on PostgreSQL. */
@Tag("postgres")
class DifferentialTest {
  private static final int STATEMENTS_PER_SCHEMA = 500;

  private int statements;
  private final Map<String, Integer> errors = new TreeMap<>();
  private int differences;

  /** Takes {@code -Dstatements} and {@code -Dseed}. */
  @Test
  void generatedStatementsHaveTheSameOutcomes() throws Exception {
    try (Postgres postgres = new Postgres()) {
      for (long seed = Long.getLong("seed", 1);
          statements < Integer.getInteger("statements", 100_000);
          seed++) {
        Workload workload = new Workload(seed);
        List<String> script = new ArrayList<>(workload.schema());
        script.addAll(workload.indexes());
        Stream.generate(workload::next).limit(STATEMENTS_PER_SCHEMA).forEach(script::add);
        try (Connection weft = Outcome.weft();
            Connection referee = postgres.fresh()) {
          for (String sql : script) {
            if (!agree(weft, referee, sql, "seed " + seed) && !sql.matches("(SELECT|WITH).*")) {
              break;
            }
          }
        }
      }
    }
    System.out.printf(
        "%d statements, %d differences; alike errors: %s%n", statements, differences, errors);
    assertThat(differences).isZero();
  }

  /** Takes {@code -Dsamples}: a directory with a directory of scripts for each database. */
  @Test
  @EnabledIfSystemProperty(named = "samples", matches = ".+")
  void samplesLoadAlike() throws Exception {
    try (Postgres postgres = new Postgres();
        Stream<Path> samples = Files.list(Path.of(System.getProperty("samples")))) {
      for (Path sample : samples.filter(Files::isDirectory).toList()) {
        try (Connection weft = Outcome.weft();
            Connection referee = postgres.fresh();
            Stream<Path> files = Files.list(sample)) {
          for (Path file :
              files
                  .filter(path -> path.toString().endsWith(".sql"))
                  .sorted(Comparator.comparing(path -> !path.endsWith("schema.sql")))
                  .toList()) {
            String script =
                Files.readString(file)
                    .replaceAll("(?m)^(DROP DATABASE|CREATE DATABASE|\\\\c ).*", "");
            Outcome.execute(weft, script);
            Outcome.execute(referee, script);
          }
          String tables =
              "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public'";
          agree(weft, referee, tables, sample.toString());
          Outcome.of(referee, tables)
              .forEach(table -> agree(weft, referee, "TABLE " + table, sample.toString()));
        }
      }
    }
    System.out.printf("%d comparisons, %d differences%n", statements, differences);
    assertThat(statements).isPositive();
    assertThat(differences).isZero();
    assertThat(errors).isEmpty();
  }

  private boolean agree(Connection weft, Connection referee, String sql, String origin) {
    List<String> ours = Outcome.sorted(weft, sql);
    List<String> theirs = Outcome.sorted(referee, sql);
    statements++;
    if (!ours.equals(theirs)) {
      differences++;
      System.out.printf("%s: %s%n  Weft       %s%n  PostgreSQL %s%n", origin, sql, ours, theirs);
      return false;
    }
    ours.stream()
        .filter(line -> line.startsWith("ERROR "))
        .forEach(line -> errors.merge(line.substring(6), 1, Integer::sum));
    return true;
  }
}

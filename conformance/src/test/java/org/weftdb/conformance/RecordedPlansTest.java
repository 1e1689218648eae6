package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weftdb.sql.optimize.Rule;
import org.weftdb.sql.optimize.rule.Rules;

/**
 * Plays each {@link Script} in {@code src/test/plans}. The outcomes are Weft's own plans, which
 * {@code -Drecord} writes for a person to read.
 */
class RecordedPlansTest {
  private static final Path PLANS = Path.of("src/test/plans");

  static List<Path> files() throws IOException {
    return Script.filesIn(PLANS);
  }

  @ParameterizedTest
  @MethodSource("files")
  void thePlansAreThoseRecorded(Path file) throws Exception {
    if (Boolean.getBoolean("record")) {
      try (Connection weft = Outcome.weft()) {
        Files.writeString(file, Script.read(file).playedOn(weft).toString());
      }
    }
    try (Connection weft = Outcome.weft()) {
      assertThat(Script.read(file).differencesOn(weft)).as(file.toString()).isEmpty();
    }
  }

  @Test
  void eachRuleHasAFileOfItsName() {
    assertThat(Rules.ALL).isNotEmpty();
    for (Rule rule : Rules.ALL) {
      String name = rule.getClass().getSimpleName().replaceAll("\\B([A-Z])", "-$1");
      assertThat(PLANS.resolve(name.toLowerCase(Locale.ROOT) + ".sql"))
          .content()
          .contains("EXPLAIN");
    }
  }
}

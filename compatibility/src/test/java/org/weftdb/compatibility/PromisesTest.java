package org.weftdb.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises of docs/compatibility.md, against every release. */
class PromisesTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void aProgramWrittenAgainstAReleaseStillWorks(Surface surface) throws Exception {
    Facts now = surface.facts(scratch);
    assertThat(Release.all()).isNotEmpty();
    for (Release release : Release.all()) {
      Facts released = release.facts(surface);
      assertThat(released.lines()).isNotEmpty();
      assertThat(released.brokenBy(now)).as("breaks of %s", release).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("databases")
  void whatAReleaseStoredOpensWhole(Release release, String database)
      throws IOException, SQLException {
    List<String> answers = release.interview(release.copy(database, scratch.resolve("copy")));
    assertThat(answers)
        .containsExactlyElementsOf(Files.readAllLines(release.file(Release.ANSWERS)));
  }

  static Stream<Arguments> databases() throws IOException {
    return Release.all().stream()
        .flatMap(
            release ->
                Stream.of(Release.CLOSED, Release.KILLED).map(name -> Arguments.of(release, name)));
  }
}

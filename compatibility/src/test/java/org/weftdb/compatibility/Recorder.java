package org.weftdb.compatibility;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weftdb.sql.error.SqlState;

/**
 * Records the build on the class path as the release that {@code -Dweft.release} names, whose
 * directory must hold the scripts and nothing else. It runs only when asked for, by {@code
 * -Dtest=Recorder}.
 */
class Recorder {
  @Test
  void record(@TempDir Path scratch) throws Exception {
    String name = System.getProperty("weft.release");
    assertThat(name).as("-Dweft.release").isNotNull();
    Release release = new Release(Release.ALL.resolve(name));
    for (Surface surface : Surface.values()) {
      Facts facts = surface.facts(Files.createDirectory(scratch.resolve(surface.name())));
      Files.write(release.file(surface.fileName()), facts.lines(), CREATE_NEW);
    }
    List<String> states = release.facts(Surface.SQLSTATES).lines();
    assertThat(Stream.of(SqlState.values()).map(SqlState::code))
        .filteredOn(code -> states.stream().noneMatch(line -> line.startsWith(code)))
        .as("SQLStates that nothing in mistakes.sql causes")
        .isEmpty();
    recordDatabases(release, scratch);
  }

  private static void recordDatabases(Release release, Path scratch)
      throws IOException, SQLException {
    List<Path> scripts = List.of(release.file("committed.sql"), release.file("uncommitted.sql"));
    Process closed = ScriptProcess.start(release.file(Release.CLOSED), scripts);
    closed.getOutputStream().close();
    assertThat(closed.onExit().join().exitValue()).isZero();
    ScriptProcess.start(release.file(Release.KILLED), scripts).destroyForcibly().onExit().join();

    List<String> answers = release.interview(release.copy(Release.CLOSED, scratch.resolve("a")));
    Files.write(release.file(Release.ANSWERS), answers, CREATE_NEW);
    assertThat(release.interview(release.copy(Release.KILLED, scratch.resolve("b"))))
        .isEqualTo(answers);
  }
}

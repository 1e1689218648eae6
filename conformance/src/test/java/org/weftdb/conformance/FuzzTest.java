package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs Jazzer for {@code -Dseconds}, from the scripts' statements. Findings go to target/fuzz. */
@Tag("fuzz")
class FuzzTest {
  @Test
  void onlySqlExceptionsEscape() throws Exception {
    Path corpus = Files.createDirectories(Path.of("target/fuzz/corpus"));
    List<String> seeds =
        new ArrayList<>(
            List.of(
                ":mem:a?protocol=2pl&waits=false;lock_timeout_ms=5",
                ":mem:;order=none;store=heap;workers=2",
                ":file:a/b?durability=async"));
    for (Path script : Script.files()) {
      Script.read(script).steps().forEach(step -> seeds.add(step.text()));
    }
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(corpus.resolve("seed" + i), seeds.get(i));
    }
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--instrumentation_includes=org.weftdb.**",
                "--custom_hook_includes=org.weftdb.**",
                "--keep_going=30",
                "--trace=cov",
                // These two report that input reaches SQL or a regular expression, which is the
                // purpose here.
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.SqlInjection"
                    + File.pathSeparator
                    + "com.code_intelligence.jazzer.sanitizers.RegexInjection",
                "-max_total_time=" + Integer.getInteger("seconds", 600),
                "-timeout=60",
                "-rss_limit_mb=0",
                "corpus")
            .directory(corpus.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(corpus.resolveSibling("log").toFile())
            .start();
    int status = jazzer.waitFor();
    assertThat(
            Files.readAllLines(corpus.resolveSibling("log"), StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith("== Java Exception")))
        .isEmpty();
    assertThat(status).isZero();
  }
}

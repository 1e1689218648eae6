package org.weftdb.cc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.Scenarios;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.store.Stores;

/** The protocol in the manual compiles, is found by its name, and passes the kit. */
class PlugInTest {
  @TempDir Path directory;

  @Test
  void theExampleWorks() throws IOException {
    String manual = Files.readString(Path.of("../docs/protocols.md"));
    String source = manual.split("```java", -1)[1].split("```", -1)[0];
    Path file = Files.writeString(directory.resolve("Validating.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.writeString(services.resolve(ProtocolProvider.class.getName()), "Validating");

    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, original)) {
      Thread.currentThread().setContextClassLoader(loader);
      List<Checks> all = Checks.of(Stores.provider("validating"));
      assertThat(all).hasSize(12);
      Scenarios.anomalies().forEach(all.get(0)::everyInterleaving);
      all.forEach(checks -> new Random(1).longs(100).forEach(checks::randomHistory));
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }
}

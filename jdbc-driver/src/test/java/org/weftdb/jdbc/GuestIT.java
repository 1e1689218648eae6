package org.weftdb.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The jars that Maven gives a user of the driver, in another program's JVM. {@code
 * -Dweft.host.jdk=DIR} runs that on another JDK.
 */
class GuestIT {
  private static final String JARS =
      System.getProperty("weft.jar") + File.pathSeparator + System.getProperty("weft.libraries");

  @TempDir Path directory;

  @Test
  void onTheClassPath() throws Exception {
    compileHost();
    assertIsUndisturbed("-cp", JARS + File.pathSeparator + directory, "host.Host");
  }

  @Test
  void onTheModulePath() throws Exception {
    Path descriptor = directory.resolve("module-info.java");
    Files.writeString(descriptor, "module host { requires java.sql; }");
    compileHost(descriptor.toString());
    assertIsUndisturbed("-p", JARS + File.pathSeparator + directory, "-m", "host/host.Host");
  }

  @Test
  void aModuleThatRequiresTheDriverSeesJdbcAndTheSpi() throws IOException {
    Path descriptor = directory.resolve("module-info.java");
    Path source = Files.createDirectory(directory.resolve("app")).resolve("App.java");
    Files.writeString(descriptor, "module app { requires org.weftdb.jdbc; }");
    Files.writeString(
        source,
        """
        package app;
        class App {
          javax.sql.DataSource source = new org.weftdb.jdbc.WeftDataSource();
          org.weftdb.cc.spi.ProtocolProvider provider;
        }
        """);
    javac("-p", JARS, descriptor.toString(), source.toString());
  }

  private void compileHost(String... more) throws URISyntaxException {
    List<String> sources = new ArrayList<>(List.of(more));
    sources.add(Path.of(getClass().getResource("Host.java").toURI()).toString());
    javac(sources.toArray(String[]::new));
  }

  private void javac(String... arguments) {
    List<String> all = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
    all.addAll(List.of(arguments));
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, all.toArray(String[]::new))).isZero();
  }

  private void assertIsUndisturbed(String... launch) throws IOException {
    // Chronicle would copy this file into the system properties.
    Files.writeString(directory.resolve("system.properties"), "surprise=true");
    String jdk = System.getProperty("weft.host.jdk", System.getProperty("java.home"));
    List<String> command = new ArrayList<>();
    command.addAll(List.of(Path.of(jdk, "bin", "java").toString(), "-Xmx128m"));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Duser.timezone=UTC"));
    command.addAll(List.of(launch));
    Process host =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    // From Java 24 the JVM itself warns of Chronicle's use of Unsafe.
    List<String> said =
        host.inputReader(UTF_8)
            .lines()
            .filter(line -> !line.matches("WARNING: .*(sun\\.misc\\.Unsafe|to the maintainers).*"))
            .toList();
    assertThat(said)
        .startsWith(
            "rows: 200000",
            "drivers: [org.weftdb.jdbc.WeftDriver]",
            "properties set: []",
            "threads left: []",
            "java.lang is open: false",
            "libraries in the way: []")
        .as("SLF4J's own complaint, when the host starts it")
        .element(6)
        .asString()
        .contains("No SLF4J providers were found");
    assertThat(host.onExit().join().exitValue()).isZero();
  }
}

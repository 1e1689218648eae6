package org.weftdb.bench.contender;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary directory, which closing removes with all that is in it. */
public record Scratch(Path path) implements Closeable {
  /** Makes one under {@code java.io.tmpdir}. */
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("weft-bench"));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}

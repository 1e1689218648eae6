package org.weftdb.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes its data. A file appears only once it is whole. */
final class Output {
  interface Producer {
    void write(Writer out) throws SQLException, IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here, in UTF-8. Default: standard output.")
  @Nullable Path file;

  void write(Weft weft, Producer producer) throws SQLException, IOException {
    if (file == null) {
      producer.write(weft.data);
      weft.data.flush();
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      writeTo(file, producer);
    } else {
      Path partial =
          file.resolveSibling(
              file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
      try {
        writeTo(partial, producer);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }

  private static void writeTo(Path path, Producer producer) throws SQLException, IOException {
    try (Writer out = Files.newBufferedWriter(path)) {
      producer.write(out);
    }
  }
}

package org.weftdb.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Where a command writes its data. A file appears only once it is whole, and keeps the permissions
 * of the one that it replaces and the symbolic links to it.
 */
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
      try (Writer out = Files.newBufferedWriter(file)) {
        producer.write(out);
      }
    } else {
      replace(Files.exists(file) ? file.toRealPath() : file, producer);
    }
  }

  private static void replace(Path target, Producer producer) throws SQLException, IOException {
    Path partial =
        target.resolveSibling(
            target.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
    try {
      try (Writer out = Files.newBufferedWriter(partial)) {
        PosixFileAttributeView access =
            Files.getFileAttributeView(partial, PosixFileAttributeView.class);
        if (access != null && Files.exists(target)) {
          access.setPermissions(Files.getPosixFilePermissions(target));
        }
        producer.write(out);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}

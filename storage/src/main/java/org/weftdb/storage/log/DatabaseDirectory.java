package org.weftdb.storage.log;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.file.FileFault;

/** The names in a database's directory, and what may be done to one that has no manifest. */
record DatabaseDirectory(Disk disk, Path path) {
  private static final String MANIFEST = "weft.manifest";
  private static final String NEW_MANIFEST = "weft.manifest.new";
  private static final String LOCK = "weft.lock";
  private static final String WATERMARK = "weft.watermark";
  private static final String LOG = ".log";
  private static final String CHECKPOINT = ".checkpoint";
  private static final Pattern NUMBERED =
      Pattern.compile("weft-([0-9a-f]{16})(\\.log|\\.checkpoint)");

  /** What file systems and tools leave in a directory that its owner calls empty. */
  private static final Set<String> NOBODYS = Set.of("lost+found", ".DS_Store", ".gitkeep", ".keep");

  Path manifest() {
    return path.resolve(MANIFEST);
  }

  Path newManifest() {
    return path.resolve(NEW_MANIFEST);
  }

  Path watermark() {
    return path.resolve(WATERMARK);
  }

  Path log(long start) {
    return numbered(start, LOG);
  }

  Path checkpoint(long base) {
    return numbered(base, CHECKPOINT);
  }

  boolean has(Path file) throws IOException {
    return names().contains(String.valueOf(file.getFileName()));
  }

  /** Makes the directory if need be, and locks it. Touches none that holds others' files. */
  Closeable lock(boolean mustBeNew) throws IOException {
    checkOurs(mustBeNew);
    disk.createDirectories(path);
    Closeable lock = disk.tryLock(path.resolve(LOCK));
    if (lock == null) {
      throw new FileFault(
          FileFault.Kind.IN_USE,
          "the database in " + path + " is in use by another process, or another copy of Weft",
          null);
    }
    try {
      checkOurs(mustBeNew);
      return lock;
    } catch (IOException | RuntimeException | Error e) {
      lock.close();
      throw e;
    }
  }

  /** Makes a file of the log that has no frame, durably. */
  FrameFile createLog(long identity, long start) throws IOException {
    FrameFile log = FrameFile.create(disk, log(start), identity, start);
    try {
      log.file.sync();
      disk.syncDirectory(path);
      return log;
    } catch (IOException | RuntimeException | Error e) {
      log.close();
      throw e;
    }
  }

  /** Deletes the logs and checkpoints that a durable manifest does not count. */
  void deleteLeftovers(Manifest manifest) throws IOException {
    for (String name : names()) {
      Matcher matcher = NUMBERED.matcher(name);
      if (matcher.matches()) {
        long number = HexFormat.fromHexDigitsToLong(matcher.group(1));
        boolean counts =
            name.endsWith(LOG)
                ? number >= manifest.base() && number <= manifest.lastLog()
                : number == manifest.base() && manifest.checkpointBytes() > 0;
        if (!counts) {
          disk.delete(path.resolve(name));
        }
      }
    }
  }

  private void checkOurs(boolean mustBeNew) throws IOException {
    List<String> names = names();
    if (names.contains(MANIFEST) && !mustBeNew) {
      return;
    }
    for (String name : names) {
      if (NOBODYS.contains(name) || isLeftByACreation(name)) {
        continue;
      }
      if (NUMBERED.matcher(name).matches() && !mustBeNew) {
        throw FileFault.damaged(manifest(), 0, "the file is missing");
      }
      throw new FileFault(
          FileFault.Kind.FOREIGN,
          path + (mustBeNew ? " is not empty" : " is not a Weft database") + ": it holds " + name,
          null);
    }
  }

  private boolean isLeftByACreation(String name) throws IOException {
    if (path.resolve(name).equals(log(0))) {
      try (Disk.File file = disk.open(log(0), false)) {
        return file.size() <= FrameFile.HEADER_BYTES;
      }
    }
    return name.equals(LOCK) || name.equals(NEW_MANIFEST);
  }

  private List<String> names() throws IOException {
    return Objects.requireNonNullElse(disk.list(path), List.of());
  }

  private Path numbered(long number, String suffix) {
    return path.resolve("weft-" + HexFormat.of().toHexDigits(number) + suffix);
  }
}

package org.weftdb.storage.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a directory to one process, through a file in it.
 *
 * <p>The operating system's lock is not enough. Under POSIX a process loses it on closing any
 * descriptor of the file, as it does when some other part of it copies the directory. So the file
 * also names its holder, and whoever gets the lock stands back while that process lives. The name
 * includes the directory's own identity, so that it means nothing in a copy.
 */
final class ProcessLock implements Closeable {
  private static final int MOST_BYTES = 8192;

  /** Of the fields after the name in Linux's {@code /proc/PID/stat}, that with the start time. */
  private static final int START_FIELD = 19;

  private final RandomAccessFile file;
  private final String claim;
  private final byte[] found;

  private ProcessLock(RandomAccessFile file, String claim, byte[] found) {
    this.file = file;
    this.claim = claim;
    this.found = found;
  }

  /**
   * Does {@link Disk#tryLock}. A second attempt from this JVM must not open the file, and a system
   * property stops it, whichever class loader it comes from.
   */
  static @Nullable Closeable tryLock(Path path) throws IOException {
    Path directory = Objects.requireNonNull(path.toAbsolutePath().getParent()).toRealPath();
    String claim = "org.weftdb.open:" + directory;
    if (System.getProperties().putIfAbsent(claim, "true") != null) {
      return null;
    }
    RandomAccessFile file = null;
    Closeable lock = null;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
      lock = take(file, directory, claim);
      return lock;
    } finally {
      if (lock == null) {
        release(file, claim);
      }
    }
  }

  /** Leaves the file as it was found, unless that named this process. */
  @Override
  public void close() throws IOException {
    try {
      tryToWrite(file, found);
    } finally {
      release(file, claim);
    }
  }

  private static @Nullable Closeable take(RandomAccessFile file, Path directory, String claim)
      throws IOException {
    try {
      if (file.getChannel().tryLock() == null) {
        return null;
      }
    } catch (OverlappingFileLockException e) {
      return null;
    }
    byte[] found = new byte[(int) Math.min(file.length(), MOST_BYTES)];
    file.readFully(found);
    Object key = Files.readAttributes(directory, BasicFileAttributes.class).fileKey();
    String place = String.valueOf(key == null ? directory : key);
    long own = ProcessHandle.current().pid();
    String holder = new String(found, UTF_8);
    String pid = holder.substring(0, Math.max(0, holder.indexOf(' ')));
    if (pid.matches("[0-9]{1,18}")
        && Long.parseLong(pid) != own
        && holder.equals(name(Long.parseLong(pid), place))) {
      return null;
    }
    String name = Objects.requireNonNullElse(name(own, place), "");
    tryToWrite(file, name.getBytes(UTF_8));
    return new ProcessLock(file, claim, holder.equals(name) ? new byte[0] : found);
  }

  /** Returns what a process would write as the holder of a directory, or null if it has ended. */
  private static @Nullable String name(long pid, String place) {
    String start = startOf(pid);
    return start == null ? null : pid + " " + start + " " + place + "\n";
  }

  /**
   * Returns what tells a live process from all others that had its number. Linux is asked directly:
   * the JDK's answer moves with the clock, and counts a process whose parent has not yet noticed
   * its end.
   */
  private static @Nullable String startOf(long pid) {
    if (!Files.exists(Path.of("/proc/self/stat"))) {
      return ProcessHandle.of(pid)
          .flatMap(process -> process.info().startInstant())
          .map(Object::toString)
          .orElse(null);
    }
    try {
      String stat = read("/proc/" + pid + "/stat");
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      boolean ended = fields[0].equals("Z") || fields[0].equals("X");
      return ended ? null : fields[START_FIELD] + "@" + read("/proc/sys/kernel/random/boot_id");
    } catch (IOException e) {
      return null;
    }
  }

  private static String read(String path) throws IOException {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readAllBytes(), ISO_8859_1).strip();
    }
  }

  private static void tryToWrite(RandomAccessFile file, byte[] bytes) {
    try {
      file.seek(0);
      file.write(bytes);
      file.setLength(bytes.length);
    } catch (IOException e) {
      // A database on a full disk must still open, under the operating system's lock alone.
    }
  }

  private static void release(@Nullable RandomAccessFile file, String claim) throws IOException {
    try {
      if (file != null) {
        file.close();
      }
    } finally {
      System.clearProperty(claim);
    }
  }
}

package org.weftdb.storage.log;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.file.FileFault;

/** An open database directory. Every method throws {@link FileFault} where the files fail. */
public final class Archive {
  private final Directory directory;
  private final Closeable lock;
  private final Log log;

  /** Changed by one thread at a time: a checkpoint's, or the one that closes. */
  private volatile Manifest manifest;

  private Archive(Directory directory, Closeable lock, Manifest manifest, Log log) {
    this.directory = directory;
    this.lock = lock;
    this.manifest = manifest;
    this.log = log;
  }

  /** Opens a directory, which is made if need be, and gives {@code target} all that it holds. */
  public static Archive open(Disk disk, Path path, Changes target) {
    Directory directory = new Directory(disk, path);
    Deque<Closeable> opened = new ArrayDeque<>();
    try {
      Closeable lock = directory.lock(false);
      opened.push(lock);
      if (!directory.has(directory.manifest())) {
        create(directory, newIdentity(), 0);
      }
      Manifest manifest = Manifest.read(directory);
      FrameFile last = new Recovery(directory, manifest, target).run();
      opened.push(last);
      // The manifest may be one whose writer died before it was durable.
      disk.syncDirectory(path);
      directory.deleteLeftovers(manifest);
      Archive archive = new Archive(directory, lock, manifest, new Log(path, last));
      opened.clear();
      return archive;
    } catch (IOException e) {
      throw FileFault.failed("open the database in " + path, e);
    } finally {
      opened.forEach(Archive::closeAfterFailure);
    }
  }

  /** Makes a database of what {@code content} gives, in a directory that is new or empty. */
  public static void write(Disk disk, Path path, int frameBytes, Consumer<Changes> content) {
    Directory directory = new Directory(disk, path);
    try (Closeable unused = directory.lock(true)) {
      long identity = newIdentity();
      long sizeBytes;
      try (FrameFile file = FrameFile.create(disk, directory.checkpoint(0), identity, 0)) {
        sizeBytes = Checkpoint.write(file, frameBytes, content, file.file::sync);
      } catch (IOException | RuntimeException e) {
        disk.delete(directory.checkpoint(0));
        throw e;
      }
      create(directory, identity, sizeBytes);
    } catch (IOException e) {
      throw FileFault.failed("write a database in " + path, e);
    }
  }

  /** Returns the end of the log. */
  public Log log() {
    return log;
  }

  /** Returns the length of the log that the checkpoint does not replace. */
  public long logBytes() {
    return log.end() - manifest.base();
  }

  /** Returns the length of the checkpoint. */
  public long checkpointBytes() {
    return manifest.checkpointBytes();
  }

  /**
   * Replaces the checkpoint and the log so far, while others append. If only the writing of the new
   * checkpoint fails, the log can still be used.
   *
   * @param content gives each row as it is at some moment of its call, with no change that has not
   *     been appended by the time it returns
   */
  public void checkpoint(int frameBytes, Consumer<Changes> content) {
    // Syncing before each turn leaves little to sync while commits wait for it.
    log.sync();
    log.inTurn(this::startLogFile);
    Manifest old = manifest;
    Path path = directory.checkpoint(old.lastLog());
    try {
      long sizeBytes = writeCheckpoint(path, frameBytes, content);
      log.sync();
      log.inTurn(
          () -> {
            log.seal();
            publish(
                new Manifest(old.identity(), old.lastLog(), sizeBytes, old.lastLog(), log.end()));
          });
      directory.deleteLeftovers(manifest);
    } catch (IOException e) {
      throw FileFault.failed("write " + path, e);
    }
  }

  /** Records where the log ends, unless it has failed, and releases the directory. */
  public void close() {
    try (Closeable unusedLock = lock;
        Closeable unusedLog = log::close) {
      if (log.failure() == null) {
        log.inTurn(this::recordEnd);
      }
    } catch (IOException e) {
      throw FileFault.failed("close the database in " + directory.path(), e);
    }
  }

  private long writeCheckpoint(Path path, int frameBytes, Consumer<Changes> content)
      throws IOException {
    try (FrameFile file = FrameFile.create(directory.disk(), path, manifest.identity(), 0)) {
      long sizeBytes = Checkpoint.write(file, frameBytes, content, () -> orStop(file.file::sync));
      orStop(() -> directory.disk().syncDirectory(directory.path()));
      return sizeBytes;
    } catch (IOException | RuntimeException e) {
      directory.disk().delete(path);
      throw e;
    }
  }

  /** After a sync has failed, no file of the same disk can be trusted. */
  private void orStop(Log.Turn sync) {
    try {
      sync.run();
    } catch (IOException e) {
      throw log.fail(e);
    }
  }

  private void startLogFile() throws IOException {
    log.seal();
    Manifest old = manifest;
    long start = log.end();
    log.continueIn(directory.createLog(old.identity(), start));
    publish(new Manifest(old.identity(), old.base(), old.checkpointBytes(), start, log.end()));
  }

  private void recordEnd() throws IOException {
    log.seal();
    Manifest old = manifest;
    if (log.end() > old.synced()) {
      publish(
          new Manifest(
              old.identity(), old.base(), old.checkpointBytes(), old.lastLog(), log.end()));
    }
  }

  private void publish(Manifest next) throws IOException {
    next.write(directory);
    manifest = next;
  }

  private static void create(Directory directory, long identity, long checkpointBytes)
      throws IOException {
    directory.createLog(identity, 0).close();
    new Manifest(identity, 0, checkpointBytes, 0, FrameFile.HEADER_BYTES).write(directory);
  }

  private static long newIdentity() {
    return new SecureRandom().nextLong();
  }

  private static void closeAfterFailure(Closeable closeable) {
    try {
      closeable.close();
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }
}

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
public final class DatabaseFiles {
  private final DatabaseDirectory directory;
  private final Closeable lock;
  private final Watermark watermark;
  private final WriteAheadLog log;

  /** The last that is known to be durable. Changed in a turn of the log. */
  private volatile Manifest manifest;

  /** Whether the files may have another manifest, which names a log that is not being written. */
  private boolean manifestInDoubt;

  private DatabaseFiles(
      DatabaseDirectory directory,
      Closeable lock,
      Manifest manifest,
      Watermark watermark,
      WriteAheadLog log) {
    this.directory = directory;
    this.lock = lock;
    this.manifest = manifest;
    this.watermark = watermark;
    this.log = log;
  }

  /**
   * Opens a directory, which is made if need be, and gives {@code target} all that it holds.
   *
   * @param sync whether a record is durable only when it is on the disk
   */
  public static DatabaseFiles open(Disk disk, Path path, ChangeSink target, boolean sync) {
    DatabaseDirectory directory = new DatabaseDirectory(disk, path);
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
      Watermark watermark = Watermark.create(directory, manifest.identity(), last.limit());
      opened.push(watermark);
      WriteAheadLog log = new WriteAheadLog(path, last, watermark, sync);
      DatabaseFiles files = new DatabaseFiles(directory, lock, manifest, watermark, log);
      opened.clear();
      return files;
    } catch (IOException e) {
      throw FileFault.failed("open the database in " + path, e);
    } finally {
      opened.forEach(DatabaseFiles::closeAfterFailure);
    }
  }

  /** Makes a database of what {@code content} gives, in a directory that is new or empty. */
  public static void write(Disk disk, Path path, int frameBytes, Consumer<ChangeSink> content) {
    DatabaseDirectory directory = new DatabaseDirectory(disk, path);
    try (Closeable unused = directory.lock(true)) {
      long identity = newIdentity();
      long sizeBytes;
      try (FrameFile file = FrameFile.create(disk, directory.checkpoint(0), identity, 0)) {
        sizeBytes = CheckpointFile.write(file, frameBytes, content);
      } catch (IOException | RuntimeException e) {
        disk.delete(directory.checkpoint(0));
        throw e;
      }
      create(directory, identity, sizeBytes);
    } catch (IOException e) {
      throw FileFault.failed("write a database in " + path, e);
    }
  }

  /** Whether the database has an earlier format. It keeps that until {@link #upgrade}. */
  public boolean isOutdated() {
    return manifest.version() < FrameFile.FORMAT_VERSION;
  }

  /** Syncs the log, and only then gives the database the present format. */
  public void upgrade() {
    try {
      log.inTurn(
          () -> {
            log.seal();
            publish(manifest.upgraded(log.end()));
          });
    } catch (IOException e) {
      throw FileFault.failed("upgrade the database in " + directory.path(), e);
    }
  }

  /** Returns the end of the log. */
  public WriteAheadLog log() {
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
   * Replaces the checkpoint and the log so far, while others append. A failure stops the log only
   * if it was the log's own, or came while the manifest was switched to a new log file.
   *
   * @param content gives each row as it is at some moment of its call, with no change that has not
   *     been appended by the time it returns
   */
  public void checkpoint(int frameBytes, Consumer<ChangeSink> content) {
    try {
      int resumptions = log.resumptions();
      // Syncing before each turn leaves little to sync while commits wait for it.
      log.sync();
      log.inTurn(this::startLogFile);
      long base = manifest.lastLog();
      long sizeBytes = writeCheckpoint(directory.checkpoint(base), frameBytes, content);
      log.inTurn(
          () -> {
            Manifest next;
            try {
              log.seal();
              if (log.resumptions() != resumptions) {
                throw new IOException("it may hold commits that the log has since dropped");
              }
              next = manifest.naming(base, sizeBytes, base, log.end());
              next.stage(directory);
            } catch (IOException | RuntimeException | Error e) {
              // It may be what fills the disk.
              directory.disk().delete(directory.checkpoint(base));
              throw e;
            }
            Manifest.installStaged(directory);
            manifest = next;
          });

      directory.deleteLeftovers(manifest);
    } catch (IOException e) {
      throw FileFault.failed("write a checkpoint in " + directory.path(), e);
    }
  }

  /**
   * Makes sure that no opening will find more than a stopped log had reached.
   *
   * @throws FileFault of the kind {@code DAMAGED} if the files no longer have all that it reached
   */
  public void cutBack() {
    try {
      log.inTurn(log::cutBack);
    } catch (IOException e) {
      throw FileFault.failed("write to " + directory.path(), e);
    }
  }

  /** Has a log that was just {@linkplain #cutBack cut back} take records again. */
  public void resume() {
    try {
      log.inTurn(
          () -> {
            if (manifestInDoubt) {
              publish(manifest);
            }
            log.resume();
          });
    } catch (IOException e) {
      throw FileFault.failed("write to " + directory.path(), e);
    }
  }

  /** Records where the log ends, unless it has stopped, and releases the directory. */
  public void close() {
    try (Closeable unusedLock = lock;
        Closeable unusedWatermark = watermark;
        Closeable unusedLog = log::close) {
      if (!log.isStopped()) {
        log.inTurn(this::recordEnd);
      }
    } catch (IOException e) {
      throw FileFault.failed("close the database in " + directory.path(), e);
    }
  }

  private long writeCheckpoint(Path path, int frameBytes, Consumer<ChangeSink> content)
      throws IOException {
    try (FrameFile file = FrameFile.create(directory.disk(), path, manifest.identity(), 0)) {
      long sizeBytes = CheckpointFile.write(file, frameBytes, content);
      directory.disk().syncDirectory(directory.path());
      log.sync();
      return sizeBytes;
    } catch (IOException | RuntimeException | Error e) {
      directory.disk().delete(path);
      throw e;
    }
  }

  /** Until the manifest is switched, a failure leaves the log to go on in its old file. */
  private void startLogFile() throws IOException {
    log.seal();
    Manifest old = manifest;
    long start = log.end();
    Manifest next =
        old.naming(old.base(), old.checkpointBytes(), start, start + FrameFile.HEADER_BYTES);
    FrameFile file = directory.createLog(old.identity(), start);
    try {
      next.stage(directory);
      log.orStop(
          () -> {
            manifestInDoubt = true;
            Manifest.installStaged(directory);
            manifestInDoubt = false;
            manifest = next;
            log.continueIn(file);
          });
    } finally {
      if (manifest.lastLog() != start) {
        file.close();
      }
    }
  }

  private void recordEnd() throws IOException {
    log.seal();
    Manifest old = manifest;
    if (log.end() > old.synced()) {
      publish(old.naming(old.base(), old.checkpointBytes(), old.lastLog(), log.end()));
    }
    watermark.delete();
  }

  private void publish(Manifest next) throws IOException {
    next.write(directory);
    manifest = next;
    manifestInDoubt = false;
  }

  private static void create(DatabaseDirectory directory, long identity, long checkpointBytes)
      throws IOException {
    directory.createLog(identity, 0).close();
    new Manifest(FrameFile.FORMAT_VERSION, identity, 0, checkpointBytes, 0, FrameFile.HEADER_BYTES)
        .write(directory);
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

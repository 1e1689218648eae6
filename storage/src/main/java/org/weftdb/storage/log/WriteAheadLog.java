package org.weftdb.storage.log;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.thread.Mutex;

/**
 * The end of the log, with group commit. Records gather in memory, each with a mark that the caller
 * chooses and never lowers. One thread at a time has the turn to use the file, and writes all that
 * has gathered as one frame. Others wait for it, or for the next turn.
 *
 * <p>A failure <i>stops</i> the log: no further mark is reached. What lies beyond the last one is
 * in doubt until it has been {@linkplain #cutBack cut off}, and only then can the log resume.
 */
public final class WriteAheadLog {
  /** Work on the file. */
  @FunctionalInterface
  interface FileWork {
    void run() throws IOException;
  }

  private static final int LARGE_BYTES = 1 << 20;
  private static final byte[] ZEROS = new byte[1 << 16];

  private final Path directory;
  private final Watermark watermark;
  private final GroupCommitLock writeLock = new GroupCommitLock();

  /** Whether a mark is reached when its record is on the disk, or when it is in the file. */
  private final boolean sync;

  /**
   * Held to sync the file or to close it. Of two syncs at once, only one would hear of an error.
   */
  private final Mutex syncLock = new Mutex();

  // These four are changed under the monitor, which unlike a lock is entered without any memory.

  @GuardedBy("this")
  private ChangeCodec gathered = new ChangeCodec();

  @GuardedBy("this")
  private long gatheredMark;

  private volatile long reachedMark;
  private volatile @Nullable Throwable failure;

  // Changed only in a turn, but for `synced`, which the sync lock guards.
  private ChangeCodec spare = new ChangeCodec();
  private FrameFile file;
  private long zeroedTo;
  private long reachedEnd;
  private volatile long end;
  private volatile long synced;
  private volatile int resumptions;

  WriteAheadLog(Path directory, FrameFile file, Watermark watermark, boolean sync)
      throws IOException {
    this.directory = directory;
    this.file = file;
    this.watermark = watermark;
    this.sync = sync;
    endAt(file.limit());
  }

  /** Whether the log takes no records for now. */
  public boolean isStopped() {
    return failure != null;
  }

  /** Returns what stopped the log, or null if it runs. */
  public @Nullable FileFault fault() {
    Throwable cause = failure;
    return cause == null ? null : FileFault.failed("write to " + directory, cause);
  }

  /** Returns the last mark whose record is durable. It stays as it is while the log is stopped. */
  public long reachedMark() {
    return reachedMark;
  }

  /** Whether something is in the file that may not be on the disk. */
  public boolean needsSync() {
    return synced < end && failure == null;
  }

  /**
   * Adds a record, and returns whether so much has gathered that it should be written. If this
   * throws, it has added nothing.
   */
  public synchronized boolean append(long mark, Consumer<ChangeSink> record) {
    checkRunning();
    int before = gathered.sizeBytes();
    try {
      record.accept(gathered);
      boolean large = gathered.sizeBytes() > LARGE_BYTES;
      gatheredMark = Math.max(gatheredMark, mark);
      return large;
    } catch (RuntimeException | Error e) {
      gathered.truncate(before);
      throw e;
    }
  }

  /**
   * Returns once all that was appended up to {@code mark} is written, whatever interrupts.
   *
   * @param spinNanos how long to stay awake during the turns of others
   */
  public void await(long mark, long spinNanos) {
    if (reachedMark < mark) {
      takeTurn(() -> reachedMark >= mark, spinNanos, () -> drain(sync));
    }
  }

  /** Writes all that has gathered, without syncing it. */
  public void flush() {
    takeTurn(() -> false, 0, () -> drain(false));
  }

  /** Syncs what is in the file without taking a turn, so that others go on writing. */
  public void sync() {
    orStop(() -> syncFile(false));
  }

  long end() {
    return end;
  }

  /** Returns how often it has resumed. This rises only after it has begun to run again. */
  public int resumptions() {
    return resumptions;
  }

  /** Does something in a turn, whether the log runs or not. Its failure stops nothing. */
  void inTurn(FileWork work) throws IOException {
    writeLock.take(() -> false);
    try {
      work.run();
    } finally {
      writeLock.end();
    }
  }

  /** Does something that needs a running log, and after whose failure the log must stop. */
  void orStop(FileWork work) {
    checkRunning();
    try {
      work.run();
    } catch (IOException | RuntimeException | Error e) {
      stop(e);
      throw Objects.requireNonNullElseGet(
          fault(), () -> FileFault.failed("write to " + directory, e));
    }
  }

  /** In a turn: makes all that has gathered durable, and cuts the file at its end. */
  void seal() {
    orStop(
        () -> {
          drain(true);
          if (zeroedTo > end) {
            file.file.truncate(end - file.start);
            syncFile(true);
            zeroedTo = end;
          }
        });
  }

  /** In a turn, after {@link #seal}: goes on in a file that starts at the end. */
  void continueIn(FrameFile next) throws IOException {
    syncLock.lock();
    try (FrameFile unusedSealed = file) {
      file = next;
      endAt(next.start + FrameFile.HEADER_BYTES);
    } finally {
      syncLock.unlock();
    }
  }

  /**
   * In a turn, once stopped: makes the file end with the last mark reached, durably. This needs
   * neither room on the disk nor a file descriptor.
   *
   * @throws FileFault if a record whose mark was reached cannot be read back
   */
  void cutBack() throws IOException {
    syncLock.lock();
    try {
      file.secureTail(synced, reachedEnd);
      for (long position = synced; position < reachedEnd; ) {
        FrameFile.Frame frame = file.read(position, reachedEnd);
        if (frame == null) {
          throw file.damagedAt(position);
        }
        position = frame.end();
      }
      endAt(reachedEnd);
    } finally {
      syncLock.unlock();
    }
  }

  /** In a turn, after {@link #cutBack}: takes records again, unless the disk is still full. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // In a turn.
  void resume() throws IOException {
    writeZeros(ZEROS.length);
    ChangeCodec empty = new ChangeCodec();
    spare = new ChangeCodec();
    synchronized (this) {
      gathered = empty;
      gatheredMark = reachedMark;
      failure = null;
      resumptions++;
    }
  }

  /** Closes the file, once no turn is under way. */
  void close() throws IOException {
    stop(new IOException("the database is closed"));
    inTurn(
        () -> {
          syncLock.lock();
          try {
            file.close();
          } finally {
            syncLock.unlock();
          }
        });
  }

  private synchronized void stop(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  private void endAt(long position) {
    end = position;
    synced = position;
    zeroedTo = position;
    reachedEnd = position;
  }

  private void takeTurn(BooleanSupplier needless, long spinNanos, FileWork work) {
    if (writeLock.take(needless, spinNanos)) {
      try {
        orStop(work);
      } finally {
        writeLock.end();
      }
    }
  }

  private void drain(boolean syncNow) throws IOException {
    ChangeCodec batch;
    long mark;
    synchronized (this) {
      batch = gathered;
      mark = gatheredMark;
      gathered = spare;
      spare = batch;
    }
    int sizeBytes = batch.sizeBytes();
    if (sizeBytes > 0) {
      if (syncNow && sizeBytes < ZEROS.length) {
        zeroAhead(end + batch.frame.length());
      }
      end = file.write(end, batch.frame, synced);
      batch.truncate(0);
    }
    if (sizeBytes > 2 * LARGE_BYTES) {
      spare = new ChangeCodec();
    }
    if (syncNow) {
      syncFile(false);
    }
    if (syncNow || !sync) {
      synchronized (this) {
        checkRunning();
        reachedEnd = end;
        reachedMark = mark;
      }
      watermark.raise(synced, end);
    }
  }

  /** The log stops before the lock is free, since a second sync would seem to succeed. */
  private void syncFile(boolean evenIfNothingIsNew) throws IOException {
    syncLock.lock();
    try {
      checkRunning();
      long written = end;
      if (synced < written || evenIfNothingIsNew) {
        file.file.sync();
        synced = written;
      }
    } catch (IOException | RuntimeException | Error e) {
      stop(e);
      throw e;
    } finally {
      syncLock.unlock();
    }
  }

  /** Grows the file in large steps, since a sync that changes its length costs twice as much. */
  private void zeroAhead(long needed) {
    if (needed > zeroedTo) {
      try {
        writeZeros(Math.min(Math.max(end - file.start, ZEROS.length), LARGE_BYTES));
      } catch (IOException e) {
        // There may still be room for the frame, whose own write will tell.
      }
    }
  }

  private void writeZeros(long count) throws IOException {
    long from = Math.max(zeroedTo, end);
    zeroedTo = from + count;
    for (; from < zeroedTo; from += ZEROS.length) {
      file.file.write(from - file.start, ZEROS, (int) Math.min(ZEROS.length, zeroedTo - from));
    }
  }

  private void checkRunning() {
    FileFault fault = fault();
    if (fault != null) {
      throw fault;
    }
  }
}

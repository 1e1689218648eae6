package org.weftdb.storage.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.file.FileFault;

/**
 * The end of the log, with group commit. Records gather in memory, each with a mark that the caller
 * chooses and never lowers. One thread at a time has the turn to use the file, and writes all that
 * has gathered as one frame. Others wait for it, or for the next turn.
 *
 * <p>After one failure nothing more is written.
 */
public final class Log {
  /** Work on the file. */
  @FunctionalInterface
  interface Turn {
    void run() throws IOException;
  }

  private static final int LARGE_BYTES = 1 << 20;
  private static final int LEAST_GROWTH_BYTES = 1 << 16;

  private final Path directory;
  private final ReentrantLock lock = new ReentrantLock();
  private final Turns turns = new Turns();

  /**
   * Held to sync the file or to close it. Of two syncs at once, only one would hear of an error.
   */
  private final ReentrantLock syncLock = new ReentrantLock();

  // Guarded by the lock.
  private ChangeCodec gathered = new ChangeCodec();
  private long gatheredMark;

  // Changed only in a turn, but for `synced`, which the sync lock guards.
  private ChangeCodec spare = new ChangeCodec();
  private FrameFile file;
  private long zeroedTo;
  private volatile long end;
  private volatile long synced;
  private volatile long writtenMark;
  private volatile long syncedMark;

  private volatile @Nullable FileFault failure;

  Log(Path directory, FrameFile file) throws IOException {
    this.directory = directory;
    this.file = file;
    this.end = file.limit();
    this.synced = end;
    this.zeroedTo = end;
  }

  /** Returns why the log can no longer be written, or null. */
  public @Nullable FileFault failure() {
    return failure;
  }

  /** Returns the last mark whose record is on the disk or, unless {@code sync}, in the file. */
  public long reachedMark(boolean sync) {
    return sync ? syncedMark : writtenMark;
  }

  /** Whether something is in the file that may not be on the disk. */
  public boolean needsSync() {
    return synced < end && failure == null;
  }

  /** Adds a record, and returns whether so much has gathered that it should be written. */
  public boolean append(long mark, Consumer<Changes> record) {
    lock.lock();
    try {
      checkSound();
      int before = gathered.sizeBytes();
      try {
        record.accept(gathered);
      } catch (RuntimeException | Error e) {
        gathered.truncate(before);
        throw e;
      }
      gatheredMark = Math.max(gatheredMark, mark);
      return gathered.sizeBytes() > LARGE_BYTES;
    } finally {
      lock.unlock();
    }
  }

  /** Returns once {@link #reachedMark} is at least {@code mark}, whatever interrupts the thread. */
  public void await(long mark, boolean sync) {
    if (reachedMark(sync) < mark) {
      takeTurn(() -> reachedMark(sync) >= mark, () -> drain(sync));
    }
  }

  /** Writes all that has gathered, without syncing it. */
  public void flush() {
    inTurn(() -> drain(false));
  }

  /** Syncs what is in the file without taking a turn, so that others go on writing. */
  public void sync() {
    syncFile(false);
  }

  long end() {
    return end;
  }

  void inTurn(Turn turn) {
    takeTurn(() -> false, turn);
  }

  /** In a turn: makes all that has gathered durable, and cuts the file at its end. */
  void seal() throws IOException {
    drain(true);
    if (zeroedTo > end) {
      file.file.truncate(end - file.start);
      syncFile(true);
      zeroedTo = end;
    }
  }

  /** In a turn, after {@link #seal}: goes on in a file that starts at the end. */
  void continueIn(FrameFile next) throws IOException {
    syncLock.lock();
    try (FrameFile unusedSealed = file) {
      file = next;
      end = next.start + FrameFile.HEADER_BYTES;
      synced = end;
      zeroedTo = end;
    } finally {
      syncLock.unlock();
    }
  }

  /** Refuses all further writes, unless an earlier failure does. Returns the one that stands. */
  FileFault fail(Throwable cause) {
    lock.lock();
    try {
      if (failure == null) {
        failure = FileFault.failed("write to " + directory, cause);
      }
      return failure;
    } finally {
      lock.unlock();
    }
  }

  /** Closes the file, once no turn is under way. */
  void close() throws IOException {
    fail(new IOException("the database is closed"));
    turns.take(() -> false);
    syncLock.lock();
    try {
      file.close();
    } finally {
      syncLock.unlock();
      turns.end();
    }
  }

  private void takeTurn(BooleanSupplier needless, Turn turn) {
    if (turns.take(needless)) {
      try {
        checkSound();
        turn.run();
      } catch (IOException | RuntimeException | Error e) {
        throw fail(e);
      } finally {
        turns.end();
      }
    }
  }

  private void drain(boolean sync) throws IOException {
    ChangeCodec batch;
    long mark;
    lock.lock();
    try {
      batch = gathered;
      mark = gatheredMark;
      gathered = spare;
    } finally {
      lock.unlock();
    }
    int sizeBytes = batch.sizeBytes();
    if (sizeBytes > 0) {
      if (sync && sizeBytes < LEAST_GROWTH_BYTES) {
        zeroAhead(end + batch.frame.length());
      }
      end = file.write(end, batch.frame, synced);
      batch.truncate(0);
    }
    spare = sizeBytes > 2 * LARGE_BYTES ? new ChangeCodec() : batch;
    writtenMark = mark;
    if (sync) {
      syncFile(false);
      syncedMark = mark;
    }
  }

  private void syncFile(boolean evenIfNothingIsNew) {
    syncLock.lock();
    try {
      checkSound();
      long written = end;
      if (synced < written || evenIfNothingIsNew) {
        file.file.sync();
        synced = written;
      }
    } catch (IOException e) {
      throw fail(e);
    } finally {
      syncLock.unlock();
    }
  }

  /** Grows the file in large steps, since a sync that changes its length costs twice as much. */
  private void zeroAhead(long needed) throws IOException {
    if (needed > zeroedTo) {
      long growth = Math.min(Math.max(end - file.start, LEAST_GROWTH_BYTES), LARGE_BYTES);
      long from = Math.max(zeroedTo, end);
      file.file.write(from - file.start, new byte[(int) growth], (int) growth);
      zeroedTo = from + growth;
    }
  }

  private void checkSound() {
    FileFault fault = failure;
    if (fault != null) {
      throw fault;
    }
  }
}

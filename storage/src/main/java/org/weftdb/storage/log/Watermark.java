package org.weftdb.storage.log;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.row.ByteSink;

/**
 * A file that says how far the log has got, so that a log which was cut short can be told from one
 * that ended there. It is written after the log and never synced: it survives the end of the
 * process, and after a power cut it is behind or unreadable, but never ahead.
 *
 * <p>It is only evidence. Whatever it last said stays true, so a failure to write it harms nothing.
 */
final class Watermark implements Closeable {
  /** The positions to which the log had been synced, and to which commits were acknowledged. */
  record Level(long synced, long acknowledged) {
    static final Level UNKNOWN = new Level(0, 0);
  }

  private final DatabaseDirectory directory;
  private final @Nullable FrameFile file;
  private final ByteSink frame = FrameFile.newFrame();

  private Watermark(DatabaseDirectory directory, @Nullable FrameFile file) {
    this.directory = directory;
    this.file = file;
  }

  /** Returns what the last process to use the directory left. */
  static Level read(DatabaseDirectory directory, Manifest manifest) throws IOException {
    if (!directory.has(directory.watermark())) {
      return Level.UNKNOWN;
    }
    try (FrameFile file = manifest.open(directory.disk(), directory.watermark(), 0)) {
      FrameFile.Frame frame = file.read(FrameFile.HEADER_BYTES, file.limit());
      return frame == null
          ? Level.UNKNOWN
          : new Level(frame.synced(), frame.payload().readUnsigned());
    } catch (FileFault torn) {
      return Level.UNKNOWN;
    }
  }

  /** Starts the file again, for a log that is synced to its {@code end}. */
  static Watermark create(DatabaseDirectory directory, long identity, long end) {
    try {
      FrameFile file = FrameFile.create(directory.disk(), directory.watermark(), identity, 0);
      Watermark watermark = new Watermark(directory, file);
      watermark.raise(end, end);
      return watermark;
    } catch (IOException e) {
      // A database on a full disk must still open, to be read.
      return new Watermark(directory, null);
    }
  }

  void raise(long synced, long acknowledged) {
    if (file != null) {
      try {
        frame.truncate(FrameFile.FRAME_HEADER_BYTES);
        frame.writeUnsigned(acknowledged);
        file.write(FrameFile.HEADER_BYTES, frame, synced);
      } catch (IOException | OutOfMemoryError e) {
        // The next commit tries again.
      }
    }
  }

  /** Deletes the file, once the manifest says where the log ends. */
  void delete() throws IOException {
    close();
    directory.disk().delete(directory.watermark());
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}

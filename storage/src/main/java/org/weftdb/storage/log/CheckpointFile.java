package org.weftdb.storage.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.weftdb.storage.row.ByteSource;

/** Writes every row of a database to one file, and reads them back. */
final class CheckpointFile extends ChangeCodec {
  /** Syncing a large file all at once would hold up the log's syncs. */
  private static final long BYTES_BETWEEN_SYNCS = 4 << 20;

  private final FrameFile file;

  private final int frameBytes;
  private long position = FrameFile.HEADER_BYTES;

  private CheckpointFile(FrameFile file, int frameBytes) {
    this.file = file;
    this.frameBytes = frameBytes;
  }

  /** Writes what {@code content} gives, and returns the file's length once it has been synced. */
  static long write(FrameFile file, int frameBytes, Consumer<ChangeSink> content)
      throws IOException {
    CheckpointFile checkpoint = new CheckpointFile(file, frameBytes);
    try {
      content.accept(checkpoint);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    checkpoint.flush();
    file.file.sync();
    return checkpoint.position;
  }

  static void read(DatabaseDirectory directory, Manifest manifest, ChangeSink target)
      throws IOException {
    try (FrameFile file =
        manifest.open(directory.disk(), directory.checkpoint(manifest.base()), 0)) {
      long limit = file.limit();
      for (long position = FrameFile.HEADER_BYTES; position < manifest.checkpointBytes(); ) {
        FrameFile.Frame frame = file.read(position, limit);
        if (frame == null) {
          throw file.damagedAt(position);
        }
        replay(frame.payload(), target);
        position = frame.end();
      }
    }
  }

  @Override
  public void put(long keyspace, byte[] key, ByteSource row) {
    super.put(keyspace, key, row);
    if (sizeBytes() >= frameBytes) {
      try {
        flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void flush() throws IOException {
    if (sizeBytes() > 0) {
      long before = position;
      position = file.write(position, frame, 0);
      truncate(0);
      if (position / BYTES_BETWEEN_SYNCS > before / BYTES_BETWEEN_SYNCS) {
        file.file.sync();
      }
    }
  }
}

package org.weftdb.storage.log;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.ByteSource;

/** A file of checksummed frames after a header, which is the form of all a database's files. */
final class FrameFile implements Closeable {
  /** What is written. Version 1 is a subset of it, and is read as it is. */
  static final int FORMAT_VERSION = 2;

  static final int HEADER_BYTES = 20;
  static final int FRAME_HEADER_BYTES = 20;

  private static final int SIGNED_PREFIX = 16;
  private static final int MAGIC = 0x57454654;
  private static final int WINDOW_BYTES = 1 << 16;

  /** A frame that is whole: what it holds, and how far the log was synced before it. */
  record Frame(ByteSource payload, long synced, long end) {}

  final Path path;
  final Disk.File file;

  /** The identity, a position and a frame's header. Like the file, for one thread at a time. */
  private final ByteBuffer signed = ByteBuffer.allocate(SIGNED_PREFIX + FRAME_HEADER_BYTES);

  private final CRC32C crc = new CRC32C();

  /** A random number that all files of one database share, and that every checksum includes. */
  final long identity;

  /** The position of the file's first byte, which every frame's checksum includes too. */
  final long start;

  final int version;

  private FrameFile(Path path, Disk.File file, long identity, long start, int version) {
    this.version = version;
    this.path = path;
    this.file = file;
    this.identity = identity;
    this.start = start;
  }

  /** Makes a file with a header and no frame. Syncs nothing. */
  static FrameFile create(Disk disk, Path path, long identity, long start) throws IOException {
    return create(disk, path, identity, start, FORMAT_VERSION);
  }

  static FrameFile create(Disk disk, Path path, long identity, long start, int version)
      throws IOException {
    ByteBuffer header =
        ByteBuffer.allocate(HEADER_BYTES).putInt(MAGIC).putInt(version).putLong(identity);
    header.putInt(checksum(header.array(), 0, header.position()));
    Disk.File file = disk.open(path, true);
    try {
      file.write(0, header.array(), HEADER_BYTES);
      return new FrameFile(path, file, identity, start, version);
    } catch (IOException | RuntimeException | Error e) {
      file.close();
      throw e;
    }
  }

  /** Opens a file and checks its header. */
  static FrameFile open(Disk disk, Path path, long start) throws IOException {
    Disk.File file = disk.open(path, false);
    try {
      ByteBuffer header = ByteBuffer.allocate((int) Math.min(HEADER_BYTES, file.size()));
      file.read(0, header.array());
      if (header.capacity() < HEADER_BYTES
          || header.getInt(0) != MAGIC
          || header.getInt(16) != checksum(header.array(), 0, 16)) {
        throw FileFault.damaged(path, 0, "it does not start as Weft's files do");
      }
      int version = header.getInt(4);
      if (version < 1 || version > FORMAT_VERSION) {
        throw new FileFault(
            FileFault.Kind.TOO_NEW,
            path
                + " has format version "
                + version
                + ", and this Weft reads up to version "
                + FORMAT_VERSION
                + ": use a newer Weft",
            null);
      }
      return new FrameFile(path, file, header.getLong(8), start, version);
    } catch (IOException | RuntimeException | Error e) {
      file.close();
      throw e;
    }
  }

  /** Returns a sink for a payload, with room for the frame's header before it. */
  static ByteSink newFrame() {
    ByteSink frame = new ByteSink(1024);
    frame.write(new byte[FRAME_HEADER_BYTES], 0, FRAME_HEADER_BYTES);
    return frame;
  }

  /**
   * Writes what {@link #newFrame} began, and returns the position after it. It needs no memory, so
   * a full heap does not stop the log.
   */
  long write(long position, ByteSink frame, long synced) throws IOException {
    byte[] bytes = frame.array();
    int length = frame.length() - FRAME_HEADER_BYTES;
    crc.reset();
    crc.update(bytes, FRAME_HEADER_BYTES, length);
    signed.putInt(SIGNED_PREFIX, length).putLong(SIGNED_PREFIX + 4, synced);
    signed.putInt(SIGNED_PREFIX + 12, (int) crc.getValue());
    signed.putInt(SIGNED_PREFIX + 16, signature(position));
    signed.get(SIGNED_PREFIX, bytes, 0, FRAME_HEADER_BYTES);
    file.write(position - start, bytes, frame.length());
    return position + frame.length();
  }

  /** Returns the frame at a position, or null if there is no whole one before {@code limit}. */
  @Nullable Frame read(long position, long limit) throws IOException {
    if (position + FRAME_HEADER_BYTES > limit) {
      return null;
    }
    ByteBuffer header = ByteBuffer.allocate(FRAME_HEADER_BYTES);
    file.read(position - start, header.array());
    long end = position + FRAME_HEADER_BYTES + header.getInt(0);
    if (!isHeader(header.array(), 0, position) || end > limit) {
      return null;
    }
    byte[] payload = new byte[header.getInt(0)];
    file.read(position - start + FRAME_HEADER_BYTES, payload);
    return header.getInt(12) == checksum(payload, 0, payload.length)
        ? new Frame(new ByteSource(payload), header.getLong(4), end)
        : null;
  }

  /** Whether the header of a frame after {@code position} says that the log was synced past it. */
  boolean wasSyncedPast(long position, long limit) throws IOException {
    for (long from = position + 1; from + FRAME_HEADER_BYTES <= limit; from += WINDOW_BYTES) {
      ByteBuffer window =
          ByteBuffer.allocate((int) Math.min(WINDOW_BYTES + FRAME_HEADER_BYTES, limit - from));
      file.read(from - start, window.array());
      for (int offset = 0; offset + FRAME_HEADER_BYTES <= window.capacity(); offset++) {
        long synced = window.getLong(offset + 4);
        if (synced > position
            && synced <= from + offset
            && isHeader(window.array(), offset, from + offset)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the position after the last byte from {@code position} on that is not zero. */
  long endOfData(long position) throws IOException {
    for (long to = limit(); to > position; to -= WINDOW_BYTES) {
      byte[] window = new byte[(int) Math.min(WINDOW_BYTES, to - position)];
      file.read(to - window.length - start, window);
      for (int offset = window.length; offset > 0; offset--) {
        if (window[offset - 1] != 0) {
          return to - window.length + offset;
        }
      }
    }
    return position;
  }

  /**
   * Drops all from {@code end} on, and writes again what is not known to be {@code synced}: after a
   * failed sync the system may show bytes that are not on the disk, and that no later sync would
   * put there.
   */
  void secureTail(long synced, long end) throws IOException {
    file.truncate(end - start);
    for (long from = synced; from < end; from += WINDOW_BYTES) {
      byte[] bytes = new byte[(int) Math.min(WINDOW_BYTES, end - from)];
      file.read(from - start, bytes);
      file.write(from - start, bytes, bytes.length);
    }
    file.sync();
  }

  /** Returns the position after the file's last byte. */
  long limit() throws IOException {
    return start + file.size();
  }

  FileFault damagedAt(long position) {
    return FileFault.damaged(path, position - start, "what is there is cut short or changed");
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean isHeader(byte[] bytes, int offset, long position) {
    ByteBuffer view = ByteBuffer.wrap(bytes);
    return view.getInt(offset) > 0
        && view.getInt(offset + 16) == headerChecksum(bytes, offset, position);
  }

  private int headerChecksum(byte[] bytes, int offset, long position) {
    signed.put(SIGNED_PREFIX, bytes, offset, 16);
    return signature(position);
  }

  /** Returns the checksum of the header that is in {@link #signed}. */
  private int signature(long position) {
    signed.putLong(0, identity).putLong(8, position);
    crc.reset();
    crc.update(signed.array(), 0, SIGNED_PREFIX + 16);
    return (int) crc.getValue();
  }

  private static int checksum(byte[] bytes, int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}

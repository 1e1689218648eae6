package org.weftdb.storage.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every file operation that Weft makes, so that tests can fail or crash any of them. No call is
 * affected by an interrupt. A write survives a crash once its file is synced; a new, renamed or
 * deleted name once its directory is.
 */
public interface Disk {
  /** Returns the names in a directory, or null if nothing has that path. */
  @Nullable List<String> list(Path directory) throws IOException;

  /** Makes a directory and any missing above it, durably. */
  void createDirectories(Path directory) throws IOException;

  /** Opens a file that exists, or makes it empty first if {@code create} is true. */
  File open(Path file, boolean create) throws IOException;

  /** Renames a file in one step, replacing any that has the new name. */
  void rename(Path from, Path to) throws IOException;

  /** Deletes a file if it exists. */
  void delete(Path file) throws IOException;

  /** Makes the changes to a directory's names durable. */
  void syncDirectory(Path directory) throws IOException;

  /**
   * Locks a file, which is made if need be, until the result is closed or the process ends. Returns
   * null if it is locked already, by any process.
   */
  @Nullable Closeable tryLock(Path file) throws IOException;

  /** An open file, for one thread at a time and another that syncs it. */
  interface File extends Closeable {
    /** Returns the length in bytes. */
    long size() throws IOException;

    /** Fills {@code bytes} from the file, which must be long enough. */
    void read(long position, byte[] bytes) throws IOException;

    /** Writes the first {@code length} of {@code bytes}. */
    void write(long position, byte[] bytes, int length) throws IOException;

    /** Shortens the file. */
    void truncate(long size) throws IOException;

    /** Makes the contents and the length durable. */
    void sync() throws IOException;
  }
}

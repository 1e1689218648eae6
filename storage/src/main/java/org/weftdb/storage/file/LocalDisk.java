package org.weftdb.storage.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The real file system. A {@code FileChannel} closes itself when its thread is interrupted, so
 * bytes go through {@code RandomAccessFile}, and syncs through {@code AsynchronousFileChannel},
 * which runs them on the calling thread.
 */
public final class LocalDisk implements Disk {
  private static final int MOST_BYTES_PER_CALL = 1 << 20;

  @Override
  public @Nullable List<String> list(Path directory) throws IOException {
    if (!Files.exists(directory)) {
      return null;
    }
    if (!Files.isDirectory(directory)) {
      throw new NotDirectoryException(directory.toString());
    }
    if (!Files.isWritable(directory)) {
      throw new AccessDeniedException(directory.toString());
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Override
  public void createDirectories(Path directory) throws IOException {
    Path parent = directory.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(directory)) {
      createDirectories(parent);
      Files.createDirectories(directory);
      syncDirectory(parent);
    }
  }

  @Override
  public File open(Path path, boolean create) throws IOException {
    if (create) {
      Files.deleteIfExists(path);
      Files.createFile(path);
    }
    AsynchronousFileChannel channel = AsynchronousFileChannel.open(path, StandardOpenOption.WRITE);
    try {
      return new OpenFile(new RandomAccessFile(path.toFile(), "rw"), channel);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  @Override
  public void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
  }

  @Override
  public void syncDirectory(Path directory) throws IOException {
    // Windows cannot open a directory, and journals its names without being asked.
    if (!System.getProperty("os.name", "").startsWith("Windows")) {
      try (AsynchronousFileChannel channel =
          AsynchronousFileChannel.open(directory, StandardOpenOption.READ)) {
        channel.force(true);
      }
    }
  }

  @Override
  public @Nullable Closeable tryLock(Path file) throws IOException {
    return ProcessLock.tryLock(file);
  }

  private record OpenFile(RandomAccessFile file, AsynchronousFileChannel channel) implements File {
    @Override
    public long size() throws IOException {
      return file.length();
    }

    @Override
    public void read(long position, byte[] bytes) throws IOException {
      file.seek(position);
      for (int done = 0; done < bytes.length; ) {
        int part = Math.min(bytes.length - done, MOST_BYTES_PER_CALL);
        file.readFully(bytes, done, part);
        done += part;
      }
    }

    @Override
    public void write(long position, byte[] bytes, int length) throws IOException {
      file.seek(position);
      for (int done = 0; done < length; ) {
        int part = Math.min(length - done, MOST_BYTES_PER_CALL);
        file.write(bytes, done, part);
        done += part;
      }
    }

    @Override
    public void truncate(long size) throws IOException {
      file.setLength(size);
    }

    @Override
    public void sync() throws IOException {
      channel.force(false);
    }

    @Override
    public void close() throws IOException {
      try (channel) {
        file.close();
      }
    }
  }
}

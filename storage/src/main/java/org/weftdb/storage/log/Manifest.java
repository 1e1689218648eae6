package org.weftdb.storage.log;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.ByteSource;

/**
 * Which files make up a database.
 *
 * @param version the format of the database, whatever the headers of its other files say
 * @param identity the {@link FrameFile#identity} of them all
 * @param base the position from which the log counts, which also names the checkpoint
 * @param checkpointBytes the length of the checkpoint, or zero if there is none
 * @param lastLog the position at which the last file of the log starts
 * @param synced a position up to which the log is known to be synced
 */
record Manifest(
    int version, long identity, long base, long checkpointBytes, long lastLog, long synced) {
  static Manifest read(DatabaseDirectory directory) throws IOException {
    try (FrameFile file = FrameFile.open(directory.disk(), directory.manifest(), 0)) {
      FrameFile.Frame frame = file.read(FrameFile.HEADER_BYTES, file.limit());
      if (frame == null) {
        throw file.damagedAt(FrameFile.HEADER_BYTES);
      }
      ByteSource fields = frame.payload();
      return new Manifest(
          file.version,
          file.identity,
          fields.readUnsigned(),
          fields.readUnsigned(),
          fields.readUnsigned(),
          frame.synced());
    }
  }

  /** Returns the manifest of the same database and version that names other files. */
  Manifest naming(long base, long checkpointBytes, long lastLog, long synced) {
    return new Manifest(version, identity, base, checkpointBytes, lastLog, synced);
  }

  /** Returns this in the present version, for a log that is synced up to a position. */
  Manifest upgraded(long synced) {
    return new Manifest(FrameFile.FORMAT_VERSION, identity, base, checkpointBytes, lastLog, synced);
  }

  /** Replaces the directory's manifest, durably. The files that it names have been synced. */
  void write(DatabaseDirectory directory) throws IOException {
    stage(directory);
    installStaged(directory);
  }

  /** Does the part of {@link #write} that has no effect yet. */
  void stage(DatabaseDirectory directory) throws IOException {
    try (FrameFile file =
        FrameFile.create(directory.disk(), directory.newManifest(), identity, 0, version)) {
      ByteSink frame = FrameFile.newFrame();
      frame.writeUnsigned(base);
      frame.writeUnsigned(checkpointBytes);
      frame.writeUnsigned(lastLog);
      file.write(FrameFile.HEADER_BYTES, frame, synced);
      file.file.sync();
    }
  }

  /** Does the rest. If this fails, a crash may leave either manifest. */
  static void installStaged(DatabaseDirectory directory) throws IOException {
    directory.disk().rename(directory.newManifest(), directory.manifest());
    directory.disk().syncDirectory(directory.path());
  }

  /** Opens one of the database's other files. */
  FrameFile open(Disk disk, Path path, long start) throws IOException {
    FrameFile file;
    try {
      file = FrameFile.open(disk, path, start);
    } catch (NoSuchFileException e) {
      throw FileFault.damaged(path, 0, "the file is missing");
    }
    if (file.identity != identity) {
      file.close();
      throw FileFault.damaged(path, 0, "it belongs to another database");
    }
    return file;
  }
}

package org.weftdb.storage.log;

import java.io.IOException;
import org.weftdb.storage.file.FileFault;

/** Reads a database back. It changes no file until it has read them all. */
final class Recovery {

  private final DatabaseDirectory directory;
  private final Manifest manifest;
  private final ChangeSink target;

  /** Where the whole frames end, and how far they are known to have been synced. */
  private long end;

  private long synced;

  Recovery(DatabaseDirectory directory, Manifest manifest, ChangeSink target) {
    this.directory = directory;
    this.manifest = manifest;
    this.target = target;
    this.end = manifest.base();
    this.synced = manifest.synced();
  }

  /** Replays everything, and returns the last file of the log, durable and cut at its end. */
  FrameFile run() throws IOException {
    if (manifest.checkpointBytes() > 0) {
      CheckpointFile.read(directory, manifest, target);
    }
    while (end < manifest.lastLog()) {
      try (FrameFile log = manifest.open(directory.disk(), directory.log(end), end)) {
        replay(log);
        // A file is cut at its end before the next begins there.
        if (end != log.limit() || !directory.has(directory.log(end))) {
          throw log.damagedAt(end);
        }
      }
    }
    FrameFile last = manifest.open(directory.disk(), directory.log(end), end);
    try {
      replay(last);
      if (end < synced || last.wasSyncedPast(end, last.limit())) {
        throw last.damagedAt(end);
      }
      checkTail(last);
      if (end < last.limit() || synced < end) {
        last.secureTail(synced, end);
      }
      return last;
    } catch (IOException | RuntimeException | Error e) {
      last.close();
      throw e;
    }
  }

  private void replay(FrameFile log) throws IOException {
    long limit = log.limit();
    end += FrameFile.HEADER_BYTES;
    for (FrameFile.Frame frame = log.read(end, limit);
        frame != null;
        frame = log.read(end, limit)) {
      ChangeCodec.replay(frame.payload(), target);
      synced = Math.max(synced, frame.synced());
      end = frame.end();
    }
  }

  /** Refuses a log that lacks what was on the disk, and warns of whatever else is dropped. */
  private void checkTail(FrameFile log) throws IOException {
    Watermark.Level level = Watermark.read(directory, manifest);
    if (end < level.synced()) {
      throw FileFault.damaged(
          log.path,
          end - log.start,
          (level.synced() - end)
              + " bytes of commits that were on the disk are missing or changed. Restore a backup,"
              + " or delete "
              + directory.watermark()
              + " to open the database without them");
    }
    long unreadable = log.endOfData(end) - end;
    String dropped =
        end < level.acknowledged()
            ? (level.acknowledged() - end)
                + " bytes of acknowledged commits, which durability=async had not yet synced"
            : unreadable + " bytes that are no whole commit: a write that did not end, or damage";
    if (end < level.acknowledged() || unreadable > 0) {
      System.getLogger("org.weftdb")
          .log(
              System.Logger.Level.WARNING,
              log.path + " ends early, at offset " + (end - log.start) + ". Dropped: " + dropped);
    }
  }
}

package org.weftdb.storage.log;

import java.io.IOException;

/** Reads a database back. It changes no file until it has read them all. */
final class Recovery {
  private static final int REWRITE_BYTES = 1 << 20;

  private final Directory directory;
  private final Manifest manifest;
  private final Changes target;

  /** Where the whole frames end, and how far they are known to have been synced. */
  private long end;

  private long synced;

  Recovery(Directory directory, Manifest manifest, Changes target) {
    this.directory = directory;
    this.manifest = manifest;
    this.target = target;
    this.end = manifest.base();
    this.synced = manifest.synced();
  }

  /** Replays everything, and returns the last file of the log, durable and cut at its end. */
  FrameFile run() throws IOException {
    if (manifest.checkpointBytes() > 0) {
      Checkpoint.read(directory, manifest, target);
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
      if (end < last.limit() || synced < end) {
        secureTail(last);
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

  /**
   * Drops the torn tail, and writes again what was not known to be synced: after a failed sync the
   * system may show bytes that are not on the disk, and that no later sync would put there.
   */
  private void secureTail(FrameFile log) throws IOException {
    log.file.truncate(end - log.start);
    for (long from = synced; from < end; from += REWRITE_BYTES) {
      byte[] bytes = new byte[(int) Math.min(REWRITE_BYTES, end - from)];
      log.file.read(from - log.start, bytes);
      log.file.write(from - log.start, bytes, bytes.length);
    }
    log.file.sync();
  }
}

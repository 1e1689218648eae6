package org.weftdb.cc.durable;

import java.nio.file.Path;
import java.time.ZoneId;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.log.DatabaseFiles;

/** A store's files: how they are opened, and what can be done with them besides committing. */
public final class StoreFiles {
  private final DatabaseFiles files;
  private final CommitLog log;

  private StoreFiles(DatabaseFiles files, CommitLog log) {
    this.files = files;
    this.log = log;
  }

  /**
   * Fills an empty store from a directory, and has its commits logged there from now on.
   *
   * @param sync whether a commit waits until it is on the disk
   */
  public static StoreFiles open(LoggedStore store, Disk disk, Path directory, boolean sync) {
    // The JDK reads its time zones on first use, which may be for a warning that there are no file
    // descriptors. If it fails then, it fails for the whole JVM and for good.
    ZoneId unused = ZoneId.systemDefault();
    StoreRestorer restorer = new StoreRestorer(store.tables(), store.keyspaces());
    DatabaseFiles files = DatabaseFiles.open(disk, directory, restorer, sync);
    CommitLog log = new CommitLog(store, files, sync);
    store.sequencer().logTo(log);
    restorer.finish();
    return new StoreFiles(files, log);
  }

  /** Writes a checkpoint on the calling thread. */
  public void checkpoint() {
    log.checkpointer.write();
  }

  /** Does {@link DatabaseFiles#isOutdated}. */
  public boolean isOutdated() {
    return files.isOutdated();
  }

  /** Does {@link DatabaseFiles#upgrade}. */
  public void upgrade() {
    files.upgrade();
  }

  /** Whether they may hold commits that were taken back. It first tries to resume a stopped log. */
  public boolean isInDoubt() {
    return log.isInDoubt();
  }

  /** Whether they have lost something that was acknowledged, so that the log can never resume. */
  public boolean isDamaged() {
    return log.isDamaged();
  }
}

package org.weftdb.cc.store;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Activity;
import org.weftdb.cc.Client;
import org.weftdb.cc.Columns;
import org.weftdb.cc.HotSpot;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.storage.backing.BackingStore;
import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.chronicle.ChronicleBackingStore;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.log.DatabaseFiles;

/** A store, as the parts that its transactions use. */
final class LocalStore implements Store {
  final Settings settings;
  final StoreLimits limits;
  final RowCache cache;
  final Keyspaces keyspaces;
  final Coordinator coordinator;
  final LockAcquirer locks;
  final VersionReader reader;
  final Committer committer;

  private final ProtocolSupplier protocols;
  private final boolean columnConflicts;

  LocalStore(Settings settings, ProtocolProvider provider, StoreLimits limits) {
    this.settings = settings;
    this.limits = limits;
    this.columnConflicts = settings.granularity() == Settings.Granularity.COLUMN;
    this.cache = new RowCache(rowStore(settings), limits.cacheBytes());
    this.keyspaces = new Keyspaces(cache);
    this.protocols = new ProtocolSupplier(provider, settings);
    this.coordinator = new Coordinator(protocols, new Retirement(keyspaces, cache), limits);
    this.locks = new LockAcquirer(coordinator, settings);
    this.reader = new VersionReader(coordinator);
    this.committer = new Committer(coordinator, locks, reader);
  }

  @Override
  public Keyspace root() {
    return keyspaces.root;
  }

  @Override
  public @Nullable Keyspace keyspace(int id) {
    return keyspaces.get(id);
  }

  @Override
  public Client newClient() {
    return protocols.serve(new StoreClient(this));
  }

  @Override
  public Statistics statistics() {
    return coordinator.statistics();
  }

  @Override
  public List<Activity> activity() {
    return coordinator.activity();
  }

  @Override
  public List<HotSpot> hotSpots() {
    return coordinator.hotSpots.worstFirst();
  }

  @Override
  public void close() {
    if (!coordinator.close()) {
      return;
    }
    try {
      if (coordinator.commitLog != null) {
        coordinator.commitLog.close();
      }
    } finally {
      keyspaces.close();
      cache.close();
    }
  }

  /** Fills the empty store from a directory, and keeps it there from now on. */
  void attach(Disk disk, Path directory, boolean sync) {
    // The JDK reads its time zones on first use, which may be for a warning that there are no file
    // descriptors. If it fails then, it fails for the whole JVM and for good.
    ZoneId unused = ZoneId.systemDefault();
    StoreRestorer restorer = new StoreRestorer(this);
    DatabaseFiles files = DatabaseFiles.open(disk, directory, restorer, sync);
    coordinator.commitLog = new CommitLog(this, files, sync);
    restorer.finish();
  }

  void backUp(Client client, Disk disk, Path directory) {
    DatabaseFiles.write(
        disk,
        directory,
        limits.frameBytes(),
        changes -> StoreExporter.consistent(this, client, changes));
  }

  Stores.Health health() {
    if (protocols.isExhausted()) {
      return coordinator.commitLog == null ? Stores.Health.IN_DOUBT : Stores.Health.MUST_REOPEN;
    }
    return coordinator.commitLog == null ? Stores.Health.SOUND : coordinator.commitLog.health();
  }

  /** Throws unless {@code txn} may write now. */
  void checkWritable(TransactionState txn) {
    checkUsable(txn);
    if (txn.participant.isReadOnly()) {
      throw new IllegalStateException("the transaction is read-only");
    }
    if (txn.isSnapshot()) {
      throw new Stopped(
          Stopped.Reason.IO_FAILURE,
          "protocol="
              + settings.protocol()
              + " has failed, and the database refuses writes until it is opened again");
    }
    if (coordinator.commitLog != null) {
      coordinator.commitLog.checkRunning();
    }
  }

  boolean hasColumnConflicts() {
    return columnConflicts;
  }

  /** Returns the columns that conflict as one with {@code columns}. */
  long widen(long columns) {
    return columnConflicts ? columns : Columns.ALL;
  }

  /** Throws unless {@code txn} is open, and so is the store. */
  void checkUsable(TransactionState txn) {
    coordinator.checkAlive(txn);
    if (txn.ended) {
      throw new IllegalStateException("the transaction is over");
    }
  }

  private static BackingStore rowStore(Settings settings) {
    if (settings.rows() == Settings.Rows.HEAP) {
      return new HeapBackingStore();
    }
    ChronicleBackingStore.warnIfUnavailable();
    return new ChronicleBackingStore();
  }
}

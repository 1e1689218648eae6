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
import org.weftdb.storage.chronicle.ChronicleRows;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.log.Archive;
import org.weftdb.storage.row.HeapRows;
import org.weftdb.storage.row.RowStore;

/** A store, as the parts that its transactions use. */
final class LocalStore implements Store {
  final Settings settings;
  final Limits limits;
  final RowCache cache;
  final Spaces spaces;
  final Coordinator coordinator;
  final Locks locks;
  final Reader reader;
  final Committer committer;

  private final Protocols protocols;
  private final boolean columnConflicts;

  LocalStore(Settings settings, ProtocolProvider provider, Limits limits) {
    this.settings = settings;
    this.limits = limits;
    this.columnConflicts = settings.granularity() == Settings.Granularity.COLUMN;
    this.cache = new RowCache(rowStore(settings), limits.cacheBytes());
    this.spaces = new Spaces(cache);
    this.protocols = new Protocols(provider, settings);
    this.coordinator = new Coordinator(protocols, new Retirement(spaces, cache), limits);
    this.locks = new Locks(coordinator, settings);
    this.reader = new Reader(coordinator);
    this.committer = new Committer(coordinator, locks, reader);
  }

  @Override
  public Keyspace root() {
    return spaces.root;
  }

  @Override
  public @Nullable Keyspace keyspace(int id) {
    return spaces.get(id);
  }

  @Override
  public Client newClient() {
    return protocols.serve(new Session(this));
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
      if (coordinator.journal != null) {
        coordinator.journal.close();
      }
    } finally {
      spaces.close();
      cache.close();
    }
  }

  /** Fills the empty store from a directory, and keeps it there from now on. */
  void attach(Disk disk, Path directory, boolean sync) {
    // The JDK reads its time zones on first use, which may be for a warning that there are no file
    // descriptors. If it fails then, it fails for the whole JVM and for good.
    ZoneId unused = ZoneId.systemDefault();
    Restorer restorer = new Restorer(this);
    Archive archive = Archive.open(disk, directory, restorer, sync);
    coordinator.journal = new Journal(this, archive, sync);
    restorer.finish();
  }

  void backUp(Client client, Disk disk, Path directory) {
    Archive.write(
        disk,
        directory,
        limits.frameBytes(),
        changes -> Contents.consistent(this, client, changes));
  }

  Stores.Health health() {
    if (protocols.isExhausted()) {
      return coordinator.journal == null ? Stores.Health.IN_DOUBT : Stores.Health.MUST_REOPEN;
    }
    return coordinator.journal == null ? Stores.Health.SOUND : coordinator.journal.health();
  }

  /** Throws unless {@code txn} may write now. */
  void checkWritable(Txn txn) {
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
    if (coordinator.journal != null) {
      coordinator.journal.checkRunning();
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
  void checkUsable(Txn txn) {
    coordinator.checkAlive(txn);
    if (txn.ended) {
      throw new IllegalStateException("the transaction is over");
    }
  }

  private static RowStore rowStore(Settings settings) {
    if (settings.rows() == Settings.Rows.HEAP) {
      return new HeapRows();
    }
    ChronicleRows.warnIfUnavailable();
    return new ChronicleRows();
  }
}

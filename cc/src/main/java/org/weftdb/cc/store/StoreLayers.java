package org.weftdb.cc.store;

import java.util.function.Supplier;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.commit.Committer;
import org.weftdb.cc.commit.Coordinator;
import org.weftdb.cc.commit.Durability;
import org.weftdb.cc.commit.LockAcquirer;
import org.weftdb.cc.commit.Reclaimer;
import org.weftdb.cc.commit.Repair;
import org.weftdb.cc.commit.Sequencer;
import org.weftdb.cc.commit.StoreMonitor;
import org.weftdb.cc.commit.VersionReader;
import org.weftdb.cc.durable.LoggedStore;
import org.weftdb.cc.mvcc.FinishedTransactions;
import org.weftdb.cc.mvcc.Keyspaces;
import org.weftdb.cc.mvcc.Retirement;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.storage.table.TableStore;

/** The layers of one store, put together, and the checks that each call on it starts with. */
final class StoreLayers {
  final Settings settings;
  final StoreLimits limits;
  final TableStore tables;
  final Keyspaces keyspaces;
  final Sequencer sequencer;
  final Repair repair;
  final Reclaimer reclaimer;
  final Coordinator coordinator;
  final LockAcquirer locks;
  final VersionReader reader;
  final Committer committer;

  private final boolean columnConflicts;

  StoreLayers(Settings settings, Supplier<Protocol<Participant>> protocols, StoreLimits limits) {
    this.settings = settings;
    this.limits = limits;
    this.columnConflicts = settings.granularity() == Settings.Granularity.COLUMN;
    this.tables = TableStore.open(settings.rows() != Settings.Rows.HEAP, limits.cacheBytes());
    this.keyspaces = new Keyspaces(tables);
    this.sequencer =
        new Sequencer(
            protocols.get(), new FinishedTransactions(limits.backlogBytes(), limits.heldBytes()));
    this.repair = new Repair(sequencer, protocols);
    this.reclaimer = new Reclaimer(sequencer, repair, new Retirement(keyspaces, tables));
    this.coordinator = new Coordinator(sequencer, repair, reclaimer);
    this.locks = new LockAcquirer(sequencer, repair, reclaimer, coordinator, settings.waits());
    this.reader = new VersionReader(sequencer, repair, coordinator);
    this.committer = new Committer(sequencer, repair, reclaimer, coordinator, locks, reader);
  }

  Durability durability() {
    return sequencer.durability();
  }

  StoreMonitor monitor() {
    return new StoreMonitor(sequencer, repair, reclaimer);
  }

  LoggedStore forFiles() {
    return new LoggedStore(
        tables,
        keyspaces,
        sequencer,
        repair,
        reclaimer,
        reader,
        limits.logBytes(),
        limits.frameBytes());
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
    durability().checkRunning();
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
}

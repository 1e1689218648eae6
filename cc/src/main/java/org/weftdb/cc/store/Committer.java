package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.storage.jit.OutOfLine;
import org.weftdb.storage.key.Keys;

/** Commits transactions: applies their late adds, asks the protocol, and installs their writes. */
final class Committer {
  /** The order in which late adds are locked, so that two commits cannot deadlock each other. */
  private static final Comparator<Access> LOCK_ORDER =
      Comparator.<Access>comparingInt(access -> access.cell.space.id())
          .thenComparing(access -> access.cell.key, Keys::compare);

  private final Coordinator coordinator;
  private final Locks locks;
  private final Reader reader;

  Committer(Coordinator coordinator, Locks locks, Reader reader) {
    this.coordinator = coordinator;
    this.locks = locks;
    this.reader = reader;
  }

  /** Commits. If this throws, nothing was written, and the caller must end the transaction. */
  void commit(Txn txn) {
    List<Access> writes = new ArrayList<>(txn.accesses.size());
    for (int i = 0; i < txn.accesses.size(); i++) {
      if (txn.accesses.get(i).hasWrite()) {
        writes.add(txn.accesses.get(i));
      }
    }
    while (!tryCommit(txn, writes)) {
      coordinator.checkAlive(txn);
      List<Access> adds = new ArrayList<>(writes);
      adds.removeIf(write -> write.added == 0);
      adds.sort(LOCK_ORDER);
      for (Access add : adds) {
        synchronized (add.cell) {
          add.intentToAdd |= add.added & ~(add.intent | add.shared);
        }
        locks.acquire(add, Lock.INTENT, add.added, true);
      }
    }
  }

  /** Returns false if the transaction is doomed, or has a late add on a column that is locked. */
  private boolean tryCommit(Txn txn, List<Access> writes) {
    Txn retiring;
    int marked = 0;
    coordinator.latch.lock();
    try {
      coordinator.checkOpen();
      if (txn.conflict != null) {
        return false;
      }
      Overwrites overwrites = new Overwrites(txn, coordinator.horizon(txn));
      while (marked < writes.size() && mark(writes.get(marked))) {
        marked++;
      }
      if (marked < writes.size()) {
        return false;
      }
      for (Access write : writes) {
        synchronized (write.cell) {
          applyAdds(write);
          overwrites.add(write);
        }
      }
      if (!writes.isEmpty()) {
        coordinator.protocol.commit(txn.participant, overwrites.list(), overwrites.isAnyBlind());
      }
      Map<Access, List<Version>> placements = placements(txn, writes, overwrites);
      Journal journal = coordinator.journal;
      if (journal != null) {
        journal.append(
            txn,
            coordinator.nextTime(),
            writes,
            write -> surviving(write, placements.getOrDefault(write, List.of())));
      }
      retiring = install(txn, writes, placements);
      marked = 0;
    } catch (Refusal refusal) {
      coordinator.refuse(txn, refusal);
      return false;
    } finally {
      unmark(writes, marked);
      coordinator.latch.unlock();
    }
    coordinator.retire(retiring);
    return true;
  }

  /**
   * Marks a cell, unless its late adds must wait. They need no intent of their own: whoever locks
   * the cell from now on finds the mark when it reads.
   */
  private static boolean mark(Access write) {
    synchronized (write.cell) {
      if (write.txn.takesIntents() && Lock.keepsFromAdding(write)) {
        return false;
      }
      write.cell.beginCommit();
      return true;
    }
  }

  private static void unmark(List<Access> writes, int count) {
    for (int i = 0; i < count; i++) {
      Cell cell = writes.get(i).cell;
      synchronized (cell) {
        cell.endCommit();
      }
    }
  }

  @OutOfLine
  private void applyAdds(Access write) {
    if (write.additions != null) {
      @Nullable Object[] row = reader.readNewest(write, write.added | Columns.EXISTENCE);
      write.completeOver(Objects.requireNonNull(row), write.additions);
    }
  }

  /** Returns, for each write that goes behind other versions, those versions, newest first. */
  private Map<Access, List<Version>> placements(
      Txn txn, List<Access> writes, Overwrites overwrites) {
    if (overwrites.list().isEmpty()) {
      return Map.of();
    }
    long horizon = coordinator.horizon(txn);
    Map<Access, List<Version>> placements = new HashMap<>();
    for (Access write : writes) {
      synchronized (write.cell) {
        for (Version version = write.cell.top;
            version != null && version.latest > horizon;
            version = version.older) {
          if (version.time > horizon
              && coordinator.protocol.precedes(txn.participant, version.writer)) {
            placements.computeIfAbsent(write, unused -> new ArrayList<>()).add(version);
          }
        }
      }
    }
    return placements;
  }

  @OutOfLine
  private @Nullable Txn install(
      Txn txn, List<Access> writes, Map<Access, List<Version>> placements) {
    txn.writeCount = writes.size();
    Txn retiring = coordinator.finish(txn, Protocol.Outcome.COMMITTED);
    long time = txn.finishedAt;
    boolean foldable = time <= coordinator.foldableThrough();
    for (Access write : writes) {
      Cell cell = write.cell;
      synchronized (cell) {
        if (foldable && cell.top == null) {
          cell.overwrite(write.complete ? Columns.ALL : write.written, write.values);
        } else {
          List<Version> successors = placements.getOrDefault(write, List.of());
          cell.install(new Version(write, time), successors, surviving(write, successors));
          txn.versionCount++;
        }
        cell.endCommit();
      }
    }
    coordinator.release(txn);
    return retiring;
  }

  private static long surviving(Access write, List<Version> successors) {
    long columns = write.written;
    for (Version successor : successors) {
      columns &= ~successor.columns;
    }
    return columns;
  }
}

package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.storage.key.Keys;

/**
 * Commits transactions: applies their late adds, stages their writes, asks the protocol, logs them,
 * and has them installed.
 *
 * <pre>
 *   mark, add, stage, ask the protocol, append to the log | finish, install, release, retire
 *        a failure here leaves no write                   |   a failure here only delays them
 *                                                   Txn.committed
 * </pre>
 */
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

  /** Commits. If this throws before {@link Txn#committed}, the caller must end the transaction. */
  void commit(Txn txn) {
    Commit commit = new Commit(txn);
    Journal journal = coordinator.journal;
    if (journal != null && commit.writes.isEmpty()) {
      journal.logDraws(txn);
    }

    while (!tryCommit(commit)) {
      coordinator.checkAlive(txn);
      List<Access> adds = new ArrayList<>(commit.writes);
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
  private boolean tryCommit(Commit commit) {
    Txn txn = commit.txn;
    List<Access> writes = commit.writes;
    Txn retiring;
    int marked = 0;
    coordinator.enter();
    try {
      coordinator.checkOpen();
      if (txn.conflict != null) {
        return false;
      }
      while (marked < writes.size() && mark(writes.get(marked))) {
        marked++;
      }
      if (marked < writes.size()) {
        return false;
      }
      if (!writes.isEmpty()) {
        prepare(commit);
      }
      retiring = coordinator.decide(commit);
    } catch (Refusal refusal) {
      if (txn.committed) {
        throw refusal;
      }
      coordinator.refuse(txn, refusal);
      return false;
    } finally {
      try {
        commit.abandon(txn.committed ? 0 : marked);
      } finally {
        coordinator.latch.unlock();
      }
    }
    coordinator.retire(retiring);
    return true;
  }

  /** Does all that can fail but the logging. */
  private void prepare(Commit commit) {
    commit.alone = coordinator.isAlone(commit.txn);
    Overwrites overwrites = new Overwrites(commit.txn, coordinator.horizon(commit.txn));
    for (int i = 0; i < commit.writes.size(); i++) {
      Access write = commit.writes.get(i);
      synchronized (write.cell) {
        applyAdds(write);
        overwrites.add(write);
        commit.stage(write, coordinator.nextTime());
      }
    }
    coordinator.order(commit, overwrites);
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

  private void applyAdds(Access write) {
    if (write.additions != null) {
      @Nullable Object[] row = reader.readNewest(write, write.added | Columns.EXISTENCE);
      write.completeOver(Objects.requireNonNull(row), write.additions);
    }
  }
}

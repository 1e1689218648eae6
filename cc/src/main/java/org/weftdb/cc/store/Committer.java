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
  private static final Comparator<KeyAccess> LOCK_ORDER =
      Comparator.<KeyAccess>comparingInt(access -> access.state.keyspace.id())
          .thenComparing(access -> access.state.key, Keys::compare);

  private final Coordinator coordinator;
  private final LockAcquirer locks;
  private final VersionReader reader;

  Committer(Coordinator coordinator, LockAcquirer locks, VersionReader reader) {
    this.coordinator = coordinator;
    this.locks = locks;
    this.reader = reader;
  }

  /**
   * Commits. If this throws before {@link TransactionState#committed}, the caller must end the
   * transaction.
   */
  void commit(TransactionState txn) {
    WriteSet commit = new WriteSet(txn);
    CommitLog commitLog = coordinator.commitLog;
    if (commitLog != null && commit.writes.isEmpty()) {
      commitLog.logDraws(txn);
    }

    while (!tryCommit(commit)) {
      coordinator.checkAlive(txn);
      List<KeyAccess> adds = new ArrayList<>(commit.writes);
      adds.removeIf(write -> write.added == 0);
      adds.sort(LOCK_ORDER);
      for (KeyAccess add : adds) {
        synchronized (add.state) {
          add.intentToAdd |= add.added & ~(add.intent | add.shared);
        }
        locks.acquire(add, LockMode.INTENT, add.added, true);
      }
    }
  }

  /** Returns false if the transaction is doomed, or has a late add on a column that is locked. */
  private boolean tryCommit(WriteSet commit) {
    TransactionState txn = commit.txn;
    List<KeyAccess> writes = commit.writes;
    TransactionState retiring;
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
  private void prepare(WriteSet commit) {
    commit.alone = coordinator.isAlone(commit.txn);
    OverwriteCollector overwrites =
        new OverwriteCollector(commit.txn, coordinator.horizon(commit.txn));
    for (int i = 0; i < commit.writes.size(); i++) {
      KeyAccess write = commit.writes.get(i);
      synchronized (write.state) {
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
  private static boolean mark(KeyAccess write) {
    synchronized (write.state) {
      if (write.txn.takesIntents() && LockMode.keepsFromAdding(write)) {
        return false;
      }
      write.state.beginCommit();
      return true;
    }
  }

  private void applyAdds(KeyAccess write) {
    if (write.additions != null) {
      @Nullable Object[] row = reader.readNewest(write, write.added | Columns.EXISTENCE);
      write.completeOver(Objects.requireNonNull(row), write.additions);
    }
  }
}

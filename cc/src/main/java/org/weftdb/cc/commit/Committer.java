package org.weftdb.cc.commit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.lock.LockMode;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.OverwriteCollector;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.mvcc.WriteSet;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.storage.key.Keys;

/**
 * Commits transactions: applies their late adds, stages their writes, asks the protocol, logs them,
 * and has them installed.
 *
 * <pre>
 *   mark, add, stage, ask the protocol, append to the log | finish, install, release, retire
 *        a failure here leaves no write                   |   a failure here only delays them
 *                                                   txn.committed
 * </pre>
 */
public final class Committer {
  private final Sequencer sequencer;
  private final Repair repair;
  private final Reclaimer reclaimer;
  private final Coordinator coordinator;
  private final LockAcquirer locks;
  private final VersionReader reader;

  /** Makes one, which keeps nothing of its own. */
  public Committer(
      Sequencer sequencer,
      Repair repair,
      Reclaimer reclaimer,
      Coordinator coordinator,
      LockAcquirer locks,
      VersionReader reader) {
    this.sequencer = sequencer;
    this.repair = repair;
    this.reclaimer = reclaimer;
    this.coordinator = coordinator;
    this.locks = locks;
    this.reader = reader;
  }

  /**
   * Commits. If this throws before {@link TransactionState#committed}, the caller must end the
   * transaction.
   */
  public void commit(TransactionState txn) {
    WriteSet writeSet = new WriteSet(txn);
    if (writeSet.writes.isEmpty()) {
      sequencer.durability().logDraws(txn);
    }

    while (!tryCommit(writeSet)) {
      coordinator.checkAlive(txn);
      List<KeyAccess> adds = new ArrayList<>(writeSet.writes);
      adds.removeIf(write -> write.added == 0);
      // In one order, so that two commits cannot deadlock each other.
      adds.sort(
          Comparator.<KeyAccess>comparingInt(add -> add.state.keyspace.id())
              .thenComparing(add -> add.state.key, Keys::compare));
      for (KeyAccess add : adds) {
        synchronized (add.state) {
          add.noteIntentToAdd();
        }
        locks.acquire(add, LockMode.INTENT, add.added, true);
      }
    }
  }

  /** Returns false if the transaction is doomed, or has a late add on a column that is locked. */
  private boolean tryCommit(WriteSet writeSet) {
    TransactionState txn = writeSet.txn;
    List<KeyAccess> writes = writeSet.writes;

    int marked = 0;
    repair.enter();
    try {
      sequencer.checkOpen();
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
        prepare(writeSet);
      }
      decide(writeSet);
      reclaimer.release(txn);
      return true;
    } catch (Refusal refusal) {
      if (txn.committed) {
        throw refusal;
      }
      sequencer.refuse(txn, refusal);
      return false;
    } finally {
      try {
        writeSet.abandon(txn.committed ? 0 : marked);
      } finally {
        sequencer.latch.unlock();
      }
    }
  }

  /** Does all that can fail but the logging. */
  @GuardedBy("sequencer.latch")
  private void prepare(WriteSet writeSet) {
    TransactionState txn = writeSet.txn;
    writeSet.alone = isAlone(txn);
    OverwriteCollector overwrites = new OverwriteCollector(txn, sequencer.horizon(txn));
    for (int i = 0; i < writeSet.writes.size(); i++) {
      KeyAccess write = writeSet.writes.get(i);
      KeyState state = write.state;
      synchronized (state) {
        applyAdds(state, write);
        overwrites.add(state, write);
        writeSet.stage(state, write, sequencer.time + 1);
      }
    }
    sequencer.unsound = true;
    sequencer.protocol.commit(txn.participant, overwrites.list(), overwrites.isAnyBlind());
    if (!overwrites.list().isEmpty()) {
      writeSet.place(sequencer.protocol, sequencer.horizon(txn));
    }
    sequencer.unsound = false;
  }

  /** Logs a commit that is in order, which decides it, and installs it. */
  @GuardedBy("sequencer.latch")
  private void decide(WriteSet writeSet) {
    TransactionState txn = writeSet.txn;
    int writes = writeSet.writes.size();
    long bytes = writeSet.sizeBytes();
    if (writes > 0) {
      sequencer.durability().append(writeSet, sequencer.time + 1);
    }
    // No call may come between the log's record and these.
    txn.committed = true;
    txn.ended = true;
    txn.writeCount = writes;
    txn.writtenBytes = bytes;
    sequencer.decided = writeSet;
    sequencer.unsound = true;
    sequencer.finish(txn, txn, Protocol.Outcome.COMMITTED);
    sequencer.install(writeSet, txn.finishedAt <= sequencer.finished.foldableThrough);
  }

  /** Whether there is no log, and no other transaction is open or unsettled. */
  @GuardedBy("sequencer.latch")
  private boolean isAlone(TransactionState txn) {
    return sequencer.durability() == Durability.NONE
        && sequencer.active.oldest == txn
        && txn.younger == null
        && sequencer.finished.size() == 0;
  }

  /**
   * Marks a key, unless its late adds must wait. They need no intent of their own: whoever locks
   * the key from now on finds the mark when it reads.
   */
  private static boolean mark(KeyAccess write) {
    KeyState state = write.state;
    synchronized (state) {
      if (write.txn.takesIntents() && LockMode.keepsFromAdding(state, write)) {
        return false;
      }
      state.beginCommit();
      return true;
    }
  }

  @Latched
  @GuardedBy("state")
  private void applyAdds(KeyState state, KeyAccess write) {
    if (write.additions != null) {
      @Nullable Object[] row = reader.readNewest(state, write, write.added | Columns.EXISTENCE);
      write.completeOver(Objects.requireNonNull(row), write.additions);
    }
  }
}

package org.weftdb.cc.commit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.weftdb.cc.Activity;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.lock.LockRequest;
import org.weftdb.cc.mvcc.ClientState;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Protocol;

/** Says what a store has done, and what its open transactions are doing. */
public final class StoreMonitor {
  private final Sequencer sequencer;
  private final Repair repair;
  private final Reclaimer reclaimer;

  /** Makes one, which keeps nothing of its own. */
  public StoreMonitor(Sequencer sequencer, Repair repair, Reclaimer reclaimer) {
    this.sequencer = sequencer;
    this.repair = repair;
    this.reclaimer = reclaimer;
  }

  /** Does {@link org.weftdb.cc.Store#statistics}. */
  @SuppressWarnings("EnumOrdinal") // An array of counts.
  public Statistics statistics() {
    repair.enter();
    try {
      return new Statistics(
          sequencer.outcomes[Protocol.Outcome.COMMITTED.ordinal()],
          sequencer.outcomes[Protocol.Outcome.ROLLED_BACK.ordinal()],
          sequencer.outcomes[Protocol.Outcome.ABORTED.ordinal()],
          sequencer.retries,
          sequencer.waits.count(),
          sequencer.waits.totalNanos(),
          sequencer.versionsInstalled - reclaimer.versionsFolded(),
          sequencer.finished.size());
    } finally {
      sequencer.latch.unlock();
    }
  }

  /** Does {@link org.weftdb.cc.Store#activity}. */
  public List<Activity> activity() {
    repair.enter();
    try {
      List<Activity> open = new ArrayList<>();
      for (TransactionState txn = sequencer.active.oldest; txn != null; txn = txn.younger) {
        open.add(activityOf(txn));
      }
      return open;
    } finally {
      sequencer.latch.unlock();
    }
  }

  @GuardedBy("sequencer.latch")
  private Activity activityOf(TransactionState txn) {
    LockRequest request = sequencer.queues.requestOf(txn);
    ClientState.ProtocolWait wait = txn.client.protocolWait;
    List<Long> blockers = List.of();
    String place = "";
    if (request != null) {
      blockers = request.blockers().stream().map(blocker -> blocker.txn().id()).distinct().toList();
      place = request.place().toString();
    } else if (wait != null) {
      blockers = List.of(wait.blocker().getAsLong());
      place = wait.where();
    }
    return new Activity(
        txn.id(), txn.participant.isReadOnly(), txn.client.statement, blockers, place);
  }
}

package org.weftdb.cc.commit;

import org.weftdb.cc.Conflict;
import org.weftdb.cc.mvcc.ClientState;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Start;

/** Begins transactions, and ends those that install no write. */
public final class Coordinator {
  private final Sequencer sequencer;
  private final Repair repair;
  private final Reclaimer reclaimer;

  /** Makes one with no transaction. */
  public Coordinator(Sequencer sequencer, Repair repair, Reclaimer reclaimer) {
    this.sequencer = sequencer;
    this.repair = repair;
    this.reclaimer = reclaimer;
  }

  /** Begins a transaction, which is a retry of older work unless {@code retriedAge} is zero. */
  public TransactionState begin(ClientState client, boolean readOnly, long retriedAge) {
    repair.enter();
    try {
      sequencer.checkOpen();
      Protocol<Participant> protocol = sequencer.protocol;
      Start start =
          new Start(++sequencer.lastId, readOnly, sequencer.time, sequencer.finished.unsettled());
      sequencer.unsound = true;
      Participant participant =
          protocol.begin(start, client.previousProtocol == protocol ? client.previous : null);
      TransactionState txn =
          new TransactionState(client, participant, retriedAge == 0 ? start.id() : retriedAge);
      txn.beganAt = sequencer.time;
      sequencer.durability().begin(txn);
      sequencer.active.add(txn);
      sequencer.unsound = false;
      sequencer.retries += retriedAge == 0 ? 0 : 1;
      client.previous = participant;
      if (client.previousProtocol != protocol) {
        client.previousProtocol = protocol;
      }
      return txn;
    } finally {
      sequencer.latch.unlock();
    }
  }

  /**
   * Ends a transaction that installs no write, and throws nothing that it can help. Only its own
   * thread may.
   */
  public void end(TransactionState txn, Protocol.Outcome outcome) {
    Throwable failure = null;
    txn.dropWrites();
    boolean endedByStore = false;
    sequencer.latch.lock();
    try {
      endedByStore = txn.finishedAt != 0;
      if (endedByStore) {
        // The store has left it what only its own thread may touch.
        sequencer.finished.retire(txn);
        txn.ended = true;
      } else if (sequencer.unsound) {
        sequencer.queues.withdraw(txn);
        sequencer.leave(txn, txn, outcome);
      } else {
        sequencer.unsound = true;
        sequencer.finish(txn, txn, outcome);
        reclaimer.release(txn);
        return;
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      txn.ended |= !endedByStore && txn.finishedAt != 0;
      sequencer.latch.unlock();
    }
    reclaimer.recover(failure);
  }

  /** Ends the transaction if it has lost a conflict, and throws that; or if the store is closed. */
  public void checkAlive(TransactionState txn) {
    Conflict conflict = txn.conflict;
    if (conflict != null) {
      if (!txn.ended) {
        end(txn, Protocol.Outcome.ABORTED);
      }
      throw conflict;
    }
    sequencer.checkOpen();
  }

  /** Does {@link org.weftdb.cc.Client#checkStopped}. */
  public void checkStopped(ClientState client) {
    sequencer.checkOpen();
    client.checkStopped();
  }
}

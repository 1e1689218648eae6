package org.weftdb.cc.commit;

import org.weftdb.cc.mvcc.FinishedTransactions;
import org.weftdb.cc.mvcc.TransactionState;

/** Checks what this package promises. */
public final class OrderInvariants {
  private OrderInvariants() {}

  /** Checks the times and the open transactions, and returns whether the store has any at all. */
  public static boolean check(Sequencer sequencer) {
    sequencer.latch.lock();
    try {
      require(!sequencer.unsound && sequencer.decided == null, "a step is half done");
      FinishedTransactions finished = sequencer.finished;
      require(finished.foldableThrough <= finished.settledThrough, "the unsettled may be folded");
      require(finished.settledThrough <= sequencer.time, "the future has settled");
      long id = 0;
      for (TransactionState txn = sequencer.active.oldest; txn != null; txn = txn.younger) {
        require(txn.finishedAt == 0 && !txn.committed, "a finished transaction is active");
        require(txn.id() > id, "the open transactions are out of order");
        id = txn.id();
      }
      return id != 0 || finished.size() > 0;
    } finally {
      sequencer.latch.unlock();
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}

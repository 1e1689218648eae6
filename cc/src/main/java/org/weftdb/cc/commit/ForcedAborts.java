package org.weftdb.cc.commit;

import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.mvcc.TransactionState;

/** What a transaction is told that the store ends for no conflict of its own. */
final class ForcedAborts {
  private ForcedAborts() {}

  /** A writer may run again as after any conflict. A reader is promised that it never has to. */
  static Conflict tooOld(TransactionState txn, long mostBytes) {
    String message =
        "transaction "
            + txn.id()
            + " was open too long, and has been rolled back: what others have changed since it began"
            + " took more than "
            + (mostBytes >> 20)
            + " MB (a quarter of the heap). Commit or roll back sooner, and close results that are"
            + " not read to the end. Its last statement: "
            + txn.client.statement;
    return txn.participant.isReadOnly()
        ? new Conflict(new Stopped(Stopped.Reason.TOO_OLD, message))
        : new Conflict(message, 0);
  }

  static Conflict afterFailure() {
    return new Conflict(
        "the transaction has been rolled back, since a failure such as running out of memory struck"
            + " while transactions were being put in order. Nothing committed is lost; run it again",
        0);
  }
}

package org.weftdb.cc.lock;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.TransactionState;

/** A transaction's place among the waits for locks. Most never have one. */
@Latched
final class LockOwner {
  /** What it waits for. */
  @Nullable LockRequest waiting;

  /** The requests to look at again when it is out of their way. */
  @Nullable LockRequest firstWatcher;

  @Nullable LockRequest lastWatcher;

  /** Returns a transaction's, which is made on first use. */
  static LockOwner of(TransactionState txn) {
    if (txn.lockOwner == null) {
      txn.lockOwner = new LockOwner();
    }
    return (LockOwner) txn.lockOwner;
  }

  /** Returns the request that a transaction has in a queue, if any. */
  static @Nullable LockRequest requestOf(TransactionState txn) {
    return txn.lockOwner instanceof LockOwner owner ? owner.waiting : null;
  }
}

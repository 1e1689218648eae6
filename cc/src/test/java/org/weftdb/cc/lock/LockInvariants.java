package org.weftdb.cc.lock;

import static org.weftdb.cc.mvcc.VersionInvariants.require;

import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;

/** Checks what this package promises. The caller has the latch. */
public final class LockInvariants {
  private LockInvariants() {}

  /** Checks the locks and the queue at one key. */
  public static void check(KeyState state) {
    synchronized (state) {
      for (KeyAccess access = state.open(); access != null; access = access.next()) {
        for (KeyAccess other = state.open(); other != null; other = other.next()) {
          long excluded = LockMode.INTENT.deniedBy(other, access.txn) & access.intent();
          require(excluded == 0 || !access.txn.holdsLocks(), "two locks exclude each other", state);
        }
      }
    }
    LockRequest later = null;
    for (LockRequest request = LockRequest.lastAt(state);
        request != null;
        request = request.earlier) {
      require(request.later == later, "the queue is badly linked", state);
      require(LockOwner.requestOf(request.txn) == request, "a request has no owner", state);
      require(!request.granted && request.txn.holdsLocks(), "a request is still queued", state);
      require(isWatching(request), "nothing would wake a request", state);
      require(Deadlock.closedBy(request) == null, "there is a deadlock", state);
      later = request;
    }
  }

  private static boolean isWatching(LockRequest request) {
    LockRequest watcher = request.watched == null ? null : request.watched.firstWatcher;
    while (watcher != null && watcher != request) {
      watcher = watcher.nextWatcher;
    }
    return watcher != null;
  }
}

package org.weftdb.cc.store;

import java.util.List;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;

/** Takes locks for a transaction's own thread, and does its waiting. */
final class LockAcquirer {
  private final Coordinator coordinator;
  private final boolean waits;

  LockAcquirer(Coordinator coordinator, Settings settings) {
    this.coordinator = coordinator;
    this.waits = settings.waits();
  }

  /** Whether {@code txn} could have a lock without going ahead of anyone. Needs the monitor. */
  static boolean isFree(TransactionState txn, KeyState state, LockMode lock, long columns) {
    return state.lastRequest == null && !lock.isDenied(txn, state, columns, null);
  }

  /**
   * Takes a lock, and returns false only if that would take a wait and {@code patient} is false.
   *
   * @throws Conflict if the transaction is the loser of a deadlock or of a fight for the lock
   */
  boolean acquire(KeyAccess access, LockMode lock, long columns, boolean patient) {
    if (lock.isHeld(access, columns)) {
      return true;
    }
    synchronized (access.state) {
      if (isFree(access.txn, access.state, lock, columns)) {
        lock.grant(access, columns);
        return true;
      }
    }
    LockRequest request = new LockRequest(access, lock, columns);
    if (coordinator.request(request, patient, waits)) {
      await(request);
    }
    coordinator.checkAlive(access.txn);
    return request.granted;
  }

  private void await(LockRequest request) {
    StoreClient client = request.txn.client;
    long start = System.nanoTime();
    client.parking = request.parking;
    try {
      coordinator.waits.load.spin(() -> request.granted);
      while (!request.granted && request.txn.conflict == null) {
        client.checkStopped();
        if (coordinator.repairOverdue) {
          coordinator.catchUp();
          continue;
        }
        long leftNanos = client.lockTimeoutNanos - (System.nanoTime() - start);
        if (leftNanos <= 0) {
          throw timeout(request);
        }
        request.parking.park(Math.min(leftNanos, client.nanosLeft()));
      }
    } finally {
      client.parking = null;
      if (!request.granted) {
        coordinator.withdraw(request);
      }
      client.waitEndedNanos = System.nanoTime();
      coordinator.waits.addTime(client.waitEndedNanos - start);
    }
  }

  private Stopped timeout(LockRequest request) {
    coordinator.latch.lock();
    try {
      List<LockMode.Blocker> blockers = request.blockers();
      return new Stopped(
          Stopped.Reason.LOCK_TIMEOUT,
          "no lock after "
              + request.txn.client.lockTimeoutNanos / 1_000_000
              + " ms (lock_timeout_ms)"
              + (blockers.isEmpty() ? "" : ": " + request.describe(blockers.get(0))));
    } finally {
      coordinator.latch.unlock();
    }
  }
}

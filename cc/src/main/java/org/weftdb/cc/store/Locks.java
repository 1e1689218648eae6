package org.weftdb.cc.store;

import java.util.List;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;

/** Takes locks for a transaction's own thread, and does its waiting. */
final class Locks {
  private final Coordinator coordinator;
  private final boolean waits;

  Locks(Coordinator coordinator, Settings settings) {
    this.coordinator = coordinator;
    this.waits = settings.waits();
  }

  /** Whether {@code txn} could have a lock without going ahead of anyone. Needs the monitor. */
  static boolean isFree(Txn txn, Cell cell, Lock lock, long columns) {
    return cell.lastWait == null && !lock.isDenied(txn, cell, columns, null);
  }

  /**
   * Takes a lock, and returns false only if that would take a wait and {@code patient} is false.
   *
   * @throws Conflict if the transaction is the loser of a deadlock or of a fight for the lock
   */
  boolean acquire(Access access, Lock lock, long columns, boolean patient) {
    if (lock.isHeld(access, columns)) {
      return true;
    }
    synchronized (access.cell) {
      if (isFree(access.txn, access.cell, lock, columns)) {
        lock.grant(access, columns);
        return true;
      }
    }
    Wait wait = new Wait(access, lock, columns);
    if (coordinator.request(wait, patient, waits)) {
      await(wait);
    }
    coordinator.checkAlive(access.txn);
    return wait.granted;
  }

  private void await(Wait wait) {
    Session session = wait.txn.session;
    long start = System.nanoTime();
    session.parking = wait.parking;
    try {
      coordinator.waits.load.spin(() -> wait.granted);
      while (!wait.granted && wait.txn.conflict == null) {
        session.checkStopped();
        if (coordinator.repairOverdue) {
          coordinator.catchUp();
          continue;
        }
        long leftNanos = session.lockTimeoutNanos - (System.nanoTime() - start);
        if (leftNanos <= 0) {
          throw timeout(wait);
        }
        wait.parking.park(Math.min(leftNanos, session.nanosLeft()));
      }
    } finally {
      session.parking = null;
      if (!wait.granted) {
        coordinator.withdraw(wait);
      }
      session.waitEndedNanos = System.nanoTime();
      coordinator.waits.addTime(session.waitEndedNanos - start);
    }
  }

  private Stopped timeout(Wait wait) {
    coordinator.latch.lock();
    try {
      List<Lock.Blocker> blockers = wait.blockers();
      return new Stopped(
          Stopped.Reason.LOCK_TIMEOUT,
          "no lock after "
              + wait.txn.session.lockTimeoutNanos / 1_000_000
              + " ms (lock_timeout_ms)"
              + (blockers.isEmpty() ? "" : ": " + wait.describe(blockers.get(0))));
    } finally {
      coordinator.latch.unlock();
    }
  }
}

package org.weftdb.cc.store;

import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.storage.jit.OutOfLine;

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
    return cell.waiters == 0 && !lock.isDenied(txn, cell, columns, null);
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
    boolean queued = request(wait, patient);
    if (queued) {
      await(wait);
    }
    coordinator.checkAlive(access.txn);
    return wait.granted;
  }

  /** Returns whether the request was queued. */
  @OutOfLine
  private boolean request(Wait wait, boolean patient) {
    coordinator.latch.lock();
    try {
      if (wait.txn.conflict != null || coordinator.waits.offer(wait) || !patient) {
        return false;
      }
      if (waits) {
        coordinator.protocol.waited(wait.txn.participant);
        coordinator.waits.enqueue(wait);
      } else {
        coordinator.waits.fight(wait);
      }
      return waits;
    } finally {
      coordinator.latch.unlock();
    }
  }

  @OutOfLine
  private void await(Wait wait) {
    Session session = wait.txn.session;
    long start = System.nanoTime();
    session.parking = wait.parking;
    try {
      while (!wait.granted && wait.txn.conflict == null) {
        session.checkStopped();
        long leftNanos = session.lockTimeoutNanos - (System.nanoTime() - start);
        if (leftNanos <= 0) {
          throw timeout(wait);
        }
        wait.parking.park(Math.min(leftNanos, session.nanosLeft()));
      }
    } finally {
      session.parking = null;
      session.waitEndedNanos = System.nanoTime();
      coordinator.waits.addTime(session.waitEndedNanos - start);
      if (!wait.granted) {
        coordinator.latch.lock();
        try {
          coordinator.waits.cancel(wait);
        } finally {
          coordinator.latch.unlock();
        }
      }
    }
  }

  private Stopped timeout(Wait wait) {
    coordinator.latch.lock();
    try {
      return new Stopped(
          Stopped.Reason.LOCK_TIMEOUT,
          "no lock after "
              + wait.txn.session.lockTimeoutNanos / 1_000_000
              + " ms (lock_timeout_ms)"
              + (wait.blockers.isEmpty() ? "" : ": " + wait.describe(wait.blockers.get(0))));
    } finally {
      coordinator.latch.unlock();
    }
  }
}

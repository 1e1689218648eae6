package org.weftdb.cc.commit;

import java.util.List;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.lock.LockMode;
import org.weftdb.cc.lock.LockRequest;
import org.weftdb.cc.mvcc.ClientState;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;

/** Takes locks for a transaction's own thread, and does its waiting. */
public final class LockAcquirer {
  private final Sequencer sequencer;
  private final Repair repair;
  private final Reclaimer reclaimer;
  private final Coordinator coordinator;
  private final boolean mayWait;

  /** Makes one. Unless transactions {@code mayWait}, one side of each conflict aborts at once. */
  public LockAcquirer(
      Sequencer sequencer,
      Repair repair,
      Reclaimer reclaimer,
      Coordinator coordinator,
      boolean mayWait) {
    this.sequencer = sequencer;
    this.repair = repair;
    this.reclaimer = reclaimer;
    this.coordinator = coordinator;
    this.mayWait = mayWait;
  }

  /**
   * Takes a lock, and returns false only if that would take a wait and {@code patient} is false.
   *
   * @throws Conflict if the transaction is the loser of a deadlock or of a fight for the lock
   */
  public boolean acquire(KeyAccess access, LockMode lock, long columns, boolean patient) {
    if (lock.isHeld(access, columns)) {
      return true;
    }
    KeyState state = access.state;
    synchronized (state) {
      if (lock.isFree(access.txn, state, columns)) {
        lock.grant(state, access, columns);
        return true;
      }
    }
    LockRequest request = new LockRequest(access, lock, columns);
    if (submit(request, patient)) {
      await(request);
    }
    coordinator.checkAlive(access.txn);
    return request.granted;
  }

  /** Grants a request, queues it, or has one side abort. Returns whether it was queued. */
  private boolean submit(LockRequest request, boolean patient) {
    repair.enter();
    try {
      if (request.txn.conflict != null) {
        return false;
      }
      sequencer.unsound = true;
      boolean refused = !sequencer.queues.offer(request) && patient;
      if (refused && mayWait) {
        sequencer.protocol.waited(request.txn.participant);
        sequencer.queues.enqueue(request);
      } else if (refused) {
        sequencer.queues.fight(request);
      }
      sequencer.unsound = false;
      return refused && mayWait;
    } finally {
      sequencer.latch.unlock();
    }
  }

  private void await(LockRequest request) {
    ClientState client = request.txn.client;
    long start = System.nanoTime();
    client.parking = request.parking;
    try {
      sequencer.load.spin(() -> request.granted);
      while (!request.granted && request.txn.conflict == null) {
        coordinator.checkStopped(client);
        if (repair.isOverdue()) {
          reclaimer.catchUp();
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
        withdraw(request);
      }
      client.waitEndedNanos = System.nanoTime();
      sequencer.waits.addTime(client.waitEndedNanos - start);
    }
  }

  /** Withdraws a request, if it is still queued. */
  private void withdraw(LockRequest request) {
    sequencer.latch.lock();
    try {
      if (sequencer.queues.requestOf(request.txn) == request) {
        boolean wasUnsound = sequencer.unsound;
        sequencer.unsound = true;
        sequencer.queues.withdraw(request.txn);
        if (!wasUnsound) {
          sequencer.queues.reconsider(request.txn);
          sequencer.unsound = false;
        }
      }
    } finally {
      sequencer.latch.unlock();
    }
  }

  private Stopped timeout(LockRequest request) {
    sequencer.latch.lock();
    try {
      List<LockMode.Blocker> blockers = request.blockers();
      return new Stopped(
          Stopped.Reason.LOCK_TIMEOUT,
          "no lock after "
              + request.txn.client.lockTimeoutNanos / 1_000_000
              + " ms (lock_timeout_ms)"
              + (blockers.isEmpty() ? "" : ": " + request.describe(blockers.get(0))));
    } finally {
      sequencer.latch.unlock();
    }
  }
}

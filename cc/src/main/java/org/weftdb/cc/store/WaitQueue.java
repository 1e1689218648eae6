package org.weftdb.cc.store;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Conflict;

/**
 * The requests that wait for locks, in a queue at each cell. Guarded by the latch.
 *
 * <p>A lock is handed straight to the request that is next. Each request watches one transaction in
 * its way, the nearest, and is looked at again only when that one moves. So a queue of any length
 * costs the same to join and to leave. A cycle of waits can only close when a request arrives, so
 * that is when one is looked for.
 */
final class WaitQueue {
  /** What makes a crowd. With fewer, clients that stand aside would leave cores idle. */
  private static final int WAITERS_PER_CORE = 4;

  private final HotSpots hotSpots;
  private final LongAdder totalNanos = new LongAdder();
  private final LongAdder count = new LongAdder();

  /** The requests that are queued, and the clients that wait on their protocol's behalf. */
  private final AtomicInteger waiters = new AtomicInteger();

  final LoadControl load;

  WaitQueue(HotSpots hotSpots, LongSupplier begun) {
    this.hotSpots = hotSpots;
    this.load =
        new LoadControl(
            waiters::get, begun, WAITERS_PER_CORE * Runtime.getRuntime().availableProcessors());
  }

  long count() {
    return count.sum();
  }

  long totalNanos() {
    return totalNanos.sum();
  }

  /** Counts a wait that is for no lock, until {@link #endOtherWait}. This needs no latch. */
  void beginOtherWait() {
    count.increment();
    waiters.incrementAndGet();
  }

  void endOtherWait() {
    waiters.decrementAndGet();
  }

  /** Counts the length of a wait. This needs no latch. */
  void addTime(long nanos) {
    totalNanos.add(nanos);
  }

  /** Grants a new request if nobody is in its way. */
  boolean offer(Wait wait) {
    // A scan that is about to wait has drawn back its range, which may have been in someone's way.
    reconsider(wait.txn);
    Access own = wait.access;
    long scanned = own.cell.lastWait == null ? 0 : lockedByRanges(own);
    if (own.holdsLock() || scanned != 0) {
      for (Wait other = own.cell.lastWait;
          other != null && !wait.jumpsQueue;
          other = other.earlier) {
        long denied = other.lock.deniedBy(own, other.txn);
        denied |= other.lock == Lock.INTENT && other.txn.isLocking() ? scanned : 0;
        wait.jumpsQueue = (denied & other.columns) != 0;
      }
    }
    return tryGrant(wait) == null;
  }

  /** Queues a request that {@link #offer} refused, and breaks each deadlock that this makes. */
  void enqueue(Wait wait) {
    count.increment();
    hotSpots.countWait(wait.place(), wait.statement);
    Cell cell = wait.access.cell;

    synchronized (cell) {
      wait.earlier = cell.lastWait;
      if (wait.earlier != null) {
        wait.earlier.later = wait;
      }
      cell.lastWait = wait;
      wait.txn.waiting = wait;
      waiters.incrementAndGet();
      if (wait.access.isBlank()) {
        cell.remove(wait.access);
        wait.unlisted = true;
      }
    }
    advance(wait);
    while (wait.txn.waiting != null) {
      Deadlock deadlock = Deadlock.closedBy(wait);
      if (deadlock == null) {
        break;
      }
      Deadlock.Step loser = deadlock.youngest();
      hotSpots.countAbort(loser.request().place(), loser.request().statement);
      doom(loser.request().txn, loser.blocker().txn(), deadlock.toString());
    }
  }

  /** Settles a refused request without waiting: one side aborts. */
  void fight(Wait wait) {
    do {
      List<Lock.Blocker> blockers = wait.blockers();
      for (Lock.Blocker blocker : blockers) {
        if (wait.txn.yieldsTo(blocker.txn())) {
          hotSpots.countAbort(wait.place(), wait.statement);
          doom(wait.txn, blocker.txn(), wait.describe(blocker));
          return;
        }
      }
      for (Lock.Blocker blocker : blockers) {
        if (blocker.txn().holdsLocks()) {
          hotSpots.countAbort(wait.place(), blocker.statement());
          doom(blocker.txn(), wait.txn, wait.describe(blocker));
        }
      }
    } while (tryGrant(wait) != null);
  }

  /** Takes a transaction's request out of its queue, if it has one, and wakes its thread. */
  void withdraw(Txn txn) {
    Wait wait = txn.waiting;
    if (wait == null) {
      return;
    }
    unwatch(wait);
    Cell cell = wait.access.cell;
    synchronized (cell) {
      relist(wait);
      if (wait.earlier != null) {
        wait.earlier.later = wait.later;
      }
      if (wait.later != null) {
        wait.later.earlier = wait.earlier;
      } else {
        cell.lastWait = wait.earlier;
      }
      wait.earlier = null;
      wait.later = null;
      txn.waiting = null;
      waiters.decrementAndGet();
    }
    wait.parking.unpark();
  }

  /** Grants what can be granted now that {@code txn} may be out of the way. */
  void reconsider(Txn txn) {
    Wait last = txn.lastWatcher;
    for (Wait wait = txn.firstWatcher;
        wait != null;
        wait = wait == last ? null : txn.firstWatcher) {
      unwatch(wait);
      advance(wait);
    }
  }

  /** Grants a queued request, or has it watch a transaction that is in its way. */
  private void advance(Wait wait) {
    Txn blocker = tryGrant(wait);
    if (blocker == null) {
      withdraw(wait.txn);
      return;
    }
    wait.watched = blocker;
    wait.previousWatcher = blocker.lastWatcher;
    if (blocker.lastWatcher == null) {
      blocker.firstWatcher = wait;
    } else {
      blocker.lastWatcher.nextWatcher = wait;
    }
    blocker.lastWatcher = wait;
  }

  private static void unwatch(Wait wait) {
    Txn watched = wait.watched;
    if (watched == null) {
      return;
    }
    if (wait.previousWatcher == null) {
      watched.firstWatcher = wait.nextWatcher;
    } else {
      wait.previousWatcher.nextWatcher = wait.nextWatcher;
    }
    if (wait.nextWatcher == null) {
      watched.lastWatcher = wait.previousWatcher;
    } else {
      wait.nextWatcher.previousWatcher = wait.previousWatcher;
    }
    wait.watched = null;
    wait.previousWatcher = null;
    wait.nextWatcher = null;
  }

  /** Grants a request and returns null, or returns the nearest transaction in its way. */
  private static @Nullable Txn tryGrant(Wait wait) {
    Wait ahead = wait.ahead(wait);
    if (ahead != null) {
      return ahead.txn;
    }
    synchronized (wait.access.cell) {
      if (wait.lock.isDenied(wait.txn, wait.access.cell, wait.columns, null)) {
        List<Lock.Blocker> holders = wait.holders();
        // A range that was in the way may have been drawn back just now.
        if (!holders.isEmpty()) {
          return holders.get(0).txn();
        }
      }
      relist(wait);
      wait.lock.grant(wait.access, wait.columns);
      wait.granted = true;
      return null;
    }
  }

  private static void relist(Wait wait) {
    if (wait.unlisted) {
      wait.access.cell.add(wait.access);
      wait.unlisted = false;
    }
  }

  /** Returns the columns of a key that its transaction has locked by scanning it. */
  private static long lockedByRanges(Access access) {
    for (Scans scans : access.txn.scans) {
      if (access.txn.isLocking() && scans.space == access.cell.space) {
        return scans.columnsRead(access.cell.key, Columns.ALL);
      }
    }
    return 0;
  }

  private void doom(Txn txn, Txn winner, String explanation) {
    if (txn.contender != null && winner.contender != null) {
      txn.contender.lostTo(winner.contender);
    }
    txn.conflict = new Conflict(explanation, winner.id());
    withdraw(txn);
    reconsider(txn);
  }
}

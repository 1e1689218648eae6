package org.weftdb.cc.store;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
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

  /** With more, searching for a deadlock is likely cheaper than ruling one out. */
  private static final int MOST_ACCESSES_CHECKED = 256;

  private final HotSpots hotSpots;
  private final LongAdder totalNanos = new LongAdder();
  private final LongAdder count = new LongAdder();

  /** The number of requests, to be read without the latch. */
  private volatile int length;

  private final LoadControl load =
      new LoadControl(() -> length, WAITERS_PER_CORE * Runtime.getRuntime().availableProcessors());

  WaitQueue(HotSpots hotSpots) {
    this.hotSpots = hotSpots;
  }

  long count() {
    return count.sum();
  }

  long totalNanos() {
    return totalNanos.sum();
  }

  /** Counts a wait. This needs no latch. */
  void countWait() {
    count.increment();
  }

  /** Counts the length of a wait. This needs no latch. */
  void addTime(long nanos) {
    totalNanos.add(nanos);
  }

  /** Returns when a client whose last transaction waited may begin another. Without the latch. */
  void admit(long waitEndedNanos) {
    addTime(load.admit(System.nanoTime() - waitEndedNanos));
  }

  /** Grants a new request if nobody is in its way. */
  boolean offer(Wait wait) {
    // A scan that is about to wait has drawn back its range, which may have been in someone's way.
    reconsider(wait.txn);
    if (!wait.access.isBlank() || locksRanges(wait.txn)) {
      for (Wait other = wait.access.cell.lastWait;
          other != null && !wait.jumpsQueue;
          other = other.earlier) {
        wait.jumpsQueue = other.holders().stream().anyMatch(holder -> holder.txn() == wait.txn);
      }
    }
    return tryGrant(wait) == null;
  }

  /** Queues a request that {@link #offer} refused, and breaks each deadlock that this makes. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Under the latch.
  void enqueue(Wait wait) {
    countWait();
    hotSpots.countWait(wait.place(), wait.statement);
    Cell cell = wait.access.cell;
    boolean awaited = mayBeAwaited(wait);
    synchronized (cell) {
      wait.earlier = cell.lastWait;
      if (wait.earlier != null) {
        wait.earlier.later = wait;
      }
      cell.lastWait = wait;
      wait.txn.waiting = wait;
      length++;
      if (wait.access.isBlank()) {
        cell.remove(wait.access);
        wait.unlisted = true;
      }
    }
    advance(wait);
    while (awaited && wait.txn.waiting != null) {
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
  @SuppressWarnings("NonAtomicVolatileUpdate") // Under the latch.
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
      length--;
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

  /** False only if nobody waits for the requester, which can then be in no cycle. */
  private static boolean mayBeAwaited(Wait wait) {
    List<Access> accesses = wait.txn.accesses;
    if (locksRanges(wait.txn) || accesses.size() > MOST_ACCESSES_CHECKED) {
      return true;
    }
    for (int i = 0; i < accesses.size(); i++) {
      if (accesses.get(i).cell.lastWait != null && !accesses.get(i).isBlank()) {
        return true;
      }
    }
    return false;
  }

  private static boolean locksRanges(Txn txn) {
    return txn.isLocking() && !txn.scans.isEmpty();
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

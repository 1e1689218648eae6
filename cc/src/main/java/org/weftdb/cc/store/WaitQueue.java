package org.weftdb.cc.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.LongAdder;
import org.weftdb.cc.Conflict;

/**
 * Every request that waits for a lock, in order of arrival. Guarded by the latch.
 *
 * <p>A lock is handed straight to the request that is next. A cycle of waits can only close when a
 * request arrives, so that is when one is looked for.
 */
final class WaitQueue {
  /** What makes a crowd. With fewer, clients that stand aside would leave cores idle. */
  private static final int WAITERS_PER_CORE = 4;

  private final List<Wait> queue = new ArrayList<>();
  private final HotSpots hotSpots;
  private final LongAdder totalNanos = new LongAdder();
  private final LongAdder count = new LongAdder();

  /** The length of the queue, to be read without the latch. */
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

  /** Grants a new request if nobody is in its way, and otherwise notes who is. */
  boolean offer(Wait wait) {
    // A scan that is about to wait has drawn back its range, which may have been in someone's way.
    reconsider(wait.txn);
    for (Wait earlier : queue) {
      wait.jumpsQueue |= earlier.access.cell == wait.access.cell && earlier.isBlockedBy(wait.txn);
    }
    return tryGrant(wait);
  }

  /** Queues a request that {@link #offer} refused, and breaks each deadlock that this makes. */
  void enqueue(Wait wait) {
    countWait();
    hotSpots.countWait(wait.place(), wait.statement);
    queue.add(wait);
    length = queue.size();
    wait.txn.waiting = wait;
    synchronized (wait.access.cell) {
      wait.access.cell.waiters++;
    }
    Deque<Step> cycle = new ArrayDeque<>();
    while (wait.txn.waiting != null && findPath(wait, wait.txn, cycle, new HashSet<>())) {
      Step loser = Collections.max(cycle, Comparator.comparingLong(step -> step.request().txn.age));
      StringJoiner text = new StringJoiner("; ", "deadlock: ", "");
      cycle.forEach(step -> text.add(step.request().describe(step.blocker())));
      hotSpots.countAbort(loser.request().place(), loser.request().statement);
      doom(loser.request().txn, loser.blocker().txn(), text.toString());
      cycle.clear();
    }
  }

  /** Settles a refused request without waiting: one side aborts. */
  void fight(Wait wait) {
    do {
      for (Lock.Blocker blocker : wait.blockers) {
        if (wait.txn.yieldsTo(blocker.txn())) {
          hotSpots.countAbort(wait.place(), wait.statement);
          doom(wait.txn, blocker.txn(), wait.describe(blocker));
          return;
        }
      }
      for (Lock.Blocker blocker : wait.blockers) {
        if (blocker.txn().holdsLocks()) {
          hotSpots.countAbort(wait.place(), blocker.statement());
          doom(blocker.txn(), wait.txn, wait.describe(blocker));
        }
      }
    } while (!tryGrant(wait));
  }

  /** Withdraws a request, if it is still queued. */
  void cancel(Wait wait) {
    if (wait.txn.waiting == wait) {
      dequeue(wait);
      reconsider(wait.txn);
    }
  }

  /** Grants what can be granted now that {@code txn} may be out of the way. */
  void reconsider(Txn txn) {
    for (int i = 0; i < queue.size(); i++) {
      Wait wait = queue.get(i);
      if (wait.isBlockedBy(txn) && tryGrant(wait)) {
        dequeue(wait);
        wait.parking.unpark();
        i--;
      }
    }
  }

  private void doom(Txn txn, Txn winner, String explanation) {
    if (txn.contender != null && winner.contender != null) {
      txn.contender.lostTo(winner.contender);
    }
    txn.conflict = new Conflict(explanation, winner.id());
    Wait wait = txn.waiting;
    if (wait != null) {
      dequeue(wait);
      wait.parking.unpark();
    }
    reconsider(txn);
  }

  private void dequeue(Wait wait) {
    queue.remove(wait);
    length = queue.size();
    wait.txn.waiting = null;
    synchronized (wait.access.cell) {
      wait.access.cell.waiters--;
    }
  }

  private boolean tryGrant(Wait wait) {
    synchronized (wait.access.cell) {
      wait.blockers = blockersOf(wait);
      if (wait.blockers.isEmpty()) {
        wait.lock.grant(wait.access, wait.columns);
        wait.granted = true;
      }
    }
    return wait.granted;
  }

  private List<Lock.Blocker> blockersOf(Wait wait) {
    List<Lock.Blocker> blockers = new ArrayList<>();
    synchronized (wait.access.cell) {
      wait.lock.isDenied(wait.txn, wait.access.cell, wait.columns, blockers);
    }
    for (int i = 0; !wait.jumpsQueue && i < queue.size() && queue.get(i) != wait; i++) {
      Wait earlier = queue.get(i);
      if (earlier.excludes(wait)) {
        blockers.add(new Lock.Blocker(earlier.txn, earlier.statement));
      }
    }
    return blockers;
  }

  private record Step(Wait request, Lock.Blocker blocker) {}

  private boolean findPath(Wait from, Txn to, Deque<Step> path, Set<Txn> visited) {
    for (Lock.Blocker blocker : blockersOf(from)) {
      path.addLast(new Step(from, blocker));
      Wait next = blocker.txn().waiting;
      if (blocker.txn() == to
          || (next != null && visited.add(blocker.txn()) && findPath(next, to, path, visited))) {
        return true;
      }
      path.removeLast();
    }
    return false;
  }
}

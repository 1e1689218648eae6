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
final class LockQueues {
  /** What makes a crowd. With fewer, clients that stand aside would leave cores idle. */
  private static final int WAITERS_PER_CORE = 4;

  private final HotSpotCounter hotSpots;
  private final LongAdder totalNanos = new LongAdder();
  private final LongAdder count = new LongAdder();

  /** The requests that are queued, and the clients that wait on their protocol's behalf. */
  private final AtomicInteger waiters = new AtomicInteger();

  final LoadControl load;

  LockQueues(HotSpotCounter hotSpots, LongSupplier begun) {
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
  boolean offer(LockRequest request) {
    // A scan that is about to wait has drawn back its range, which may have been in someone's way.
    reconsider(request.txn);
    KeyAccess own = request.access;
    long scanned = own.state.lastRequest == null ? 0 : lockedByRanges(own);
    if (own.holdsLock() || scanned != 0) {
      for (LockRequest other = own.state.lastRequest;
          other != null && !request.jumpsQueue;
          other = other.earlier) {
        long denied = other.lock.deniedBy(own, other.txn);
        denied |= other.lock == LockMode.INTENT && other.txn.isLocking() ? scanned : 0;
        request.jumpsQueue = (denied & other.columns) != 0;
      }
    }
    return tryGrant(request) == null;
  }

  /** Queues a request that {@link #offer} refused, and breaks each deadlock that this makes. */
  void enqueue(LockRequest request) {
    count.increment();
    hotSpots.countWait(request.place(), request.statement);
    KeyState state = request.access.state;

    synchronized (state) {
      request.earlier = state.lastRequest;
      if (request.earlier != null) {
        request.earlier.later = request;
      }
      state.lastRequest = request;
      request.txn.waiting = request;
      waiters.incrementAndGet();
      if (request.access.isBlank()) {
        state.remove(request.access);
        request.unlisted = true;
      }
    }
    advance(request);
    while (request.txn.waiting != null) {
      Deadlock deadlock = Deadlock.closedBy(request);
      if (deadlock == null) {
        break;
      }
      Deadlock.Step loser = deadlock.youngest();
      hotSpots.countAbort(loser.request().place(), loser.request().statement);
      doom(loser.request().txn, loser.blocker().txn(), deadlock.toString());
    }
  }

  /** Settles a refused request without waiting: one side aborts. */
  void fight(LockRequest request) {
    do {
      List<LockMode.Blocker> blockers = request.blockers();
      for (LockMode.Blocker blocker : blockers) {
        if (request.txn.yieldsTo(blocker.txn())) {
          hotSpots.countAbort(request.place(), request.statement);
          doom(request.txn, blocker.txn(), request.describe(blocker));
          return;
        }
      }
      for (LockMode.Blocker blocker : blockers) {
        if (blocker.txn().holdsLocks()) {
          hotSpots.countAbort(request.place(), blocker.statement());
          doom(blocker.txn(), request.txn, request.describe(blocker));
        }
      }
    } while (tryGrant(request) != null);
  }

  /** Takes a transaction's request out of its queue, if it has one, and wakes its thread. */
  void withdraw(TransactionState txn) {
    LockRequest request = txn.waiting;
    if (request == null) {
      return;
    }
    unwatch(request);
    KeyState state = request.access.state;
    synchronized (state) {
      relist(request);
      if (request.earlier != null) {
        request.earlier.later = request.later;
      }
      if (request.later != null) {
        request.later.earlier = request.earlier;
      } else {
        state.lastRequest = request.earlier;
      }
      request.earlier = null;
      request.later = null;
      txn.waiting = null;
      waiters.decrementAndGet();
    }
    request.parking.unpark();
  }

  /** Grants what can be granted now that {@code txn} may be out of the way. */
  void reconsider(TransactionState txn) {
    LockRequest last = txn.lastWatcher;
    for (LockRequest request = txn.firstWatcher;
        request != null;
        request = request == last ? null : txn.firstWatcher) {
      unwatch(request);
      advance(request);
    }
  }

  /** Grants a queued request, or has it watch a transaction that is in its way. */
  private void advance(LockRequest request) {
    TransactionState blocker = tryGrant(request);
    if (blocker == null) {
      withdraw(request.txn);
      return;
    }
    request.watched = blocker;
    request.previousWatcher = blocker.lastWatcher;
    if (blocker.lastWatcher == null) {
      blocker.firstWatcher = request;
    } else {
      blocker.lastWatcher.nextWatcher = request;
    }
    blocker.lastWatcher = request;
  }

  private static void unwatch(LockRequest request) {
    TransactionState watched = request.watched;
    if (watched == null) {
      return;
    }
    if (request.previousWatcher == null) {
      watched.firstWatcher = request.nextWatcher;
    } else {
      request.previousWatcher.nextWatcher = request.nextWatcher;
    }
    if (request.nextWatcher == null) {
      watched.lastWatcher = request.previousWatcher;
    } else {
      request.nextWatcher.previousWatcher = request.previousWatcher;
    }
    request.watched = null;
    request.previousWatcher = null;
    request.nextWatcher = null;
  }

  /** Grants a request and returns null, or returns the nearest transaction in its way. */
  private static @Nullable TransactionState tryGrant(LockRequest request) {
    LockRequest ahead = request.ahead(request);
    if (ahead != null) {
      return ahead.txn;
    }
    synchronized (request.access.state) {
      if (request.lock.isDenied(request.txn, request.access.state, request.columns, null)) {
        List<LockMode.Blocker> holders = request.holders();
        // A range that was in the way may have been drawn back just now.
        if (!holders.isEmpty()) {
          return holders.get(0).txn();
        }
      }
      relist(request);
      request.lock.grant(request.access, request.columns);
      request.granted = true;
      return null;
    }
  }

  private static void relist(LockRequest request) {
    if (request.unlisted) {
      request.access.state.add(request.access);
      request.unlisted = false;
    }
  }

  /** Returns the columns of a key that its transaction has locked by scanning it. */
  private static long lockedByRanges(KeyAccess access) {
    for (RangeReads rangeReads : access.txn.rangeReads) {
      if (access.txn.isLocking() && rangeReads.keyspace == access.state.keyspace) {
        return rangeReads.columnsRead(access.state.key, Columns.ALL);
      }
    }
    return 0;
  }

  private void doom(TransactionState txn, TransactionState winner, String explanation) {
    if (txn.contender != null && winner.contender != null) {
      txn.contender.lostTo(winner.contender);
    }
    txn.conflict = new Conflict(explanation, winner.id());
    withdraw(txn);
    reconsider(txn);
  }
}

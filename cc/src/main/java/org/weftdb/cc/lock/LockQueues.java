package org.weftdb.cc.lock;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.RangeReads;
import org.weftdb.cc.mvcc.TransactionState;

/**
 * The requests that wait for locks, in a queue at each key.
 *
 * <p>A lock is handed straight to the request that is next. Each request watches one transaction in
 * its way, the nearest, and is looked at again only when that one moves. So a queue of any length
 * costs the same to join and to leave. A cycle of waits can only close when a request arrives, so
 * that is when one is looked for.
 */
@Latched
public final class LockQueues {
  private final HotSpotCounter hotSpots;
  private final WaitCounter waits;

  /** Makes empty queues, which report to the two counters. */
  public LockQueues(HotSpotCounter hotSpots, WaitCounter waits) {
    this.hotSpots = hotSpots;
    this.waits = waits;
  }

  /** Returns the request that a transaction has in a queue, if any. */
  public @Nullable LockRequest requestOf(TransactionState txn) {
    return LockOwner.requestOf(txn);
  }

  /** Grants a new request if nobody is in its way. */
  public boolean offer(LockRequest request) {
    // A scan that is about to wait has drawn back its range, which may have been in someone's way.
    reconsider(request.txn);
    KeyAccess own = request.access;
    long scanned = LockRequest.lastAt(own.state) == null ? 0 : lockedByRanges(own);
    if (own.holdsLock() || scanned != 0) {
      for (LockRequest other = LockRequest.lastAt(own.state);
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
  public void enqueue(LockRequest request) {
    LockOwner owner = LockOwner.of(request.txn);
    hotSpots.countWait(request.place(), request.statement);
    KeyState state = request.access.state;
    waits.begin();
    synchronized (state) {
      request.earlier = LockRequest.lastAt(state);
      if (request.earlier != null) {
        request.earlier.later = request;
      }
      state.lockQueue = request;
      owner.waiting = request;

      if (request.access.isBlank()) {
        state.remove(request.access);
        request.unlisted = true;
      }
    }
    advance(request);
    while (LockOwner.requestOf(request.txn) != null) {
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
  public void fight(LockRequest request) {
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
  public void withdraw(TransactionState txn) {
    LockRequest request = LockOwner.requestOf(txn);
    if (request == null) {
      return;
    }
    LockOwner owner = LockOwner.of(txn);
    unwatch(request);
    KeyState state = request.access.state;
    synchronized (state) {
      relist(state, request);
      if (request.earlier != null) {
        request.earlier.later = request.later;
      }
      if (request.later != null) {
        request.later.earlier = request.earlier;
      } else {
        state.lockQueue = request.earlier;
      }
      request.earlier = null;
      request.later = null;
      owner.waiting = null;
      waits.end();
    }
    request.parking.unpark();
  }

  /** Grants what can be granted now that {@code txn} may be out of the way. */
  public void reconsider(TransactionState txn) {
    if (!(txn.lockOwner instanceof LockOwner owner)) {
      return;
    }
    LockRequest last = owner.lastWatcher;
    for (LockRequest request = owner.firstWatcher;
        request != null;
        request = request == last ? null : owner.firstWatcher) {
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
    LockOwner watched = LockOwner.of(blocker);
    request.watched = watched;
    request.previousWatcher = watched.lastWatcher;
    if (watched.lastWatcher == null) {
      watched.firstWatcher = request;
    } else {
      watched.lastWatcher.nextWatcher = request;
    }
    watched.lastWatcher = request;
  }

  private static void unwatch(LockRequest request) {
    LockOwner watched = request.watched;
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
    KeyState state = request.access.state;
    synchronized (state) {
      if (request.lock.isDenied(request.txn, state, request.columns, null)) {
        List<LockMode.Blocker> holders = request.holders();
        // A range that was in the way may have been drawn back just now.
        if (!holders.isEmpty()) {
          return holders.get(0).txn();
        }
      }
      relist(state, request);
      request.lock.grant(state, request.access, request.columns);
      request.granted = true;
      return null;
    }
  }

  @GuardedBy("state")
  private static void relist(KeyState state, LockRequest request) {
    if (request.unlisted) {
      state.add(request.access);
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

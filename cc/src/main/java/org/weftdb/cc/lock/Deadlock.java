package org.weftdb.cc.lock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.RangeReads;
import org.weftdb.cc.mvcc.TransactionState;

/** A cycle of waits. */
@Latched
final class Deadlock {
  /** A request, and one of those in its way. */
  record Step(LockRequest request, LockMode.Blocker blocker) {}

  /** With more, searching for a deadlock is likely cheaper than ruling one out. */
  private static final int MOST_ACCESSES_CHECKED = 256;

  private final Deque<Step> cycle = new ArrayDeque<>();

  private Deadlock() {}

  /** Returns the shortest cycle through a request, so that no bystander is in it; or null. */
  static @Nullable Deadlock closedBy(LockRequest start) {
    if (!mayBeAwaited(start.txn) || !hasWaitingHolder(start.access.state)) {
      return null;
    }
    Map<TransactionState, Step> reachedBy = new HashMap<>();
    Deque<LockRequest> pending = new ArrayDeque<>();
    LockRequest last = null;
    for (LockRequest request = start; request != null; request = pending.poll()) {
      // A crowd is one request over and over, and its holders need to be found only once.
      boolean known = last != null && last != start && request.isLike(last);
      last = request;
      for (LockMode.Blocker blocker :
          request.withRequestsAhead(known ? new ArrayList<>(1) : request.holders())) {
        if (blocker.txn() == start.txn) {
          Deadlock deadlock = new Deadlock();
          for (Step step = new Step(request, blocker);
              step != null;
              step = reachedBy.get(step.request().txn)) {
            deadlock.cycle.addFirst(step);
          }
          return deadlock;
        }
        LockRequest next = LockOwner.requestOf(blocker.txn());
        if (next != null && reachedBy.putIfAbsent(next.txn, new Step(request, blocker)) == null) {
          pending.add(next);
        }
      }
    }
    return null;
  }

  /** False only if nobody waits for the calling thread's transaction, which has just queued. */
  private static boolean mayBeAwaited(TransactionState txn) {
    List<KeyAccess> accesses = txn.accesses;
    if ((txn.isLocking() && !txn.rangeReads.isEmpty()) || accesses.size() > MOST_ACCESSES_CHECKED) {
      return true;
    }
    for (int i = 0; i < accesses.size(); i++) {
      if (LockRequest.lastAt(accesses.get(i).state) != null && accesses.get(i).holdsLock()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a chain of waits could lead on from a key's queue. */
  private static boolean hasWaitingHolder(KeyState state) {
    synchronized (state) {
      for (KeyAccess holder = state.open(); holder != null; holder = holder.next()) {
        if (holder.holdsLock() && LockOwner.requestOf(holder.txn) != null) {
          return true;
        }
      }
    }
    synchronized (state.keyspace.rangeReaders) {
      for (RangeReads rangeReads = state.keyspace.rangeReaders.open();
          rangeReads != null;
          rangeReads = rangeReads.next()) {
        if (rangeReads.txn.isLocking()
            && LockOwner.requestOf(rangeReads.txn) != null
            && rangeReads.columnsRead(state.key, Columns.ALL) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  Step youngest() {
    return Collections.max(cycle, Comparator.comparingLong(step -> step.request().txn.age));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ", "deadlock: ", "");
    cycle.forEach(step -> text.add(step.request().describe(step.blocker())));
    return text.toString();
  }
}

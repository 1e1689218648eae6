package org.weftdb.cc.store;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A cycle of waits. Needs the latch. */
final class Deadlock {
  /** A request, and one of those in its way. */
  record Step(Wait request, Lock.Blocker blocker) {}

  private final Deque<Step> cycle = new ArrayDeque<>();

  private Deadlock() {}

  /** Returns the shortest cycle through a request, so that no bystander is in it; or null. */
  static @Nullable Deadlock closedBy(Wait start) {
    Map<Txn, Step> reachedBy = new HashMap<>();
    Deque<Wait> pending = new ArrayDeque<>();
    for (Wait request = start; request != null; request = pending.poll()) {
      for (Lock.Blocker blocker : request.blockers()) {
        if (blocker.txn() == start.txn) {
          Deadlock deadlock = new Deadlock();
          for (Step step = new Step(request, blocker);
              step != null;
              step = reachedBy.get(step.request().txn)) {
            deadlock.cycle.addFirst(step);
          }
          return deadlock;
        }
        Wait next = blocker.txn().waiting;
        if (next != null && reachedBy.putIfAbsent(next.txn, new Step(request, blocker)) == null) {
          pending.add(next);
        }
      }
    }
    return null;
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

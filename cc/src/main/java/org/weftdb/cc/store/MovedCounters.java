package org.weftdb.cc.store;

import java.util.LinkedHashSet;
import java.util.Set;
import org.weftdb.storage.log.Changes;

/** The counters whose values the log does not have yet. */
final class MovedCounters {
  private final Set<SpaceCounter> counters = new LinkedHashSet<>();

  synchronized void add(SpaceCounter counter) {
    counters.add(counter);
    counter.listed = true;
  }

  synchronized void forget(SpaceCounter counter) {
    counters.remove(counter);
  }

  synchronized boolean isEmpty() {
    return counters.isEmpty();
  }

  synchronized void recordAll(Changes changes) {
    for (SpaceCounter counter : counters) {
      counter.listed = false;
      counter.record(changes);
    }
    counters.clear();
  }
}

package org.weftdb.cc.store;

import java.util.LinkedHashSet;
import java.util.Set;
import org.weftdb.storage.log.ChangeSink;

/** The counters whose values the log does not have yet. */
final class MovedCounters {
  private final Set<KeyspaceCounter> counters = new LinkedHashSet<>();

  synchronized void add(KeyspaceCounter counter) {
    counters.add(counter);
    counter.listed = true;
  }

  synchronized void forget(KeyspaceCounter counter) {
    counters.remove(counter);
  }

  synchronized boolean isEmpty() {
    return counters.isEmpty();
  }

  synchronized void recordAll(ChangeSink changes) {
    for (KeyspaceCounter counter : counters) {
      counter.listed = false;
      counter.record(changes);
    }
    counters.clear();
  }
}

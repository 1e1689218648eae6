package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The counters whose values the log does not have yet. */
public final class MovedCounters {
  @GuardedBy("this")
  private final Set<KeyspaceCounter> counters = new LinkedHashSet<>();

  public synchronized void add(KeyspaceCounter counter) {
    counters.add(counter);
    counter.listed = true;
  }

  synchronized void forget(KeyspaceCounter counter) {
    counters.remove(counter);
  }

  public synchronized boolean isEmpty() {
    return counters.isEmpty();
  }

  /** Gives each to the log, and then forgets them all. */
  public synchronized void drain(Consumer<KeyspaceCounter> log) {
    for (KeyspaceCounter counter : counters) {
      counter.listed = false;
      log.accept(counter);
    }
    counters.clear();
  }
}

package org.weftdb.bench.schedulers;

import java.util.List;

/**
 * What a transaction does, and when.
 *
 * @param release the tick at which it arrives
 * @param core where it arrives, or {@code Scheduler.ANY_CORE}
 * @param duration the ticks that it takes if nothing stops it
 */
public record Script(long release, int core, int duration, List<Access> accesses) {
  /** A read or a write, some ticks after the transaction starts. */
  public record Access(int tick, int item, boolean writes) {}

  /** Returns the ticks from its first write to its end: the paper's omega. */
  int writingTicks() {
    return accesses.stream()
        .filter(Access::writes)
        .mapToInt(write -> duration - write.tick)
        .max()
        .orElse(0);
  }
}
